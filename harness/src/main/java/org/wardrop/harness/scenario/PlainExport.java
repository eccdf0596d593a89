package org.wardrop.harness.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wardrop.harness.yaml.Value;
import org.wardrop.io.OutputFile;
import org.wardrop.io.convert.TntpExport;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;
import org.wardrop.solver.Capability;

/** Writes a problem as TNTP, for a program or a release that knows only the plain options. */
public final class PlainExport {
    private PlainExport() {}

    /** Nodes may get new ids. The links are those of the flat problem, and the trip files those of the classes, in their order. */
    public static Scenario write(Problem problem, Path folder) {
        return write(
                        Scenario.EMPTY,
                        TntpExport.of(problem, ClassLayers.served(problem).build()),
                        folder)
                .withCostFactors(problem.costFactors())
                .with(Key.OBJECTIVE, problem.objective());
    }

    static Scenario write(Scenario scenario, TntpExport export, Path folder) {
        List<Path> files = new ArrayList<>();
        try {
            export.problemFiles().forEach((name, content) -> {
                OutputFile.write(folder.resolve(name), content);
                files.add(folder.resolve(name).toAbsolutePath());
            });
        } catch (InputException fullDisk) {
            throw new UncheckedIOException(fullDisk.getMessage(), new IOException(fullDisk));
        }
        return scenario.with(Key.NET, files.get(0)).with(Key.TRIPS, List.copyOf(files.subList(1, files.size())));
    }

    public static void requirePlain(Problem problem, String why) {
        Set<Capability> needed = Capability.neededBy(CompiledProblem.of(problem), false);
        if (!needed.isEmpty()) {
            throw new InputException(
                    why + ", which cannot hold this problem's " + Capability.describe(needed, ", nor its "));
        }
    }

    /** The flags that give {@code solve} a scenario without classes that {@link #write(Problem, Path)} returned. */
    public static List<String> flags(Scenario written) {
        return List.of(
                "--net=" + written.get(Key.NET),
                "--trips=" + written.get(Key.TRIPS).get(0),
                "--toll-factor=" + written.get(Key.TOLL_FACTOR),
                "--distance-factor=" + written.get(Key.DISTANCE_FACTOR),
                "--objective=" + Value.normal(written.get(Key.OBJECTIVE).name()));
    }
}
