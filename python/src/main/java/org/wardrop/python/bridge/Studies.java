package org.wardrop.python.bridge;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wardrop.appraisal.Appraisal;
import org.wardrop.measure.Totals;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Problem;
import org.wardrop.routing.Router;
import org.wardrop.solver.Result;
import org.wardrop.solver.TripFit;

/** Work that Python asks for on more than one solve. */
public final class Studies {
    private Studies() {}

    /** A table has a row for each class with its benefit and its changes, and one for each zone with the benefit from it and to it. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Appraised(double[][] byClass, double[][] byZone, double noise, double unvaluedTrips) {}

    public static Call appraise(Solution base, Solution project) {
        return new Call(call -> {
            Appraisal appraisal = Appraisal.of(base.forAppraisal(call), project.forAppraisal(call));
            appraisal.warnings().forEach(call::warn);
            return new Appraised(
                    base.problem.loaded.classNames().stream()
                            .map(name -> {
                                Totals change = appraisal.change(name);
                                return new double[] {
                                    appraisal.benefit(name),
                                    change.trips(),
                                    change.time(),
                                    change.distance(),
                                    change.revenue()
                                };
                            })
                            .toArray(double[][]::new),
                    LongStream.of(base.problem.zoneIds)
                            .mapToObj(zone -> new double[] {appraisal.benefitFrom(zone), appraisal.benefitTo(zone)})
                            .toArray(double[][]::new),
                    appraisal.noise(),
                    appraisal.unvaluedTrips());
        });
    }

    /** The fitted trips of each class, and what the equilibria before and after have in place of each count. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Fitted(List<PairValues> trips, double[] before, double[] after) {}

    /** Only the counts that are {@code used} are fitted. */
    public static Call fit(
            OpenProblem problem, List<TripFit.Count> counts, boolean[] used, double priorWeight, int steps) {
        return new Call(call -> {
            Problem given = problem.loaded.problem();
            List<Result> results = new TripFit(
                            given,
                            IntStream.range(0, used.length)
                                    .filter(at -> used[at])
                                    .mapToObj(counts::get)
                                    .toList(),
                            priorWeight,
                            Router.usefulThreads(given))
                    .run(steps, step -> call.report("fitting the trips", (double) step / steps));
            Problem fitted = results.get(1).assigned().given();
            return new Fitted(
                    IntStream.range(0, fitted.layers().count())
                            .mapToObj(layer -> PairValues.of(ClassLayers.scaledDemand(fitted, layer), problem.zoneIds))
                            .toList(),
                    TripFit.flows(results.get(0), counts),
                    TripFit.flows(results.get(1), counts));
        });
    }
}
