package org.wardrop.harness.report.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.analysis.paper.Claim;
import org.wardrop.harness.analysis.paper.Claims;
import org.wardrop.harness.analysis.paper.Contrast;
import org.wardrop.harness.analysis.paper.Evidence;
import org.wardrop.harness.analysis.paper.Support;

/**
 * The verdict on a claim in words. The evidence against it is in its first paragraph, and the details follow as a list.
 *
 * @param shown the axes of the report
 */
public record VerdictText(Claim claim, List<Axis> shown) {
    public String title() {
        return claim.number() + ". " + claim.statement();
    }

    /** Such as "Supported at equal epochs, but contradicted at equal seconds." */
    public String headline() {
        String own = claim.verdict(axis()).toString();
        return Character.toUpperCase(own.charAt(0))
                + own.substring(1)
                + otherAxis()
                        .filter(other -> claim.verdict(other) != claim.verdict(axis())
                                && claim.verdict(other) != Support.TOO_LITTLE_DATA)
                        .map(other -> " at equal " + axis() + ", but " + claim.verdict(other) + " at equal " + other)
                        .orElse(axis() == claim.axis(List.of(Axis.values())) ? "" : " at equal " + axis())
                + ".";
    }

    public String paragraph() {
        List<String> sentences = new ArrayList<>();
        for (Contrast part : claim.parts()) {
            if (claim.parts().size() == 1) {
                sentences.add(Sentences.finding(part, axis()));
            } else if (isStatedFirst(part)) {
                sentences.add("The statement that " + part.words().statement() + " is " + part.verdict(axis()) + ".");
                sentences.add(Sentences.finding(part, axis()));
            }
        }
        List<String> objections = objections();
        if (!objections.isEmpty()) {
            sentences.add(
                    sentences.isEmpty() && headline().contains(", but ")
                            ? objections.get(0)
                            : Sentences.but(objections.get(0)));
            sentences.addAll(objections.subList(1, objections.size()));
        }
        return String.join(" ", sentences);
    }

    /** The part of a claim that keeps it from being supported as a whole. */
    private boolean isStatedFirst(Contrast part) {
        return claim.verdict(axis()) != Support.SUPPORTED
                && (part.verdict(axis()) == Support.CONTRADICTED
                        || (part.verdict(axis()) == Support.NOT_SHOWN
                                && claim.verdict(axis()) == Support.PARTLY_SUPPORTED));
    }

    /** The comparisons that come out otherwise on the axis that does not decide. */
    private List<String> onTheOtherAxis() {
        return otherAxis().stream()
                .flatMap(other -> claim.parts().stream()
                        .filter(part -> part.effect(other).isPresent() && part.verdict(other) != part.verdict(axis()))
                        .map(part -> Sentences.finding(part, other)))
                .toList();
    }

    private List<String> dissent() {
        return claim.parts().stream()
                .flatMap(part -> Stream.concat(
                        Sentences.dissent(part, axis()).stream(), Sentences.weakDissent(part, axis()).stream()))
                .toList();
    }

    /** Single networks come first only if nothing weightier speaks against the verdict. */
    private List<String> objections() {
        List<String> lines = new ArrayList<>(onTheOtherAxis());
        if (lines.isEmpty()) {
            lines.addAll(dissent());
        } else if (axis() == Axis.EPOCHS
                && claim.parts().stream()
                        .flatMap(part -> part.counted(Axis.SECONDS).stream())
                        .anyMatch(each -> each.oracle().equals(Variant.HIERARCHY))) {
            lines.add("These seconds were measured with the hierarchy, and not with the paper's oracle.");
        }
        claim.asides().stream()
                .filter(aside ->
                        claim.verdict(axis()) == Support.SUPPORTED && aside.verdict(axis()) == Support.CONTRADICTED)
                .min(Comparator.comparingDouble(
                        aside -> aside.effect(axis()).orElseThrow().ratio()))
                .ifPresent(worst -> lines.add(Sentences.finding(worst, axis())));
        if (claim.number() == 1) {
            String modest = Sentences.listed(
                    claim.parts().get(0), axis(), effect -> effect.ratio() > 1 && effect.ratio() < Claims.NEARLY_TEN);
            if (!modest.isEmpty()) {
                lines.add("The paper reports \"nearly an order of magnitude\", which we read as a factor of "
                        + Numbers.significant(Claims.NEARLY_TEN, 1) + " or more. SOFW leads by less on " + modest
                        + ".");
            }
        }
        shortest().ifPresent(lines::add);
        return lines;
    }

    public List<String> details() {
        List<String> lines = new ArrayList<>();
        claim.parts().stream()
                .filter(part -> claim.parts().size() > 1 && !isStatedFirst(part))
                .forEach(part -> lines.add(Sentences.finding(part, axis())));
        if (!onTheOtherAxis().isEmpty()) {
            dissent().forEach(line -> lines.add("After equal " + axis() + ", t" + line.substring(1)));
        }
        lines.addAll(Sentences.reservations(claim.parts(), axis()));
        return lines;
    }

    /** Which algorithm is ahead can depend on how long both run. */
    private Optional<String> shortest() {
        return claim.parts().stream()
                .filter(part -> claim.aboutTime() && part.rule() == Contrast.Rule.AHEAD)
                .flatMap(part -> part.counted(Axis.EPOCHS).stream())
                .min(Comparator.comparingDouble(Evidence::budget))
                .map(least -> "The shortest runs, on " + least.dataset().name() + ", cover "
                        + Numbers.count((long) least.budget(), "epoch") + ". Longer runs may give another answer.");
    }

    /** The ratios that the verdict does not rest on, for the section with the evidence. */
    public List<String> further() {
        return Stream.concat(
                        otherAxis().stream()
                                .flatMap(other -> claim.parts().stream().map(part -> Sentences.finding(part, other))),
                        claim.asides().stream()
                                .filter(aside -> aside.effect(axis()).isPresent())
                                .map(aside -> Sentences.finding(aside, axis())))
                .toList();
    }

    public Axis axis() {
        return claim.axis(shown);
    }

    private Optional<Axis> otherAxis() {
        return shown.stream().filter(each -> each != axis()).findFirst();
    }
}
