package org.wardrop.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardrop.Town;
import org.wardrop.Wardrop;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

class WarmStartTest {
    @TempDir
    Path folder;

    private SavedState saved(Problem problem) {
        Town.solved(problem, Settings.defaults().keepOrigins()).state().write(folder.resolve("state"));
        return SavedState.read(folder.resolve("state"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tapas", "fw", "sofw", "sofw-bfw"})
    void theSameProblemStartsSolved(String algorithm) {
        Problem problem = Town.of(4).withEverything().build();
        assertThat(Wardrop.solve(
                                problem,
                                Settings.of(algorithm).start(saved(problem)).maxEpochs(0))
                        .last()
                        .relativeGap())
                .isLessThan(1e-11);
    }

    @ParameterizedTest
    @MethodSource("org.wardrop.Town#seeds")
    void otherDemandLinksAndTurnsEndWhereAColdStartDoes(long seed) {
        Town town = Town.of(seed);
        SavedState state = saved(town.plain().build());
        int closed = town.anyLink();
        Network network = new NetworkCopy(town.network())
                .closing(link -> link == closed)
                .builder()
                .link(2, 99, 40, 0, 1, 1, 1, 0)
                .link(99, 5, 40, 0, 1, 1, 1, 0)
                .build();
        Problem.Builder changed = Problem.builder(
                        network,
                        Pairs.sum(List.of(
                                town.demand(),
                                Demand.builder().add(1, 99, 20).add(99, 2, 9).build())))
                .capacityScale(0.8)
                .dropUnreachable(true);
        town.turns().forEach((turn, penalty) -> changed.turn(turn.get(0), turn.get(1), penalty));
        Result warm = Town.solved(changed.build(), Settings.defaults().start(state));
        assertThat(warm.trace()).allMatch(Checkpoint::feasible);
        assertThat(warm.flows()).containsExactly(Town.solved(changed).flows(), within(1e-3));
    }

    @Test
    void aStateThatDoesNotFitIsRefusedWithTheReason() {
        Town town = Town.of(1);
        Settings warm = Settings.defaults().start(saved(town.plain().build()));
        Problem other = Problem.of(
                Network.builder().link(1, 2, 1, 0, 1, 0, 0, 0).build(),
                Demand.builder().add(1, 2, 1).build());
        assertThatThrownBy(() -> Wardrop.solve(other, warm)).hasMessageContaining("another network");
        assertThatThrownBy(() -> Wardrop.solve(town.withEverything().build(), warm))
                .hasMessageContaining("matched by zone and class");
        assertThatThrownBy(() -> Wardrop.solve(other, Settings.of("gp").keepOrigins()))
                .hasMessageContaining("gp does not support");
    }

    @Test
    void aDamagedOrNewerFileIsRefused() throws IOException {
        var unused = saved(Town.of(1).plain().build());
        Path file = folder.resolve("state");
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] bytes = round % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            if (round % 2 == 1) {
                bytes[30 + random.nextInt(bytes.length - 40)] ^= 0x55;
            }
            Files.write(file, bytes);
            assertThatThrownBy(() -> SavedState.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(file.toString());
        }
        whole[17] = 2;
        Files.write(file, whole);
        assertThatThrownBy(() -> SavedState.read(file)).hasMessageContaining("version 2");
    }
}
