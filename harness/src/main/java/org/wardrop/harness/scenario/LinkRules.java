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
record LinkRules(Scenario scenario, LinkTable links, Guide guide, FolderSettings settings) {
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
            TurnReader.read(scenario.get(Key.TURNS), links, guide, settings.dialect())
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
        double beta = links.labels().get(link).conicalBeta();
        warnOfOtherTerms(delay, network.b(link), network.power(link), beta);
        try {
            if (delay == Key.Delay.CONICAL && beta > 0) {
                return DelayFunction.conical(network.freeFlowTime(link), capacity, network.b(link), beta);
            }
            return delay == Key.Delay.CONICAL
                    ? DelayFunction.conical(network.freeFlowTime(link), capacity, network.b(link))
                    : akcelik(link, capacity);
        } catch (InputException e) {
            throw new InputException(
                    links.file() + ", link " + Names.ofLink(network, link) + ": " + e.getMessage()
                            + ". To give every link the same b, use --column b=none --default b=VALUE",
                    e);
        }
    }

    /** His formula is for minutes and an hourly capacity. Scaling its two terms fits it to the links' unit and the period's capacity. */
    private DelayFunction akcelik(int link, double capacity) {
        Network network = links.network();
        double perMinute = 60 / links.units().seconds();
        return DelayFunction.akcelik(
                network.freeFlowTime(link),
                capacity,
                network.b(link) * settings.hours() * perMinute,
                network.power(link) * perMinute);
    }

    /** The columns b and power serve every function, and may hold what was meant for another. */
    private void warnOfOtherTerms(Key.Delay delay, double b, double power, double conicalBeta) {
        if (delay == Key.Delay.AKCELIK && b > 0 && (b == 0.15 || power == 4)) {
            guide.remarks()
                    .warn(links.file().getFileName()
                            + ": links with Akcelik's function have the b of 0.15 or the power of 4 that are usual for BPR."
                            + " They are taken for his delay parameter, and for a period of that many hours. To give others, use --column b=none --default b=J"
                            + " --column power=none --default power=HOURS");
        }
        // A power of 4 is BPR's, and one of 1 or less is no beta of Spiess.
        boolean mayBeBeta = power > 1 && power != 4 && Math.abs(power - (2 * b - 1) / (2 * b - 2)) > 1e-3;
        if (delay == Key.Delay.CONICAL && b > 1 && conicalBeta == 0 && mayBeBeta) {
            guide.remarks()
                    .warn(
                            links.file().getFileName()
                                    + ": the conical function's beta is made from its alpha, and the column of powers is not used,"
                                    + " although AequilibraE would use it",
                            InputOption.COLUMN.to("take beta from a column", "conic_b=NAME"));
        }
    }
}
