package org.wardrop.harness.cli.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.output.Answer;
import org.wardrop.harness.results.folder.Trace;
import org.wardrop.harness.scenario.Key;
import org.wardrop.harness.scenario.Scenario;
import org.wardrop.io.OutputFile;
import org.wardrop.model.InputException;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import picocli.CommandLine.Option;

/** The files that {@code solve} may write. */
final class SolveOutputs {
    @Option(
            names = "--flows",
            paramLabel = "FILE",
            description = "Writes link flows and costs as TNTP, in the network's order.")
    private @Nullable Path flows;

    @Option(names = "--trace", paramLabel = "FILE", description = "Writes objective and gaps as CSV, a row per epoch.")
    private @Nullable Path trace;

    @Option(
            names = "--skims",
            paramLabel = "FILE",
            description =
                    "Writes the least cost between every two zones: as OMX if the name ends in .omx, else as CSV.")
    private @Nullable Path skims;

    @Option(
            names = "--selected-trips",
            paramLabel = "FILE",
            description = "Writes the trips that use a selected link by pair, likewise.")
    private @Nullable Path selectedTrips;

    @Option(
            names = "--save-state",
            paramLabel = "FILE",
            description = "Writes each origin's routes, for a later --start.")
    private @Nullable Path state;

    List<Path> files() {
        return Stream.of(flows, trace, skims, selectedTrips, state)
                .filter(Objects::nonNull)
                .toList();
    }

    Settings prepare(Settings settings, Scenario scenario) {
        if (selectedTrips != null && !scenario.has(Key.SELECT_LINK)) {
            throw new InputException("--selected-trips needs --select-link");
        }
        return state == null ? settings : settings.keepOrigins();
    }

    /** Of a run that ends on infeasible flows, only this is worth anything. */
    void writeTrace(Result result) {
        if (trace != null) {
            OutputFile.write(trace, out -> out.write(Trace.csv(result.trace())));
        }
    }

    void write(Answer answer) {
        Optional.ofNullable(flows).ifPresent(answer::writeFlows);
        Optional.ofNullable(skims).ifPresent(answer::writeSkims);
        Optional.ofNullable(selectedTrips).ifPresent(answer::writeSelectedTrips);
        Optional.ofNullable(state).ifPresent(file -> answer.result().state().write(file));
    }
}
