package org.wardrop.solver;

import java.util.Optional;
import org.wardrop.gradient.FurtherSolve;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.routing.OriginLinks;

/** Makes the solves that a gradient asks for, with the default algorithm. {@code own} says whether this result is one of them. */
record FurtherSolves(Result result, boolean own) implements FurtherSolve {
    private static final double SMALL_GAP = 1e-13;
    private static final double NEAR_EQUILIBRIUM = 1e-10;
    private static final int MOST_EPOCHS = 200;

    @Override
    public CompiledProblem problem() {
        return result.asked;
    }

    @Override
    public int threads() {
        return result.threads;
    }

    @Override
    public double[] flows() {
        return result.flows;
    }

    @Override
    public Optional<OriginLinks> origins() {
        return Optional.<OriginLinks>ofNullable(result.origins)
                .filter(kept -> own || Math.abs(result.last().relativeGap()) <= NEAR_EQUILIBRIUM);
    }

    @Override
    public FurtherSolve solve(Problem variant) {
        return run(variant, Settings.defaults().gap(SMALL_GAP).maxEpochs(MOST_EPOCHS));
    }

    @Override
    public FurtherSolve continued(int epochs) {
        return run(result.asked.given(), Settings.defaults().maxEpochs(epochs));
    }

    private FurtherSolve run(Problem problem, Settings limits) {
        Settings settings = limits.threads(result.threads).keepOrigins();
        Result next = Driver.run(problem, result.origins == null ? settings : settings.start(result), row -> {});
        if (!next.feasibility().feasible()) {
            throw new InputException(
                    "there is no gradient: " + next.feasibility().reason());
        }
        return new FurtherSolves(next, true);
    }
}
