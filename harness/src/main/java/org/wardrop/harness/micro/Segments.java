package org.wardrop.harness.micro;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wardrop.routing.Router;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stepping;

/** The stages of {@code tapas}. */
@State(Scope.Benchmark)
public class Segments {
    private static final int EPOCHS_TO_SETTLE = 5;

    private Router oracle;

    /** The algorithm after some epochs, made afresh for each invocation so that all do the same work. */
    @State(Scope.Benchmark)
    public static class Settled {
        private Stepping started;

        @Setup(Level.Invocation)
        public void start(BenchmarkProblem subject) {
            started = Stepping.start(subject.problem, Settings.of("tapas"));
            started.to(EPOCHS_TO_SETTLE, state -> {});
        }
    }

    @Setup
    public void prepare(BenchmarkProblem subject) {
        oracle = Router.hierarchy(subject.problem, 1);
    }

    /** One customization, and every origin's distances to all nodes. */
    @Benchmark
    public long distances(BenchmarkProblem subject) {
        oracle.measure(subject.costs, subject.problem.origins(), (index, distances) -> {});
        return oracle.searches();
    }

    /** The same, with every link tested for lying on a shortest path. */
    @Benchmark
    public long slack(BenchmarkProblem subject) {
        int words = oracle.order().words();
        oracle.measure(subject.costs, subject.problem.origins(), (index, distances) -> {
            for (int word = 0; word < words; word++) {
                distances.slack(word, -1);
            }
        });
        return oracle.searches();
    }

    /** Ordering, and the first loading into origin flows. */
    @Benchmark
    public Stepping start(BenchmarkProblem subject) {
        return Stepping.start(subject.problem, Settings.of("tapas"));
    }

    /** An epoch in which pairs are few, and balancing them is most of the work. */
    @Benchmark
    public double[] lateEpoch(Settled settled) {
        settled.started.state().step();
        return settled.started.state().flows();
    }
}
