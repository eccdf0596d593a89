package org.wardrop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Settings;
import org.wardrop.testing.Mirror;
import org.wardrop.tntp.Tntp;

class PublishedFiguresTest {
    private static Problem load(String dataset, CostFactors factors) throws IOException {
        return Problem.builder(Tntp.readNetwork(file(dataset, "net.tntp")), Tntp.readTrips(file(dataset, "trips.tntp")))
                .costFactors(factors)
                .build();
    }

    private static Path file(String dataset, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Mirror.folder().resolve(dataset))) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Medians of five seeds of the authors' code (ThunderstormXX/mmo_tm, 54417b9), at alpha 0.1. */
    @ParameterizedTest
    @CsvSource({
        "Chicago-Sketch, fw, 1.4e-3, 2.4e-4",
        "Chicago-Sketch, sofw, 2.6e-4, 6.1e-5",
        "Chicago-Sketch, sofw-w, 9.7e-4, 8.2e-5",
        "SiouxFalls, fw, 2.0e-2, 6.0e-3",
        "SiouxFalls, sofw, 5.0e-3, 1.4e-3",
        "SiouxFalls, sofw-w, 3.8e-3, 1.1e-3",
        "Winnipeg, fw, 3.9e-3, 8.7e-4",
        "Winnipeg, sofw-w, 3.0e-4, 8.7e-5",
        // Their sofw yields NaN here, so it is held to their sofw-w.
        "Winnipeg, sofw, 3.0e-4, 8.7e-5"
    })
    void gapsAreWithinAFactorOfTwoOfTheAuthors(String dataset, String algorithm, double at20, double at50)
            throws IOException {
        Problem problem = load(dataset, CostFactors.NONE);
        List<List<Checkpoint>> traces = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Settings settings =
                    Settings.of(algorithm).set("oracle", "dijkstra").seed(seed).maxEpochs(50);
            traces.add(Wardrop.solve(problem, settings).trace());
        }
        assertThat(median(traces, 20) / at20).isBetween(0.5, 2.0);
        assertThat(median(traces, 50) / at50).isBetween(0.5, 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Chicago-Sketch", "Winnipeg"})
    void pairwiseStepsReachATenthOfTheGapInAtMostFourTimesTheMemory(String dataset) throws IOException {
        Problem problem = load(dataset, CostFactors.NONE);
        Function<String, List<Checkpoint>> ends = algorithm -> IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> Wardrop.solve(
                                problem, Settings.of(algorithm).seed(seed).maxEpochs(40))
                        .last())
                .sorted(Comparator.comparingDouble(Checkpoint::relativeGap))
                .toList();
        Checkpoint pairwise = ends.apply("sofw-pairwise").get(1);
        Checkpoint plain = ends.apply("sofw").get(1);

        assertThat(pairwise.relativeGap())
                .isLessThan(
                        Math.min(plain.relativeGap(), ends.apply("bfw").get(1).relativeGap()) / 10);
        assertThat(pairwise.storedBytes()).isLessThan(4 * plain.storedBytes());
    }

    private static double median(List<List<Checkpoint>> traces, int epoch) {
        return traces.stream()
                .map(trace -> trace.get(epoch).boundGap())
                .sorted()
                .toList()
                .get(traces.size() / 2);
    }

    @ParameterizedTest
    @CsvSource({"gp, Terrassa-Asymmetric, 1e-8", "tapas, Terrassa-Asymmetric, 1e-12", "tapas, Hessen-Asymmetric, 1e-12"
    })
    void heavyCongestionCausesNoCrawl(String algorithm, String dataset, double gap) throws IOException {
        assertThat(Wardrop.solve(
                                load(dataset, CostFactors.NONE),
                                Settings.of(algorithm).gap(gap).maxEpochs(40))
                        .last()
                        .relativeGap())
                .isLessThanOrEqualTo(gap);
    }

    /**
     * The first five optima are those of TransportationNetworks. Philadelphia's is from our own {@code gp} at a gap of 5e-13, and tap-b
     * agrees with it to the nine digits that it reached. The others are from tap-b.
     */
    @ParameterizedTest
    @CsvSource({
        "SiouxFalls, 0, 0, 4231335.28710744",
        "Anaheim, 0, 0, 1286032.17109603",
        "Barcelona, 0, 0, 1265654.92203176",
        "Winnipeg, 0, 0, 827911.494629963",
        "Chicago-Sketch, 0.02, 0.04, 17313018.7387477",
        "Chicago-Sketch, 0, 0, 16748438.6000105",
        "Berlin-Center, 0, 0, 20817213.1986105",
        "Birmingham-England, 0, 0, 198611.615940397",
        "Philadelphia, 0, 0, 271631357.313",
        "Eastern-Massachusetts, 0, 0, 26160.3459229108",
        "Winnipeg-Asymmetric, 0, 0, 78591484.4025049"
    })
    void theDefaultSolverReachesTheOptimumDownToRounding(String dataset, double toll, double distance, double optimum)
            throws IOException {
        Problem problem = load(dataset, new CostFactors(toll, distance));
        Checkpoint last = Wardrop.solve(problem, Settings.defaults().gap(1e-14)).last();
        assertThat(Math.abs(last.relativeGap())).isLessThanOrEqualTo(1e-14);
        assertThat(last.objective()).isCloseTo(optimum, withinPercentage(2e-10));
        if (problem.network().linkCount() < 5000) {
            assertThat(Wardrop.solve(problem, Settings.of("gp").gap(1e-12))
                            .last()
                            .objective())
                    .isCloseTo(optimum, withinPercentage(1e-10));
        }
    }
}
