package org.wardrop.harness.scenario;

import java.nio.file.Files;
import java.util.Locale;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.TurnReader;
import org.wardrop.io.table.Guide;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Gives a problem the rules of its links and junctions: delay functions, preloads and turns. */
record LinkRules(Scenario scenario, LinkTable links, Guide guide) {
    Problem.Builder applyTo(Problem.Builder problem) {
        for (int link = 0; link < links.labels().size(); link++) {
            LinkLabel label = links.labels().get(link);
            Key.Delay delay = label.delay().isEmpty()
                    ? scenario.get(Key.DELAY)
                    : Key.Delay.valueOf(label.delay().toUpperCase(Locale.ROOT));
            if (delay != Key.Delay.BPR && links.network().isOpen(link)) {
                problem.delay(link, function(delay, link));
            }
            if (label.preload() > 0) {
                problem.preload(link, label.preload());
            }
        }
        if (scenario.has(Key.TURNS)) {
            TurnReader.read(scenario.get(Key.TURNS), links, guide)
                    .forEach(turn -> problem.turn(turn.from(), turn.to(), turn.penalty()));
        } else if (scenario.has(Key.GMNS) && Files.exists(scenario.gmns().file("movement.csv"))) {
            guide.remarks()
                    .warn(
                            "movement.csv is not used, so every turn is allowed",
                            InputOption.TURNS.suggestedTo(
                                    "apply it",
                                    scenario.gmns().file("movement.csv").toString()));
        }
        return problem.banUTurns(scenario.get(Key.U_TURNS) == Key.UTurns.BAN);
    }

    private DelayFunction function(Key.Delay delay, int link) {
        Network network = links.network();
        double capacity = network.capacity(link) * scenario.get(Key.CAPACITY_SCALE);
        try {
            return delay == Key.Delay.CONICAL
                    ? DelayFunction.conical(network.freeFlowTime(link), capacity, network.b(link))
                    : DelayFunction.akcelik(network.freeFlowTime(link), capacity, network.b(link), network.power(link));
        } catch (InputException e) {
            throw new InputException(
                    links.file() + ", link " + Names.ofLink(network, link) + ": " + e.getMessage()
                            + ". To give every link the same b, use --column b=none --default b=VALUE",
                    e);
        }
    }
}
