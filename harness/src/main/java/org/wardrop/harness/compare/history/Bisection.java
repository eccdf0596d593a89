package org.wardrop.harness.compare.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wardrop.harness.compare.finding.Finding;

/** Compares some commits of a range with their neighbours among those, and halves every span that shows a change. */
final class Bisection {
    /** The commits, by their places from 0. */
    interface Commits {
        boolean builds(int place) throws InterruptedException;

        /** With {@code again}, it is a second and independent comparison of the same two. */
        List<Finding> compare(int from, int to, boolean again) throws InterruptedException;
    }

    /** They follow each other without a gap, oldest first. One with a change has no commit inside that builds. */
    final List<Step> steps = new ArrayList<>();

    /** Spans that changed although none of their parts did by itself. */
    final List<Step> gradual = new ArrayList<>();

    private final Commits commits;

    private Bisection(Commits commits) {
        this.commits = commits;
    }

    /** Starts from up to {@code samples} commits at even distances, with the first and the last that build among them. */
    static Bisection of(Commits commits, int count, int samples) throws InterruptedException {
        Bisection search = new Bisection(commits);
        int spans = Math.min(count, samples) - 1;
        NavigableSet<Integer> chosen = new TreeSet<>();
        for (int sample = 0; sample <= spans; sample++) {
            search.nearestThatBuilds(Math.round((float) sample * (count - 1) / spans), -1, count)
                    .ifPresent(chosen::add);
        }
        List<Integer> places = List.copyOf(chosen);
        boolean changed = false;
        for (int next = 1; next < places.size(); next++) {
            changed |= search.explain(places.get(next - 1), places.get(next));
        }
        if (!changed
                && search.steps.stream()
                                .filter(step -> !step.findings().isEmpty())
                                .count()
                        > 1) {
            search.noteIfChanged(search.compare(chosen.first(), chosen.last()));
        }
        return search;
    }

    /** Returns whether it found a change in the span. */
    private boolean explain(int from, int to) throws InterruptedException {
        Step whole = compare(from, to);
        OptionalInt middle =
                whole.changes().isEmpty() ? OptionalInt.empty() : nearestThatBuilds((from + to) / 2, from, to);
        if (middle.isEmpty()) {
            Step step = confirmed(whole);
            steps.add(step);
            return !step.changes().isEmpty();
        }
        boolean earlier = explain(from, middle.getAsInt());
        boolean later = explain(middle.getAsInt(), to);
        return earlier || later || noteIfChanged(whole);
    }

    private boolean noteIfChanged(Step span) throws InterruptedException {
        Step step = confirmed(span);
        return !step.changes().isEmpty() && gradual.add(step);
    }

    private Step compare(int from, int to) throws InterruptedException {
        return Step.of(from, to, commits.compare(from, to, false));
    }

    private Step confirmed(Step step) throws InterruptedException {
        return step.needsConfirming()
                ? step.confirmedBy(Step.of(step.from(), step.to(), commits.compare(step.from(), step.to(), true)))
                : step;
    }

    /** Strictly between the two limits. */
    private OptionalInt nearestThatBuilds(int wanted, int after, int before) throws InterruptedException {
        for (int place : IntStream.range(after + 1, before)
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - wanted)))
                .toList()) {
            if (commits.builds(place)) {
                return OptionalInt.of(place);
            }
        }
        return OptionalInt.empty();
    }
}
