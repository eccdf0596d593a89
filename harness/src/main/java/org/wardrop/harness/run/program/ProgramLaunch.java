package org.wardrop.harness.run.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.spec.Program;

/** Turns a program's entry in the spec into a process, with no shell between. */
public record ProgramLaunch(Program program) {

    Process start(Path folder, Map<String, String> placeholders, List<Path> classTrips) throws IOException {
        if (program.input() != null) {
            Files.writeString(
                    Path.of(Objects.requireNonNull(placeholders.get("input"))),
                    Stream.of(program.input().split("\n", -1))
                            .flatMap(line -> Program.fill(line, placeholders, classTrips).stream())
                            .collect(Collectors.joining("\n")));
        }
        List<String> command = new ArrayList<>();
        program.command().forEach(argument -> command.addAll(Program.fill(argument, placeholders, classTrips)));
        command.set(0, program.executable(command.get(0)).map(Path::toString).orElse(command.get(0)));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        useDecimalPoints(builder.environment());
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    private static void useDecimalPoints(Map<String, String> environment) {
        String overriding = environment.remove("LC_ALL");
        if (overriding != null && !overriding.isEmpty()) {
            environment.put("LC_CTYPE", overriding);
        }
        environment.put("LC_NUMERIC", "C");
    }
}
