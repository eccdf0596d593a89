package org.wardrop.python.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.Audit;
import org.wardrop.measure.DemandJudge;
import org.wardrop.measure.Feasibility;
import org.wardrop.measure.ModelJudge;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.VariantBuilder;
import org.wardrop.routes.TurnFlow;

/** Judges flows from Python as the command {@code verify} does. One judge serves a whole batch. */
public record Verification(OpenProblem problem) {
    /**
     * One solution.
     *
     * @param columns each class's flows, or the costs under {@link Names#COSTS_COLUMN}
     * @param turns the links that each turn leaves, those that it enters, and its flow
     * @param trips for each class, if they respond to cost and are known
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Claimed(
            double[] flows, Map<String, double[]> columns, double @Nullable [][] turns, List<PairValues> trips) {}

    /** The figures are those of the command's summary. */
    public record Verdict(Feasibility feasibility, Map<String, Double> figures, String unchecked) {}

    List<Verdict> of(List<Claimed> rows, Call call) {
        ModelJudge usual = ModelJudge.of(problem.loaded.problem());
        List<Verdict> verdicts = new ArrayList<>();
        for (Claimed row : rows) {
            call.report("judging the flows", (double) verdicts.size() / rows.size());
            ModelJudge judge = row.trips.isEmpty() ? usual : forTrips(row.trips);
            Audit audit = row.turns == null
                    ? judge.audit(row.flows, row.columns)
                    : judge.audit(row.flows, row.columns, Map.of("", turns(row.turns)));
            verdicts.add(new Verdict(audit.feasibility(), judge.figures(audit), String.join("; ", audit.unchecked())));
        }
        return verdicts;
    }

    private ModelJudge forTrips(List<PairValues> tables) {
        Problem given = problem.loaded.problem();
        if (!given.demandModel().responds()) {
            throw new InputException("trips= needs a demand model; give fixed trips with problem.replace");
        }
        VariantBuilder variant = new VariantBuilder(given).demandModel(DemandModel.fixed());
        IntStream.range(0, tables.size()).forEach(layer -> variant.demand(layer, problem.demand(tables.get(layer))));
        return DemandJudge.of(given, variant.build());
    }

    private List<TurnFlow> turns(double[][] columns) {
        Network network = problem.loaded.problem().network();
        List<TurnFlow> turns = IntStream.range(0, columns[0].length)
                .mapToObj(turn -> new TurnFlow((int) columns[0][turn], (int) columns[1][turn], columns[2][turn]))
                .toList();
        for (TurnFlow turn : turns) {
            if (Math.min(turn.fromLink(), turn.toLink()) < 0
                    || Math.max(turn.fromLink(), turn.toLink()) >= network.linkCount()
                    || network.head(turn.fromLink()) != network.tail(turn.toLink())
                    || !(turn.flow() >= 0)) {
                throw new InputException(
                        "turns, row " + turns.indexOf(turn) + ": its links must meet, and its flow must be 0 or more");
            }
        }
        return turns;
    }
}
