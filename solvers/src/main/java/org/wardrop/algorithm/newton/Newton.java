package org.wardrop.algorithm.newton;

import java.util.function.IntFunction;
import org.wardrop.algorithm.pair.PairedSegments;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.logit.EfficientLinks;
import org.wardrop.logit.LogitLoading;
import org.wardrop.logit.NewtonSteps;
import org.wardrop.model.Model;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.OriginIterate;
import org.wardrop.state.StartLoader;

/**
 * The default for the logit model; see {@link NewtonSteps}. An epoch is one loading, or one product with its derivative. It starts from the deterministic
 * equilibrium if that gives the routes. It stores each origin's efficient links with their shares, up to O(nm) for n origins and m links.
 *
 * <p>Beckmann's model is the limit of a large dispersion, and there this is {@code tapas}.
 */
public final class Newton implements BeckmannAlgorithm {
    @Override
    public String name() {
        return "newton";
    }

    @Override
    public String description() {
        return "Newton's method, the default for the logit model; for Beckmann's it is tapas";
    }

    @Override
    public boolean solvesLogit() {
        return true;
    }

    @Override
    public Iterate start(Context context) {
        return context.problem().model() == Model.LOGIT
                ? new State(context)
                : PairedSegments.startWithDefaults(context);
    }

    private static final class State implements OriginIterate {
        private final LogitLoading loading;
        private final NewtonSteps steps;
        private IntFunction<OriginFlows> byOrigin;

        State(Context context) {
            int origins = context.problem().originCount();
            double[] start = context.warmStart()
                    .map(StartLoader::linkFlows)
                    .orElseGet(() -> EfficientLinks.of(context.compiled(), context.threads())
                            .flows());
            loading = new LogitLoading(context.compiled(), context.threads(), true);
            steps = new NewtonSteps(loading, start, passes -> context.countSearches(passes * origins));
            byOrigin = loading.byOrigin(steps.costs());
        }

        @Override
        public void step() {
            steps.step();
            byOrigin = loading.byOrigin(steps.costs());
        }

        @Override
        public double[] flows() {
            return steps.flows();
        }

        @Override
        public OriginFlows flowsOf(int origin) {
            return byOrigin.apply(origin);
        }

        @Override
        public long storedBytes() {
            return loading.bytes();
        }
    }
}
