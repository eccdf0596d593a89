package org.wardrop.harness.run.plan;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.Wardrop;
import org.wardrop.dataset.Lock;
import org.wardrop.harness.results.Optimum;
import org.wardrop.measure.Judgement;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Problem;
import org.wardrop.routing.Router;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioIdentity;
import org.wardrop.scenario.ScenarioLoader;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Settings;

/** Finds the least objective of a dataset, against which a report measures the objective's error. */
public final class Optima {
    private static final double GAP = 1e-12;
    private static final int MOST_EPOCHS = 500;

    private Optima() {}

    /** The scenario has the lock's defaults. */
    public static Optional<Optimum> inLock(Scenario scenario, Lock lock) {
        return Stream.of(scenario)
                .filter(each -> each.has(Key.DATASET))
                .flatMapToDouble(each -> new ScenarioIdentity(each)
                                .knownOptimum(
                                        lock, new CostFactors(each.get(Key.TOLL_FACTOR), each.get(Key.DISTANCE_FACTOR)))
                                .stream())
                .mapToObj(objective -> new Optimum(objective, Judgement.ROUNDING * objective, "the lock"))
                .findFirst();
    }

    /** The judge's lower bound says how far off the solve can be. Empty if it gives none. */
    public static Optional<Optimum> bySolving(Scenario fetched) {
        Problem problem = ScenarioLoader.open(fetched, warning -> {}).problem();
        Checkpoint last = Wardrop.solve(
                        problem,
                        Settings.defaults().gap(GAP).maxEpochs(MOST_EPOCHS).threads(Router.usefulThreads(problem)))
                .last();
        double share = Math.max(Math.abs(last.boundGap()), Judgement.ROUNDING);
        return Optional.of(new Optimum(
                        last.objective(),
                        share * Math.abs(last.objective()),
                        String.format(Locale.ROOT, "a solve to a gap of %.0e", Math.abs(last.relativeGap()))))
                .filter(found -> Double.isFinite(found.uncertainty()));
    }
}
