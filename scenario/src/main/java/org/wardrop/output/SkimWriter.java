package org.wardrop.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.OutputFile;
import org.wardrop.io.TextCell;
import org.wardrop.measure.ModelRules;
import org.wardrop.measure.Skims;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Problem;
import org.wardrop.omx.OmxWriter;
import org.wardrop.routes.RouteFinder;
import org.wardrop.routes.RouteFlows;
import org.wardrop.scenario.LoadedScenario;

/**
 * Writes skims for every pair of zones, in the input's order: as OMX if the file's name says so, and else as CSV. CSV for a problem
 * without classes has only the least cost.
 *
 * @param routes asked only if means are written
 */
@SuppressWarnings("ArrayRecordComponent")
public record SkimWriter(
        LoadedScenario loaded, double[] flows, Supplier<RouteFlows> routes, RouteFinder.Progress progress) {
    static final List<String> SKIMS = List.of("cost", "time", "distance", "toll");

    /** Takes one zone's skims, with zones in the input's order. */
    private interface Rows {
        void accept(int zone, double[][] skims);
    }

    /** Makes skims of flows whose routes must be found from them alone. */
    public static SkimWriter of(LoadedScenario loaded, double[] flows) {
        return new SkimWriter(
                loaded,
                flows,
                () -> ModelRules.of(loaded.problem().model())
                        .routes(CompiledProblem.of(loaded.problem()), flows, null, 0, 1, RouteFinder.Progress.NONE),
                RouteFinder.Progress.NONE);
    }

    public static boolean hasMeans(Path file, Problem problem) {
        return OmxWriter.isNamed(file) || !problem.classes().isEmpty();
    }

    public void write(Path file) {
        RouteFlows found = hasMeans(file, loaded.problem()) ? routes.get() : null;
        List<String> zones = loaded.zones();
        if (OmxWriter.isNamed(file)) {
            Map<String, double[][]> matrices = new LinkedHashMap<>();
            for (String name : loaded.classNames()) {
                List<double[][]> own = matrices(found, name);
                IntStream.range(0, own.size())
                        .forEach(skim -> matrices.put(SKIMS.get(skim) + SolvedScenario.suffix(name), own.get(skim)));
            }
            OmxWriter.write(file, zones, matrices);
            return;
        }
        List<String> cells = zones.stream().map(TextCell::of).toList();
        OutputFile.write(file, out -> {
            out.write("origin,destination,cost" + (found == null ? "" : ",time,distance,toll,class") + "\n");
            try {
                for (String name : loaded.classNames()) {
                    forEachRow(found, name, (zone, skims) -> writeRow(out, cells, zone, skims, name));
                }
            } catch (UncheckedIOException e) {
                throw new IOException(e.getMessage(), e);
            }
        });
    }

    /** One class's cost, time, distance and toll. Without routes, it is only the cost of a problem that has no classes. */
    public List<double[][]> matrices(@Nullable RouteFlows found, String travelClass) {
        double[][][] matrices =
                new double[found == null ? 1 : SKIMS.size()][loaded.zoneIds().size()][];
        MatrixMemory.require(matrices[0].length, matrices.length, "ask for pair skims");
        forEachRow(found, travelClass, (zone, skims) -> {
            for (int skim = 0; skim < skims.length; skim++) {
                matrices[skim][zone] = skims[skim];
            }
        });
        return List.of(matrices);
    }

    /** A row is held back until those before it have come, which they do at once unless the input's order is not the problem's. */
    private void forEachRow(@Nullable RouteFlows found, String travelClass, Rows rows) {
        Problem problem = loaded.problem();
        long[] ids = IntStream.range(0, problem.zoneCount())
                .mapToLong(problem::zoneId)
                .toArray();
        int[] order = loaded.zoneIds().stream()
                .mapToInt(id -> Arrays.binarySearch(ids, id))
                .toArray();
        Map<Integer, double[][]> early = new HashMap<>();
        int[] written = {0};
        Rows sorter = (zone, skims) -> {
            progress.report(
                    "finding the skims" + (travelClass.isEmpty() ? "" : " of " + travelClass),
                    (double) zone / ids.length);
            early.put(zone, Stream.of(skims).map(skim -> inOrder(skim, order)).toArray(double[][]::new));
            for (double[][] next;
                    written[0] < order.length && (next = early.remove(order[written[0]])) != null;
                    written[0]++) {
                rows.accept(written[0], next);
            }
        };
        if (found == null) {
            Skims.forEachOrigin(problem, flows, (zone, cost) -> sorter.accept(zone, new double[][] {cost}));
        } else {
            found.skims(
                    travelClass,
                    (zone, cost, time, distance, toll) ->
                            sorter.accept(zone, new double[][] {cost, time, distance, toll}));
        }
    }

    private static double[] inOrder(double[] values, int[] order) {
        double[] sorted = new double[order.length];
        Arrays.setAll(sorted, at -> values[order[at]]);
        return sorted;
    }

    /** Jackson writes a number as Java does, in a third of the time. */
    private static void writeRow(Writer out, List<String> zones, int origin, double[][] skims, String travelClass) {
        StringBuilder text = new StringBuilder();
        for (int zone = 0; zone < zones.size(); zone++) {
            text.append(zones.get(origin)).append(',').append(zones.get(zone));
            for (double[] skim : skims) {
                text.append(',')
                        .append(
                                skim[zone] == Double.POSITIVE_INFINITY
                                        ? "inf"
                                        : NumberOutput.toString(skim[zone], true));
            }
            text.append(travelClass.isEmpty() ? "" : ",").append(travelClass).append('\n');
        }
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
        }
    }
}
