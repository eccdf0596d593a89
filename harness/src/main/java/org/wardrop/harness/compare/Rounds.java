package org.wardrop.harness.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Plays contests until each is clear or the budget is spent. A contest is judged only after fixed numbers of rounds,
 * and each of those looks has its own share of the risk of a false alarm, so playing on cannot add to that risk.
 *
 * @param seed of the order of the sides
 * @param maxRounds after which an unclear contest is left inconclusive
 * @param timeLeft whether the budget allows another round
 */
record Rounds(double threshold, long seed, int maxRounds, BooleanSupplier timeLeft, Consumer<String> log) {
    /** The first look can clear a contest but never convict it: four pairs cannot give a p-value below 1/16. */
    private static final List<Integer> LOOKS = List.of(4, 10, 14, 20);

    /** Each side goes first once in every two rounds, and chance decides in which. */
    boolean baseFirst(int round) {
        return new SplittableRandom(seed + round / 2).nextBoolean() == (round % 2 == 0);
    }

    List<Finding> hold(List<? extends Contest> contests) throws InterruptedException {
        RatioTest test = RatioTest.corrected(
                threshold, contests.stream().mapToInt(Contest::comparisons).sum(), LOOKS.size() - 1);
        Map<Contest, List<Finding>> findings = new LinkedHashMap<>();
        for (Contest contest : contests) {
            playTo(contest, lookFrom(contest.leastRounds()), () -> true);
            findings.put(contest, contest.findings(test));
        }
        for (Optional<Contest> next = mostSuspect(findings); next.isPresent(); next = mostSuspect(findings)) {
            Contest contest = next.get();
            boolean forWork = isWorkUnclear(Objects.requireNonNull(findings.get(contest)));
            playTo(
                    contest,
                    Math.min(maxRounds, lookFrom(contest.rounds() + 1)),
                    () -> forWork || timeLeft.getAsBoolean());
            findings.put(contest, contest.findings(test));
        }
        return findings.values().stream().flatMap(List::stream).toList();
    }

    private void playTo(Contest contest, int look, BooleanSupplier allowed) throws InterruptedException {
        log.accept(contest.name() + ": rounds " + (contest.rounds() + 1) + " to " + look);
        while (contest.rounds() < look && !contest.abandoned() && allowed.getAsBoolean()) {
            contest.play(baseFirst(contest.rounds()));
        }
    }

    private static int lookFrom(int rounds) {
        return LOOKS.stream().filter(look -> look >= rounds).findFirst().orElse(rounds);
    }

    /** Unclear work is played out past the budget, so that its verdict does not depend on the machine's speed. */
    private Optional<Contest> mostSuspect(Map<Contest, List<Finding>> findings) {
        return findings.entrySet().stream()
                .filter(entry -> !entry.getKey().abandoned()
                        && entry.getKey().rounds() < Math.min(maxRounds, LOOKS.get(LOOKS.size() - 1)))
                .filter(entry -> isUnclear(entry.getValue()))
                .filter(entry -> isWorkUnclear(entry.getValue()) || timeLeft.getAsBoolean())
                .max(Comparator.comparingDouble(entry -> suspicion(entry.getValue())))
                .map(Map.Entry::getKey);
    }

    private static boolean isUnclear(List<Finding> findings) {
        return findings.stream().noneMatch(finding -> finding.verdict().fails())
                && findings.stream().anyMatch(finding -> finding.verdict() == Verdict.INCONCLUSIVE);
    }

    private static boolean isWorkUnclear(List<Finding> findings) {
        return findings.stream()
                .anyMatch(finding -> finding.measure() == Measure.WORK && finding.verdict() == Verdict.INCONCLUSIVE);
    }

    /** The largest ratio that an unclear measure is likely to have at least. */
    private static double suspicion(List<Finding> findings) {
        double most = 0;
        for (Finding finding : findings) {
            Estimate estimate = finding.estimate();
            if (finding.verdict() == Verdict.INCONCLUSIVE && estimate != null) {
                most = Math.max(most, Objects.requireNonNullElse(estimate.low(), estimate.ratio()));
            }
        }
        return most;
    }
}
