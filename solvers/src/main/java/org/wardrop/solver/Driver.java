package org.wardrop.solver;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.Judgement;
import org.wardrop.measure.ModelJudge;
import org.wardrop.model.Problem;
import org.wardrop.routing.CostOverflowException;
import org.wardrop.routing.OriginLinks;

/**
 * Runs an algorithm: the only place that times it, has it scored, and stops it.
 *
 * <p>The lower bound comes from the start and from the first step of each whole epoch, whatever the trace keeps. More
 * looks would give a better bound, so this is what makes the bound gaps of two runs comparable.
 */
public final class Driver {
    /** An algorithm that takes this many steps without a search would never come to a checkpoint. */
    private static final int MOST_STEPS_WITHOUT_SEARCH = 100_000;

    /** A run that takes more epochs than this may have stalled, and only whole checkpoints can tell that. */
    private static final int MOST_SCREENED_EPOCHS = 20;

    /** Hears of an epoch that gets no checkpoint, because a few origins have shown that its gap is above the target. */
    public interface Screened {
        void passed(double epochs, double seconds, double leastGap);
    }

    private final Context context;
    private final StopRule rule;
    private final LongSupplier clock;
    private final TraceRows trace;
    private @Nullable Screened screened;
    private double lowerBound = Double.NEGATIVE_INFINITY;
    private double boundDue;
    private long iteration;
    private long nanos;

    private Driver(Context context, Settings settings, Consumer<Checkpoint> listener) {
        trace = new TraceRows(settings.checkpoints, listener);
        clock = settings.clock;
        this.context = context;
        rule = new StopRule(settings);
    }

    public static Result run(Problem problem, Settings settings, Consumer<Checkpoint> listener) {
        return new Driver(new Context(problem, settings, false), settings, listener).run();
    }

    /** Makes the one solve of a fresh JVM. See {@code Router.coldHierarchy}. */
    public static Result runCold(Problem problem, Settings settings, Consumer<Checkpoint> listener) {
        return runCold(problem, settings, listener, null);
    }

    /**
     * The same. With {@code screened}, early epochs that are far from the target get no
     * checkpoint. The gap is then reached in the same epoch, but the trace has fewer rows, and the bound gap rests on those.
     */
    public static Result runCold(
            Problem problem, Settings settings, Consumer<Checkpoint> listener, @Nullable Screened screened) {
        Driver driver = new Driver(new Context(problem, settings, true), settings, listener);
        driver.screened = screened;
        return driver.run();
    }

    Result run() {
        endIfInterrupted();
        Iterate iterate;
        try {
            iterate = timed(context::begin);
        } catch (CostOverflowException overflow) {
            return diverged(new double[context.problem().costs().size()]);
        }
        context.markStart();
        ModelJudge judge = context.rules.judge(context.compiled, context::newHierarchy);
        boolean searching = true;
        boolean finished = false;
        boolean stalled = false;
        while (true) {
            // An algorithm may put off forming its flows until it is asked, and that is its own work.
            double[] flows = timed(iterate::flows);
            if (finished || !searching || !isFarFromTarget(iterate, flows, judge)) {
                Judgement judgement = judge.rule(flows, () -> timed(iterate::queues), context.assigned());
                judge.requireSolvable(flows, judgement, Driver::roughFlows);
                Checkpoint checkpoint = checkpoint(judgement, iterate.storedBytes());
                Optional<Stop> stop = stop(checkpoint, judgement, searching && !stalled);
                if (stop.isPresent() && !finished && iterate instanceof Finishing last && timed(last::finish)) {
                    finished = true;
                    stalled = stop.get() == Stop.STALLED;
                    continue;
                }
                trace.offer(checkpoint, stop.isPresent());
                if (stop.isPresent()) {
                    return new Result(context, flows, trace.rows(), stop.get(), judgement, iterate);
                }
            }
            finished = false;
            try {
                searching = stepTo(Math.min(trace.due(), boundDue), iterate);
            } catch (CostOverflowException overflow) {
                return diverged(iterate.flows());
            }
        }
    }

    private boolean isFarFromTarget(Iterate iterate, double[] flows, ModelJudge judge) {
        double epochs = context.epochs();
        if (screened == null
                || epochs >= MOST_SCREENED_EPOCHS
                || Double.isNaN(rule.target())
                || rule.limit(epochs, seconds()).isPresent()
                || !(iterate instanceof OriginLinks origins && origins.knowsOrigins())) {
            return false;
        }
        double least = judge.leastGap(flows, origins, rule.target());
        if (!(least > rule.target())) {
            return false;
        }
        boundDue = Checkpoints.EVERY_EPOCH.after(epochs);
        trace.skipEpoch(epochs);
        screened.passed(epochs, seconds(), least);
        return true;
    }

    private static Optional<double[]> roughFlows(Problem problem) {
        Result result = run(problem, Settings.defaults().gap(1e-4).maxEpochs(15), checkpoint -> {});
        return result.feasibility().feasible() ? Optional.of(result.flows()) : Optional.empty();
    }

    private Optional<Stop> stop(Checkpoint checkpoint, Judgement judgement, boolean searching) {
        if (context.problem().originCount() == 0) {
            return Optional.of(checkpoint.feasible() ? Stop.GAP_REACHED : Stop.STALLED);
        }
        return rule.after(checkpoint, judgement).or(() -> searching ? Optional.empty() : Optional.of(Stop.STALLED));
    }

    /** Returns false if the algorithm has stopped searching. */
    private boolean stepTo(double due, Iterate iterate) {
        for (int idle = 0; idle < MOST_STEPS_WITHOUT_SEARCH; ) {
            endIfInterrupted();
            double before = context.epochs();
            long start = clock.getAsLong();
            iterate.step();
            nanos += clock.getAsLong() - start;
            iteration++;
            if (context.epochs() >= due
                    || rule.limit(context.epochs(), seconds()).isPresent()) {
                return true;
            }
            idle = context.epochs() > before ? 0 : idle + 1;
        }
        return false;
    }

    private static void endIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solve was interrupted");
        }
    }

    private <T> T timed(Supplier<T> work) {
        long start = clock.getAsLong();
        T result = work.get();
        nanos += clock.getAsLong() - start;
        return result;
    }

    private Checkpoint checkpoint(Judgement judgement, long storedBytes) {

        double best = judgement.lowerBound() > lowerBound ? judgement.lowerBound() : lowerBound;
        if (context.epochs() >= boundDue) {
            lowerBound = best;
            boundDue = Checkpoints.EVERY_EPOCH.after(context.epochs());
        }
        return new Checkpoint(
                iteration,
                context.epochs(),
                seconds(),
                judgement.objective(),
                judgement.gap(),
                judgement.boundGap(best),
                storedBytes,
                context.recorded);
    }

    private Result diverged(double[] flows) {
        trace.offer(checkpoint(Judgement.DIVERGED, 0), true);
        return new Result(context, flows, trace.rows(), Stop.DIVERGED, Judgement.DIVERGED, null);
    }

    private double seconds() {
        return nanos / 1e9;
    }
}
