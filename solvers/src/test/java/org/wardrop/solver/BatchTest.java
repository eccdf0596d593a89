package org.wardrop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wardrop.Town;
import org.wardrop.Wardrop;
import org.wardrop.model.InputException;
import org.wardrop.model.Problem;

class BatchTest {
    private final Town town = Town.of(2);

    @AfterEach
    void clearInterruption() {
        Thread.interrupted();
    }

    @Test
    void theResultsAreInOrderAndHaveTheBitsOfSingleSolves() {
        Problem base = town.withEverything().build();
        List<Problem> variants =
                IntStream.range(0, 10).mapToObj(base::withClosed).toList();
        Settings settings = Settings.defaults()
                .start(Wardrop.solve(base, Settings.defaults().keepOrigins()));
        List<Result> results = Wardrop.solveAll(variants, settings.threads(3));
        for (int link = 0; link < variants.size(); link++) {
            assertThat(results.get(link).flows()[link]).isZero();
            assertThat(results.get(link).flows())
                    .containsExactly(Wardrop.solve(variants.get(link), settings).flows());
        }
        assertThat(Wardrop.solveAll(List.of(), settings)).isEmpty();
    }

    @Test
    void aFailedProblemIsReportedAndTheOthersAreKept() {
        Problem plain = town.plain().build();
        List<Problem> problems = List.of(plain, town.withEverything().build(), plain);
        BatchException failed = catchThrowableOfType(
                BatchException.class,
                () -> Wardrop.solveAll(problems, Settings.of("gp").threads(2)));
        assertThat(failed).hasMessageContainingAll("1 of 3 problems failed", "index 1", "classes");
        assertThat(failed.failures()).containsOnlyKeys(1);
        assertThat(failed.failures().get(1)).isInstanceOf(InputException.class);
        assertThat(failed.results().stream().map(result -> result.map(Result::stop)))
                .containsExactly(Optional.of(Stop.GAP_REACHED), Optional.empty(), Optional.of(Stop.GAP_REACHED));
    }

    @Test
    void anInterruptedSolveEndsBeforeItsNextEpoch() {
        List<Double> epochs = new ArrayList<>();
        assertThatThrownBy(() ->
                        Wardrop.solve(town.plain().build(), Settings.of("msa").maxEpochs(1000), checkpoint -> {
                            epochs.add(checkpoint.epochs());
                            if (checkpoint.epochs() == 2) {
                                Thread.currentThread().interrupt();
                            }
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(epochs).containsExactly(0.0, 1.0, 2.0);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anotherThreadCancelsASolveThatHasBegun() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<Result> solve = new FutureTask<>(() -> Wardrop.solve(
                town.plain().build(), Settings.of("msa").maxEpochs(1e9), checkpoint -> begun.countDown()));
        Thread thread = new Thread(solve);
        thread.start();
        begun.await();
        thread.interrupt();
        assertThatThrownBy(solve::get).hasCauseInstanceOf(CancellationException.class);
    }

    @Test
    void anInterruptedBatchEnds() {
        List<Problem> problems = List.of(town.plain().build());
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Wardrop.solveAll(problems, Settings.of("msa").maxEpochs(1e9)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
