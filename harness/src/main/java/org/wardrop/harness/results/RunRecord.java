package org.wardrop.harness.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardrop.scenario.DataHashes;

/**
 * One run, as stored beside its trace.
 *
 * @param started ISO-8601 instant
 * @param warmUp what ran before the clock started, in words; {@code none} if nothing did
 * @param measured what the run reported of itself; null if it died before it could
 * @param load null if nothing was timed, or the record does not say
 */
public record RunRecord(
        RunConfig config,
        DataHashes data,
        Code code,
        Machine machine,
        String started,
        String warmUp,
        Outcome outcome,
        @Nullable Measured measured,
        @Nullable Load load) {

    /** How a run ended. Only a finished run is reused or drawn. */
    public enum Status {
        FINISHED,
        FAILED,
        TIMED_OUT,
        DIVERGED,
        INFEASIBLE,
        /** An outside program does not take this problem. That is a result, and no failure of the experiment. */
        REFUSED
    }

    /** What the trace's seconds count. */
    public enum Clock {
        /** The driver's: from the problem being in memory, checkpoints excluded. */
        SOLVER,
        /** The same spans, in the processor time of the algorithm's threads and of the garbage collector. */
        CPU,
        /** An outside process from start to exit, reading and writing included. */
        WALL,
        /** The processor time of such a process. */
        PROCESS_CPU,
        /** The solve time that an outside program printed. */
        REPORTED
    }

    /**
     * Absolute paths and the machine's name are taken out of the reason and the log.
     *
     * @param reason the limit that stopped a finished run, or what went wrong with another
     */
    public record Outcome(Status status, String reason, List<String> logTail) {
        public static final String GAP_REACHED = "gap reached";
        public static final String EPOCH_LIMIT = "epoch limit";
        public static final String TIME_LIMIT = "time limit";

        public Outcome {
            reason = Redaction.of(reason);
            logTail = logTail.stream().map(Redaction::of).toList();
        }

        public static Outcome finished(String reason) {
            return new Outcome(Status.FINISHED, reason, List.of());
        }
    }

    /**
     * What a run reported of itself.
     *
     * @param oracle the oracle really used; null for an outside program
     * @param kernel {@code vector} or {@code scalar}; null for an outside program
     * @param peakMemoryBytes peak resident memory of the process; null where the system does not tell
     * @param attempts one for each target given to an outside program, else empty
     * @param judged {@link #EVERY_EPOCH}; null in a record whose flows were judged at the trace's rows alone, and for
     *     feasibility at the last alone
     * @param warnings about the input; null if there were none
     * @param classes at the end of the run; null if it had neither classes nor selected links
     */
    public record Measured(
            Clock clock,
            @Nullable String oracle,
            @Nullable String kernel,
            double wallSeconds,
            @Nullable Long peakMemoryBytes,
            long droppedPairs,
            double droppedTrips,
            List<Attempt> attempts,
            @Nullable String judged,
            @Nullable List<String> warnings,
            @Nullable List<ClassTotal> classes)
            implements Serializable {
        public static final String EVERY_EPOCH = "every-epoch";

        public Measured {
            attempts = List.copyOf(attempts);
            classes = classes == null || classes.isEmpty() ? null : List.copyOf(classes);
            warnings = warnings == null || warnings.isEmpty()
                    ? null
                    : warnings.stream().map(Redaction::of).toList();
        }

        public Measured withWallSeconds(double seconds) {
            return new Measured(
                    clock,
                    oracle,
                    kernel,
                    seconds,
                    peakMemoryBytes,
                    droppedPairs,
                    droppedTrips,
                    attempts,
                    judged,
                    warnings,
                    classes);
        }
    }

    /**
     * One start of an outside program.
     *
     * @param relativeGap the gap of its flows by our judge; null if it left none
     */
    public record Attempt(
            double target,
            double wallSeconds,
            @Nullable Double reportedSeconds,
            @Nullable Long peakMemoryBytes,
            @Nullable Double relativeGap)
            implements Serializable {
        /** A time of zero has no place on a logarithmic axis or in a ratio, so it counts as this. */
        public static final double LEAST_SECONDS = 0.0005;
    }

    public boolean finished() {
        return outcome.status() == Status.FINISHED;
    }

    /**
     * Whether its budget ended it, so that it might have got further with a larger one. An outside program that was killed at its first
     * target counts only on the wall clock, because what it had spent on any other is unknown.
     */
    public boolean stoppedByBudget() {
        return finished()
                ? List.of(Outcome.GAP_REACHED, Outcome.EPOCH_LIMIT, Outcome.TIME_LIMIT)
                        .contains(outcome.reason())
                : outcome.status() == Status.TIMED_OUT
                        && config.program() != null
                        && measured != null
                        && measured.clock() == Clock.WALL;
    }

    public Optional<String> disturbance() {
        boolean counted =
                measured != null && List.of(Clock.CPU, Clock.PROCESS_CPU).contains(measured.clock());
        return load == null || counted ? Optional.empty() : load.disturbance(machine.cores());
    }

    public RunRecord with(RunConfig newConfig, Outcome newOutcome) {
        return new RunRecord(newConfig, data, code, machine, started, warmUp, newOutcome, measured, load);
    }
}
