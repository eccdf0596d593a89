package org.wardrop.solver;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.ModelRules;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Model;
import org.wardrop.state.SavedState;
import org.wardrop.state.StartRoutes;

/**
 * Which algorithm to run, and until when. Settings never change: each method returns a copy. A run ends at the first
 * limit that it meets; with no limit at all it ends at a relative gap of {@value #DEFAULT_GAP}.
 */
public final class Settings {
    public static final double DEFAULT_GAP = 1e-8;

    private static final int MOST_THREADS = 1024;

    final Algorithm algorithm;
    final Map<String, String> values = new LinkedHashMap<>();
    long seed = 1;
    int threads = 1;
    double gap = Double.NaN;
    double maxEpochs = Double.POSITIVE_INFINITY;
    double maxSeconds = Double.POSITIVE_INFINITY;
    Checkpoints checkpoints = Checkpoints.EVERY_EPOCH;

    @Nullable
    Function<CompiledProblem, StartRoutes> start;

    boolean keepOrigins;
    boolean keepKnownOrigins;
    LongSupplier clock = System::nanoTime;
    private boolean defaulted;

    private Settings(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    /** The default algorithm, {@code tapas}; for stable dynamics, {@code lagrangian}, and for logit, {@code newton}. These have the same parameters. */
    public static Settings defaults() {
        return of(Algorithms.DEFAULT).with(copy -> copy.defaulted = true);
    }

    /** The one that will run. */
    public Algorithm algorithmFor(Model model) {
        return defaulted && model != Model.BECKMANN
                ? Algorithms.load().named(ModelRules.of(model).defaultAlgorithm())
                : algorithm;
    }

    public static Settings of(String algorithm) {
        return of(Algorithms.load().named(algorithm));
    }

    public static Settings of(Algorithm algorithm) {
        return new Settings(algorithm);
    }

    /** Sets a parameter of the algorithm, or {@code oracle}. */
    public Settings set(String name, String value) {
        return set(Map.of(name, value));
    }

    public Settings set(Map<String, String> parameters) {
        Algorithms.resolve(algorithm, parameters);
        return with(copy -> copy.values.putAll(parameters));
    }

    public Settings seed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** The number of threads changes the time taken and nothing else. */
    public Settings threads(int count) {
        require(count >= 1 && count <= MOST_THREADS, "threads must be from 1 to " + MOST_THREADS, count);
        return with(copy -> copy.threads = count);
    }

    /** Stops at the first checkpoint with at most this relative gap. */
    public Settings gap(double target) {
        require(target >= 0 && Double.isFinite(target), "the gap must be finite and not negative", target);
        return with(copy -> copy.gap = target);
    }

    public Settings maxEpochs(double epochs) {
        require(epochs >= 0, "the epoch limit must be 0 or more", epochs);
        return with(copy -> copy.maxEpochs = epochs);
    }

    /** Stops after the step that takes the algorithm's own time past this. */
    public Settings maxSeconds(double seconds) {
        require(seconds >= 0, "the time limit must be 0 or more", seconds);
        return with(copy -> copy.maxSeconds = seconds);
    }

    /** Takes the seconds, and so the time limit, from this count of nanoseconds. The default is the elapsed time. */
    public Settings clock(LongSupplier nanoseconds) {
        return with(copy -> copy.clock = nanoseconds);
    }

    public Settings checkpoints(Checkpoints spacing) {
        return with(copy -> copy.checkpoints = spacing);
    }

    /** Starts from an earlier solve's routes, fitted to this problem's demand and links. */
    public Settings start(SavedState state) {
        return with(copy -> copy.start = problem -> new StartRoutes(state, problem));
    }

    /**
     * Starts from the routes of an earlier result, which needs {@link #keepOrigins} and is not changed. That is quickest if the two
     * problems are variants of one. Otherwise links and zones are matched by their ids, as for a {@link SavedState}.
     */
    public Settings start(Result earlier) {
        OriginIterate kept = earlier.keptOrigins();
        return with(copy -> copy.start = problem -> StartRoutes.of(earlier.compiled, earlier.flows, kept, problem));
    }

    /** Keeps each origin's flows in the result, for a later solve to start from, and for selecting links. */
    public Settings keepOrigins() {
        return with(copy -> copy.keepOrigins = true);
    }

    /** Keeps each origin's flows only if the algorithm has them anyway. It slows no algorithm and refuses none. */
    public Settings keepKnownOrigins() {
        return with(copy -> copy.keepKnownOrigins = true);
    }

    private static void require(boolean holds, String rule, Number value) {
        if (!holds) {
            throw new InputException(rule + ", but is " + value);
        }
    }

    Settings with(Consumer<Settings> change) {
        Settings copy = new Settings(algorithm);
        copy.values.putAll(values);
        copy.seed = seed;
        copy.clock = clock;
        copy.defaulted = defaulted;
        copy.start = start;

        copy.keepOrigins = keepOrigins;
        copy.keepKnownOrigins = keepKnownOrigins;
        copy.threads = threads;
        copy.gap = gap;
        copy.maxEpochs = maxEpochs;
        copy.maxSeconds = maxSeconds;
        copy.checkpoints = checkpoints;
        change.accept(copy);
        return copy;
    }
}
