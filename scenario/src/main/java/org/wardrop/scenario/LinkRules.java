package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.TurnReader;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.TableReader;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Gives a problem the rules of its links and junctions: delay functions, preloads and turns. */
record LinkRules(
        Scenario scenario,
        LinkTable links,
        ReadContext context,
        @Nullable GmnsFolder folder,
        FolderSettings settings) {
    Problem.Builder applyTo(Problem.Builder problem) {
        for (int link = 0; link < links.labels().size(); link++) {
            LinkLabel label = links.labels().get(link);
            Key.Delay delay = label.delay().isEmpty()
                    ? scenario.get(Key.DELAY)
                    : Key.Delay.valueOf(label.delay().toUpperCase(Locale.ROOT));
            // A variant may open a closed link, if its values were read.
            if (delay != Key.Delay.BPR
                    && (links.network().isOpen(link)
                            || (links.network().capacity(link) > 0
                                    && links.network().b(link) > (delay == Key.Delay.CONICAL ? 1 : 0)))) {
                problem.delay(link, function(delay, link));
            }
            if (label.preload() > 0) {
                problem.preload(link, label.preload());
            }
        }
        // A later rule for a turn replaces an earlier one.
        Set<Path> files = new LinkedHashSet<>();
        if (folder != null && folder.hasRows("movement.csv")) {
            files.add(folder.file("movement.csv").toAbsolutePath().normalize());
            context.remarks().note("movement.csv is applied", TableReader.ignoring("movement.csv"));
        }
        scenario.find(Key.TURNS)
                .ifPresent(own -> files.add(
                        files.isEmpty() || context.frames().containsKey(own)
                                ? own
                                : own.toAbsolutePath().normalize()));
        Stream.concat(
                        files.stream()
                                .flatMap(file ->
                                        TurnReader.read(
                                                file,
                                                links,
                                                context,
                                                settings.rules().dialect())
                                                .stream()),
                        links.traits().bans().stream())
                .forEach(turn -> problem.turn(turn.from(), turn.to(), turn.penalty()));
        return problem.banUTurns(scenario.get(Key.U_TURNS) == Key.UTurns.BAN);
    }

    private DelayFunction function(Key.Delay delay, int link) {
        Network network = links.network();
        double capacity = network.capacity(link) * scenario.get(Key.CAPACITY_SCALE);
        double beta = links.labels().get(link).conicalBeta();
        refuseOtherTerms(delay, network.b(link), network.power(link), beta);
        double seconds = delay == Key.Delay.AKCELIK ? links.secondsInItsUnit("Akcelik's function") : 0;
        try {
            if (delay == Key.Delay.CONICAL && beta > 0) {
                return DelayFunction.conical(network.freeFlowTime(link), capacity, network.b(link), beta);
            }
            return delay == Key.Delay.CONICAL
                    ? DelayFunction.conical(network.freeFlowTime(link), capacity, network.b(link))
                    : akcelik(link, capacity, 60 / seconds);
        } catch (InputException e) {
            throw new InputException(
                    links.file() + ", link " + Names.ofLink(network, link) + ": " + e.getMessage(),
                    InputOption.COLUMN.to("give every link the same b", "b=none"),
                    InputOption.DEFAULT.to("give every link the same b", "b=VALUE"));
        }
    }

    /** His formula is for minutes and an hourly capacity. Scaling its two terms fits it to the links' unit and the period's capacity. */
    private DelayFunction akcelik(int link, double capacity, double perMinute) {
        Network network = links.network();
        return DelayFunction.akcelik(
                network.freeFlowTime(link),
                capacity,
                network.b(link) * settings.rules().hours() * perMinute,
                network.power(link) * perMinute);
    }

    /** The columns b and power serve every function, and may hold what was meant for another. */
    private void refuseOtherTerms(Key.Delay delay, double b, double power, double conicalBeta) {
        boolean bprTerm = (b == 0.15 && !context.settles(Column.B)) || (power == 4 && !context.settles(Column.POWER));
        if (delay == Key.Delay.AKCELIK && b > 0 && bprTerm) {
            throw InputException.of(
                    links.file(),
                    "links with Akcelik's function have the b of 0.15 or the power of 4 that are usual for BPR",
                    InputOption.COLUMN.to("give his terms", "b=none"),
                    InputOption.DEFAULT.to("give his terms", "b=J"),
                    InputOption.COLUMN.to("give his terms", "power=none"),
                    InputOption.DEFAULT.to("give his terms", "power=HOURS"),
                    InputOption.COLUMN.to("keep the columns", "b=NAME"),
                    InputOption.COLUMN.to("keep the columns", "power=NAME"));
        }
        // A power of 4 is BPR's, and one of 1 or less is no beta of Spiess.
        boolean mayBeBeta = power > 1 && power != 4 && Math.abs(power - (2 * b - 1) / (2 * b - 2)) > 1e-3;
        if (delay == Key.Delay.CONICAL
                && b > 1
                && conicalBeta == 0
                && mayBeBeta
                && !context.settles(Column.POWER)
                && !context.settles(Column.CONIC_B)) {
            throw InputException.of(
                    links.file(),
                    "the conical function's beta may follow from its alpha, or stand in the column of powers, as in AequilibraE",
                    InputOption.COLUMN.to("take it from that column", "conic_b=NAME"),
                    InputOption.COLUMN.to("let it follow from alpha", "power=none"));
        }
    }
}
