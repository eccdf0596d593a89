package org.wardrop.measure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.routes.TurnFlow;
import org.wardrop.routing.OriginLinks;
import org.wardrop.routing.Router;

/**
 * The judge of Beckmann's model, in which a link's time grows with its flow. At a checkpoint it asks more than {@link
 * Judge#feasibility}, which lets rounded files pass: an error in the flows must also be too small to account for their gap.
 */
public final class BeckmannJudge implements ModelJudge {
    /** Missing trips lower the gap by about their share, so that share may be at most this part of the gap. */
    private static final double MOST_UNACCOUNTED = 0.1;

    final Judge judge;
    final CompiledProblem compiled;
    private final boolean rounded;

    /** By convexity any flows, feasible or not, give a value that no feasible objective is below. */
    private double leastObjective = Double.NEGATIVE_INFINITY;

    /** With {@code rounded}, the flows of a checkpoint may have been printed with as few as six digits. */
    public BeckmannJudge(Problem problem, boolean rounded) {
        this(CompiledProblem.of(problem), flat -> Router.scalarHierarchy(flat, 1), rounded);
    }

    public BeckmannJudge(CompiledProblem compiled, Function<Problem, Router> router, boolean rounded) {
        this.compiled = compiled;
        this.rounded = rounded;
        judge = new Judge(compiled, router);
    }

    @Override
    public Judgement rule(double[] flows, Supplier<double[]> queues, CompiledProblem assigned) {
        return rule(flows);
    }

    @Override
    public double leastGap(double[] flows, OriginLinks links, double target) {
        return GapScreen.leastGap(judge.problem, Router.behind(judge.oracle), flows, links, target);
    }

    public Judgement rule(double[] flows) {
        int size = compiled.flat().costs().size();
        if (flows.length != size) {
            return Judgement.infeasible(
                    Double.NaN, "there are " + flows.length + " flows for " + size + " links", false);
        }
        Score score = judge.score(flows);
        if (Double.isNaN(score.objective())
                && IntStream.range(0, size).noneMatch(link -> judge.isClosed(link) && flows[link] > 0)) {
            return Judgement.DIVERGED;
        }
        Feasibility plain = judge.feasibility(flows, score);
        Optional<String> fault = plain.feasible() ? finerFault(score) : Optional.of(plain.reason());
        // The bound is a difference of sums, which early flows can make far larger than the objective ends up.
        double bound = score.lowerBound() - Judgement.ROUNDING * score.totalCost();
        if (bound > leastObjective && Arrays.stream(flows).allMatch(flow -> flow >= 0)) {
            leastObjective = bound;
        }
        return fault.map(reason -> Judgement.infeasible(plain.imbalance(), reason, false))
                .orElse(new Judgement(score, plain, false, new double[0], Double.NaN));
    }

    private Optional<String> finerFault(Score score) {
        if (leastObjective - score.objective()
                > (rounded ? Judge.ROUNDED_SHORTFALL : Judgement.ROUNDING) * score.totalCost()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the objective is %.13g, but no flows that carry all trips have less than %.13g",
                    score.objective(),
                    leastObjective));
        }
        if (rounded) {
            return Optional.empty();
        }
        if (score.relativeGap() < -Judgement.ROUNDING) {
            return Optional.of(Judge.tooCheap("", score.totalCost(), score.shortestPathCost()));
        }
        return shareFault(score.relativeGap());
    }

    Optional<String> shareFault(double gap) {
        double share = judge.unaccountedShare();
        return share > Math.max(Judgement.ROUNDING, MOST_UNACCOUNTED * gap)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "flow is not conserved: %.1e of the trips are unaccounted for, too many to tell a gap of %.1e",
                        share,
                        gap))
                : Optional.empty();
    }

    @Override
    public List<String> columns() {
        return compiled.given().classes().stream().map(TravelClass::name).toList();
    }

    @Override
    public Audit audit(double[] flows, Map<String, double[]> byClass) {
        return new LinkFlowAudit(compiled, judge, null).of(flows, byClass);
    }

    @Override
    public Audit audit(double[] flows, Map<String, double[]> byClass, Map<String, List<TurnFlow>> turnFlows) {
        TurnAudit turns = new TurnAudit(compiled, turnFlows);
        Optional<String> fault = turns.fault(flows, byClass);
        return new LinkFlowAudit(compiled, judge, fault.isEmpty() ? turns : null)
                .of(flows, byClass)
                .unless(fault);
    }

    @Override
    public Map<String, Double> figures(Audit audit) {
        Map<String, Double> figures = new LinkedHashMap<>();
        audit.score().ifPresent(score -> {
            figures.put("objective", score.objective());
            figures.put("total_cost", score.totalCost());
            figures.put("shortest_path_cost", score.shortestPathCost());
            if (audit.feasibility().feasible()) {
                figures.put("relative_gap", score.relativeGap());
                figures.put("bound_gap", score.boundGap(score.lowerBound()));
            }
        });
        return figures;
    }

    @Override
    public Problem forSkims(double[] linkFlows, Map<String, double[]> columns) {
        return compiled.given();
    }
}
