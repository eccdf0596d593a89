package org.wardrop.harness.analysis.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.Cost;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Spread;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.analysis.paper.Contrast.Words;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.solver.Algorithms;

/** Whether sampling origins pays on the paper's large networks, on each oracle, and how far that is from the default solver. */
public record Practice(Study study) {
    /** Algorithm and oracle of the four ways to run the paper's comparison. */
    public static final List<List<String>> WAYS = List.of(
            List.of("fw", Variant.DIJKSTRA),
            List.of("sofw", Variant.DIJKSTRA),
            List.of("fw", Variant.HIERARCHY),
            List.of("sofw", Variant.HIERARCHY));

    /**
     * One network's seconds to the worst gap that any run of the four ways ends on.
     *
     * @param ways in the order of {@link #WAYS}
     */
    public record Race(double gap, List<Series> ways, Series standard) {
        public Spread seconds(Series series) {
            return series.toReach(gap, Axis.SECONDS);
        }

        public Cost cost(Series series) {
            return series.cost(gap, Axis.SECONDS);
        }

        /** How many times the default solver's seconds one of the {@link #WAYS} takes. */
        public Effect behind(int way) {
            return Effect.between(ways.get(way).costsOf(gap, Axis.SECONDS), standard.costsOf(gap, Axis.SECONDS));
        }

        /** Whether every run got there, and took long enough to be timed. */
        public boolean counts() {
            return Stream.concat(ways.stream(), Stream.of(standard))
                    .map(this::seconds)
                    .allMatch(seconds -> seconds.median() >= Evidence.LEAST_SECONDS && Double.isFinite(seconds.max()));
        }
    }

    public Contrast onDijkstra() {
        return lead(study, Variant.DIJKSTRA, "sofw", Words.beats("SOFW", "FW").at("with Dijkstra's algorithm"));
    }

    public Contrast onHierarchy() {
        return lead(study, Variant.HIERARCHY, "sofw", Words.beats("SOFW", "FW").at("with the hierarchy"));
    }

    /** The method that samples origins in the memory which the paper states, with each number of blocks that ran. */
    public List<Contrast> inBlocks() {
        return study.variants().stream()
                .filter(variant -> variant.algorithm().equals(Claims.BLOCKS)
                        && variant.oracle().equals(Variant.HIERARCHY))
                .map(Variant::alpha)
                .distinct()
                .map(alpha -> lead(
                        study.only(variant -> !variant.algorithm().equals(Claims.BLOCKS) || variant.alpha() == alpha),
                        Variant.HIERARCHY,
                        Claims.BLOCKS,
                        Words.beats(Claims.inBlocks(alpha), "FW").at("with the hierarchy")))
                .filter(contrast -> !contrast.counted(Axis.SECONDS).isEmpty())
                .toList();
    }

    private Contrast lead(Study among, String oracle, String algorithm, Words words) {
        return Claims.ahead(
                words.on("large"),
                large().flatMap(dataset -> Duel.of(among.on(dataset), oracle, "fw", algorithm).stream())
                        .toList());
    }

    public List<Race> races() {
        return large().flatMap(dataset -> race(study.on(dataset)).stream()).toList();
    }

    private Optional<Race> race(List<Series> series) {
        List<Series> ways = WAYS.stream()
                .flatMap(way -> Duel.pick(series, way.get(1), way.get(0)).stream())
                .toList();
        double gap = ways.stream()
                .mapToDouble(way -> way.last(study.gap()::of).max())
                .max()
                .orElse(Double.NaN);
        return Duel.pick(series, Variant.HIERARCHY, Algorithms.DEFAULT)
                .filter(standard -> ways.size() == WAYS.size() && gap > 0)
                .map(standard -> new Race(gap, ways, standard));
    }

    /** How many times the default solver's seconds one of the {@link #WAYS} takes. Empty if no race counts. */
    public Optional<Effect> behind(int way) {
        List<Effect> effects = races().stream()
                .filter(Race::counts)
                .map(race -> race.behind(way))
                .toList();
        return effects.isEmpty() ? Optional.empty() : Optional.of(Effect.pooled(effects));
    }

    /** For each algorithm that ran on both oracles, its gap on Dijkstra over its gap on the hierarchy. */
    public List<Contrast> agreement() {
        return study.variants().stream()
                .map(Variant::algorithm)
                .distinct()
                .map(algorithm -> Contrast.of(
                        Words.of("the oracles agree", algorithm + " with Dijkstra", algorithm + " with the hierarchy"),
                        Contrast.Rule.WITHIN_TWO,
                        study.datasets().stream()
                                .flatMap(dataset -> twins(study.on(dataset), algorithm).stream())
                                .toList(),
                        Duel::end))
                .filter(contrast -> !contrast.evidence(Axis.EPOCHS).isEmpty())
                .toList();
    }

    private static Optional<Duel> twins(List<Series> series, String algorithm) {
        return Duel.pick(series, Variant.DIJKSTRA, algorithm)
                .flatMap(slow -> Duel.pick(series, Variant.HIERARCHY, algorithm)
                        .filter(fast -> fast.variant()
                                .without(Variant.ORACLE)
                                .equals(slow.variant().without(Variant.ORACLE)))
                        .map(fast -> new Duel(slow, fast)));
    }

    private Stream<DatasetRecord> large() {
        return study.datasets().stream().filter(Paper::isLarge);
    }
}
