package org.wardrop.harness.micro;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wardrop.Wardrop;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;
import org.wardrop.solver.Settings;

/** The first epoch of one algorithm of each family. Every invocation starts afresh, so all do the same work. */
@State(Scope.Benchmark)
public class Epoch {
    @Param({"bfw", "sofw", "sofw-bfw", "gp", "bush", "ustm"})
    public String algorithm = "";

    private Started started;

    @Setup(Level.Invocation)
    public void start(Subject subject) {
        started = new Started(Algorithms.load().named(algorithm));
        Wardrop.solve(subject.problem, Settings.of(started).maxEpochs(0));
    }

    @Benchmark
    public double[] first() {
        return started.runEpoch();
    }

    /** Lets the driver start an algorithm, and keeps its state to step it here. */
    private static final class Started implements Algorithm {
        private final Algorithm algorithm;
        private @Nullable Context context;
        private @Nullable Iterate iterate;

        Started(Algorithm algorithm) {
            this.algorithm = algorithm;
        }

        double[] runEpoch() {
            Iterate state = Objects.requireNonNull(iterate);
            while (Objects.requireNonNull(context).epochs() < 1) {
                state.step();
            }
            return state.flows();
        }

        @Override
        public String name() {
            return algorithm.name();
        }

        @Override
        public String description() {
            return algorithm.description();
        }

        @Override
        public List<Parameter> parameters() {
            return algorithm.parameters();
        }

        @Override
        public Iterate start(Context given) {
            context = given;
            iterate = algorithm.start(given);
            return iterate;
        }
    }
}
