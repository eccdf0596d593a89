package org.wardrop.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wardrop.measure.Judge;
import org.wardrop.measure.Score;
import org.wardrop.model.Problem;

/** Runs an algorithm: the only place that times it, has it scored, and stops it. */
public final class Driver {
    /** An algorithm that takes this many steps without a search would never come to a checkpoint. */
    private static final int MOST_STEPS_WITHOUT_SEARCH = 100_000;

    private final Settings settings;
    private final Context context;
    private final StopRule rule;
    private final Consumer<Checkpoint> listener;
    private final List<Checkpoint> trace = new ArrayList<>();
    private double lowerBound = Double.NEGATIVE_INFINITY;
    private long iteration;
    private long nanos;

    private Driver(Problem problem, Settings settings, Consumer<Checkpoint> listener) {
        this.settings = settings;
        this.listener = listener;
        context = new Context(problem, settings);
        rule = new StopRule(settings);
    }

    public static Result run(Problem problem, Settings settings, Consumer<Checkpoint> listener) {
        return new Driver(problem, settings, listener).run();
    }

    private Result run() {
        long start = System.nanoTime();
        Iterate iterate;
        try {
            iterate = settings.algorithm.start(context);
        } catch (ArithmeticException overflow) {
            return diverged(new double[context.problem().network().linkCount()]);
        }
        nanos = System.nanoTime() - start;
        context.markStart();
        Judge judge = new Judge(context.problem(), settings.threads);
        Optional<Stop> stop = rule.after(checkpoint(judge, iterate));
        if (context.problem().originCount() == 0) {
            stop = Optional.of(Stop.GAP_REACHED);
        }
        while (stop.isEmpty()) {
            boolean searching;
            try {
                searching = stepToCheckpoint(iterate);
            } catch (ArithmeticException overflow) {
                return diverged(iterate.flows());
            }
            stop = rule.after(checkpoint(judge, iterate));
            if (stop.isEmpty() && !searching) {
                stop = Optional.of(Stop.STALLED);
            }
        }
        return new Result(context, iterate.flows(), trace, stop.get());
    }

    /** Returns false if the algorithm has stopped searching. */
    private boolean stepToCheckpoint(Iterate iterate) {
        double due = settings.checkpoints.after(context.epochs());
        for (int idle = 0; idle < MOST_STEPS_WITHOUT_SEARCH; ) {
            double before = context.epochs();
            long start = System.nanoTime();
            iterate.step();
            nanos += System.nanoTime() - start;
            iteration++;
            if (context.epochs() >= due
                    || rule.limit(context.epochs(), seconds()).isPresent()) {
                return true;
            }
            idle = context.epochs() > before ? 0 : idle + 1;
        }
        return false;
    }

    private Checkpoint checkpoint(Judge judge, Iterate iterate) {
        // An algorithm may put off forming its flows until it is asked, and that is its own work.
        long start = System.nanoTime();
        double[] flows = iterate.flows();
        nanos += System.nanoTime() - start;
        return publish(judge.score(flows), iterate.storedBytes());
    }

    private Result diverged(double[] flows) {
        publish(new Score(Double.NaN, Double.NaN, Double.NaN), 0);
        return new Result(context, flows, trace, Stop.DIVERGED);
    }

    private Checkpoint publish(Score score, long storedBytes) {
        lowerBound = Math.max(lowerBound, score.lowerBound());
        Checkpoint checkpoint = new Checkpoint(
                iteration,
                context.epochs(),
                seconds(),
                score.objective(),
                score.relativeGap(),
                score.boundGap(lowerBound),
                storedBytes);
        trace.add(checkpoint);
        listener.accept(checkpoint);
        return checkpoint;
    }

    private double seconds() {
        return nanos / 1e9;
    }
}
