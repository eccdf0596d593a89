package org.wardrop.hard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Wardrop;
import org.wardrop.model.Problem;
import org.wardrop.routes.RouteChecks;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.solver.Stop;

/** The default solver on generated hard problems, and on the small fixed cases that failures among those were reduced to. */
class HardCasesTest {
    private static final Path REDUCED = Path.of("src/test/resources/org/wardrop/hard");
    private static final Settings STANDARD = Settings.defaults().gap(1e-10).maxEpochs(100);

    /** What is wrong with the solve, by the test's own judge. */
    private static Optional<String> fault(HardCase hard, Settings settings) {
        Result result = Wardrop.solve(hard.problem(), settings.keepOrigins());
        if (result.stop() != Stop.GAP_REACHED) {
            return Optional.of(result.stop() + " at " + result.last());
        }
        PlainJudge judge = new PlainJudge(hard, result);
        if (!(judge.unaccountedShare() < 1e-12)) {
            return Optional.of("a share of " + judge.unaccountedShare() + " of the trips is not accounted for");
        }
        return Math.abs(judge.relativeGap() - result.last().relativeGap()) < 1e-13
                ? Optional.empty()
                : Optional.of("the gap is " + judge.relativeGap() + ", not as in " + result.last());
    }

    /** Free links in both directions and ties are what make routes hard to find. */
    @Test
    void theRoutesOfGeneratedProblemsAddUp() {
        for (long seed = 0; seed < Long.getLong("routes", 150); seed++) {
            Problem problem = HardCases.of(seed).problem();
            for (int epochs : List.of(1, 100)) {
                Result result =
                        Wardrop.solve(problem, STANDARD.maxEpochs(epochs).keepOrigins());
                try {
                    RouteChecks.requireSums(problem, result);
                } catch (AssertionError e) {
                    throw new AssertionError("seed " + seed + " after " + epochs + " epochs: " + e.getMessage(), e);
                }
            }
        }
    }

    private static void requireSolved(long firstSeed, long endSeed, Settings settings) {
        for (long seed = firstSeed; seed < endSeed; seed++) {
            HardCase hard = HardCases.of(seed);
            Optional<String> fault = fault(hard, settings);
            if (fault.isPresent()) {
                HardCase reduced =
                        Reducer.reduce(hard, smaller -> fault(smaller, settings).isPresent());
                fail("Seed %d: %s. Save this smaller case in %s:%n%s", seed, fault.get(), REDUCED, reduced.text());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cch", "dijkstra"})
    void theFirstGeneratedCasesAreSolved(String oracle) {
        requireSolved(0, 300, STANDARD.set("oracle", oracle));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"cch", "dijkstra"})
    void fiveThousandGeneratedCasesAreSolved(String oracle) {
        requireSolved(0, 5000, STANDARD.set("oracle", oracle));
    }

    static List<Path> reducedCases() throws IOException {
        try (Stream<Path> files = Files.list(REDUCED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("reducedCases")
    void aReducedCaseIsSolvedInFewEpochsWithAnySeed(Path file) throws IOException {
        HardCase hard = HardCase.parse(Files.readString(file));
        for (int seed = 1; seed <= 5; seed++) {
            assertThat(fault(hard, STANDARD.gap(1e-12).maxEpochs(20).seed(seed)))
                    .isEmpty();
        }
    }

    @Test
    void twoClassesTradeRoutesUntilOnlyTheOneThatIgnoresTollsPaysThem() {
        HardCase hard = HardCase.parse("""
                link 1 2 100 1 0.15 4 1 0 0
                link 1 2 100 1 0.15 4 0 0 0
                class 1 0
                class 1 1
                trips 0 1 2 2000
                trips 1 1 2 2000
                """);
        Result result = Wardrop.solve(hard.problem(), STANDARD.gap(1e-12).maxEpochs(10));
        assertThat(result.stop()).isEqualTo(Stop.GAP_REACHED);
        assertThat(result.flows("c0")).containsExactly(new double[] {2000, 0}, within(1e-3));
        assertThat(result.flows("c1")).containsExactly(new double[] {0, 2000}, within(1e-3));
    }

    @Test
    void neitherThreadsNorTheKernelChangeABit() {
        for (long seed = 0; seed < 100; seed++) {
            HardCase hard = HardCases.of(seed);
            assertThat(Wardrop.solve(hard.problem(), STANDARD.threads(3)).flows())
                    .as("seed %d", seed)
                    .containsExactly(
                            Driver.runCold(hard.problem(), STANDARD, row -> {}).flows());
        }
    }

    @Test
    void theJudgeOfTheseTestsSeesAnUnfinishedSolve() {
        long unfinished = 0;
        for (long seed = 0; seed < 50; seed++) {
            HardCase hard = HardCases.of(seed);
            Result start = Wardrop.solve(hard.problem(), STANDARD.maxEpochs(0).keepOrigins());
            double gap = new PlainJudge(hard, start).relativeGap();
            assertThat(gap).isCloseTo(start.last().relativeGap(), within(1e-13));
            unfinished += gap > 1e-3 ? 1 : 0;
        }
        assertThat(unfinished).isGreaterThan(10);
    }

    @Test
    void theGeneratorMakesEveryKindOfDifficulty() {
        List<HardCase> cases = LongStream.range(0, 300).mapToObj(HardCases::of).toList();
        List<Predicate<HardCase.Link>> kinds = List.of(
                link -> link.time() == 0,
                link -> link.time() == HardCases.LONG_CONNECTOR,
                link -> link.power() == 10,
                link -> link.toll() > 0,
                link -> link.bans() != 0,
                link -> link.preload() > 0);
        assertThat(kinds)
                .allMatch(kind -> cases.stream()
                                .filter(hard -> hard.links().stream().anyMatch(kind))
                                .count()
                        > 30);
        assertThat(cases).anyMatch(hard -> hard.classes().size() == 4 && hard.bansUTurns());
    }

    @Test
    void aCaseIsReducedToWhatMakesItFailAndSurvivesAsText() {
        HardCase hard = HardCases.of(7);
        HardCase reduced = Reducer.reduce(hard, smaller -> smaller.trips().size() >= 2);
        assertThat(reduced.trips()).hasSize(2);
        assertThat(reduced.links()).hasSizeLessThan(hard.links().size() / 2);
        assertThat(HardCase.parse(hard.text())).isEqualTo(hard);
    }
}
