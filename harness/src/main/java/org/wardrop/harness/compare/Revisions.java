package org.wardrop.harness.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.compare.build.Builds;
import org.wardrop.harness.compare.build.Repository;
import org.wardrop.harness.compare.build.Side;
import org.wardrop.harness.compare.build.Workspace;
import org.wardrop.harness.compare.finding.Case;
import org.wardrop.harness.compare.finding.Finding;
import org.wardrop.harness.compare.output.Comparison;
import org.wardrop.harness.compare.output.Conclusions;
import org.wardrop.harness.compare.rounds.Assignment;
import org.wardrop.harness.compare.rounds.MicroContest;
import org.wardrop.harness.compare.rounds.Rounds;
import org.wardrop.harness.compare.rounds.SolveContest;
import org.wardrop.harness.dataset.DatasetStore;
import org.wardrop.harness.dataset.DatasetUnavailableException;
import org.wardrop.harness.dataset.Lock;
import org.wardrop.harness.scenario.ScenarioLoader;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Budget;
import org.wardrop.harness.spec.DatasetSpec;
import org.wardrop.harness.spec.Experiment;
import org.wardrop.harness.system.Scratch;
import org.wardrop.model.Problem;

/**
 * Builds two revisions and measures them against each other.
 *
 * @param checkout any folder inside the repository
 * @param head null for the working tree
 * @param maxSeconds how long to measure before unclear times are left inconclusive
 */
public record Revisions(
        Path checkout,
        String base,
        @Nullable String head,
        Path cache,
        double threshold,
        double maxSeconds,
        int maxRounds,
        Consumer<String> log) {
    private static final int SHORT_HASH = 10;

    private record Sides(Side base, Side head) {}

    /** Runs an experiment through each side's {@code solve}. */
    public Comparison solve(Experiment experiment, Lock lock, DatasetStore store) throws InterruptedException {
        try (Workspace workspace = new Workspace()) {
            Sides sides = build(workspace);
            Set<String> before = sides.base().algorithms();
            Set<String> after = sides.head().algorithms();
            List<Finding> findings = new ArrayList<>();
            List<String> notes = new ArrayList<>();
            List<AlgorithmSpec> shared = new ArrayList<>();
            for (AlgorithmSpec algorithm : experiment.algorithms()) {
                if (algorithm.program() != null) {
                    notes.add(algorithm.label() + " is an outside program, the same for both sides, and was not run.");
                } else if (!algorithm.jars().isEmpty()
                        || (before.contains(algorithm.name()) && after.contains(algorithm.name()))) {
                    shared.add(algorithm);
                } else if (!before.contains(algorithm.name()) && !after.contains(algorithm.name())) {
                    notes.add("Neither side has " + algorithm.name() + ".");
                }
            }
            List<SolveContest> contests = new ArrayList<>();
            boolean complete = true;
            for (DatasetSpec dataset : experiment.datasets()) {
                try {
                    Assignment assignment = assignment(dataset, lock, store, workspace);
                    for (AlgorithmSpec algorithm : shared) {
                        contests.add(new SolveContest(
                                caseOf(dataset, algorithm),
                                assignment,
                                algorithm,
                                experiment.seedsOf(algorithm, dataset),
                                sides.base(),
                                sides.head()));
                    }
                } catch (DatasetUnavailableException e) {
                    notes.add(dataset.name() + " is unavailable: " + e.reason() + " " + e.remedy());
                    complete = false;
                }
            }
            findings.addAll(rounds().hold(contests));
            findings.addAll(Finding.newAndGone(before, after));
            return new Comparison(
                    new Conclusions(
                            sides.base().label(), sides.head().label(), experiment.name(), threshold, findings, notes),
                    contests.stream().map(SolveContest::traces).toList(),
                    complete && !contests.isEmpty());
        }
    }

    /** Runs the JMH benchmarks that match any of the patterns, or all of them, through each side's {@code micro}. */
    public Comparison micro(List<String> patterns) throws InterruptedException {
        try (Workspace workspace = new Workspace()) {
            Sides sides = build(workspace);
            List<Finding> findings = MicroContest.hold(sides.base(), sides.head(), patterns, rounds());
            return Comparison.ofScores(sides.base().label(), sides.head().label(), threshold, findings, List.of());
        }
    }

    private Rounds rounds() {
        long start = System.nanoTime();
        return new Rounds(
                threshold,
                ThreadLocalRandom.current().nextLong(),
                maxRounds,
                () -> (System.nanoTime() - start) / 1e9 < maxSeconds,
                log);
    }

    /** Both sides are read before either is built, so a wrong name fails at once and the user can go on editing. */
    private Sides build(Workspace workspace) throws InterruptedException {
        Repository repository = Repository.around(checkout, workspace);
        try (Scratch before = workspace.folder();
                Scratch after = workspace.folder()) {
            String baseLabel = export(repository, base, before.path());
            String headLabel = export(repository, head, after.path());
            Builds builds = new Builds(cache.resolve("builds").resolve("v1"), workspace, log);
            return new Sides(builds.of(baseLabel, before.path()), builds.of(headLabel, after.path()));
        }
    }

    private static String export(Repository repository, @Nullable String revision, Path folder)
            throws InterruptedException {
        if (revision == null) {
            repository.exportWorkingTree(folder);
            return "the working tree";
        }
        String commit = repository.resolve(revision);
        repository.export(commit, folder);
        String hash = commit.substring(0, SHORT_HASH);
        return commit.startsWith(revision) ? hash : revision + " (" + hash + ")";
    }

    private static Case caseOf(DatasetSpec dataset, AlgorithmSpec algorithm) {
        Budget budget = dataset.budget();
        return new Case(
                dataset.name(), algorithm.label(), algorithm.randomized(), budget.gap(), budget.seconds() != null);
    }

    private Assignment assignment(DatasetSpec dataset, Lock lock, DatasetStore store, Workspace workspace) {
        Path folder = workspace.folder().path();
        Problem problem = ScenarioLoader.open(
                        dataset.scenario().files().fetch(lock, store, () -> folder),
                        warning -> log.accept("warning: " + warning))
                .problem();
        return new Assignment(problem, dataset.conditions(), folder);
    }
}
