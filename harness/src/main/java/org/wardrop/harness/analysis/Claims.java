package org.wardrop.harness.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.wardrop.harness.analysis.Claim.Part;
import org.wardrop.harness.analysis.Rule.Trend;
import org.wardrop.harness.analysis.Rule.Vote;
import org.wardrop.harness.results.DatasetRecord;

/** The paper's five findings. Each rule's words stand beside its numbers, since the report prints them. */
public final class Claims {
    /** What the five rules share. */
    public static final String METHOD = "Each rule divides one algorithm's gap by another's after the same budget:"
            + " the ratio of the medians, with the widest range that any two seeds give. Unless a rule says otherwise,"
            + " the budget is the largest that all of their runs cover, and SOFW is the variant with alpha nearest 0.1."
            + " A run that failed, or has no gap yet, has an infinite gap. FW is not random and runs once, so the ranges in"
            + " seconds leave out the noise in its timing."
            + " A network counts only with three finished seeds of each random algorithm. A claim is supported if at"
            + " least three quarters of the networks are for it and none against, contradicted in the reverse case, and"
            + " otherwise mixed; fewer than two networks are too little data. A claim of several parts takes their"
            + " verdict if they agree, and is mixed if they do not.";

    private static final int LEAST_SEEDS = 3;
    private static final double EARLY_EPOCHS = 5;
    private static final Vote BETTER = Vote.atLeast(1.1, 1);
    private static final String LEAD = "FW's gap / SOFW's gap";

    private final Study study;

    private Claims(Study study) {
        this.study = study;
    }

    public static List<Claim> of(Study study) {
        Claims claims = new Claims(study);
        return List.of(claims.large(), claims.growth(), claims.small(), claims.memory(), claims.weighting());
    }

    private Claim large() {
        return new Claim(
                1,
                "SOFW clearly beats FW on large networks, by nearly an order of magnitude of gap at equal budget.",
                "A network that the paper calls large is for the claim if FW's gap is at least 5 times SOFW's, and"
                        + " against it if SOFW's gap is no smaller. In between, SOFW wins by less than is claimed.",
                "",
                List.of(part("Large networks", LEAD, Vote.atLeast(5, 1), againstFw(Paper::isLarge), Duel::end)));
    }

    private Claim growth() {
        List<Duel> duels = againstFw(dataset -> true);
        double epochs = duels.stream().mapToDouble(Duel::commonEpochs).min().orElse(0);
        return new Claim(
                2,
                "Its lead grows with the size of the network.",
                "Every network gets the same effort: what FW spends on the most epochs that the runs of all networks"
                        + " cover. The claim is supported if the rank correlation of the lead with zones × links is at"
                        + " least 0.6, contradicted if it is not positive, and otherwise mixed. It takes four networks.",
                "",
                List.of(part(
                        "All networks", LEAD, new Trend(0.6), duels, (duel, axis) -> duel.budgetOf(epochs, axis))));
    }

    private Claim small() {
        return new Claim(
                3,
                "It stays competitive on small networks.",
                "A network that the paper calls small is for the claim if SOFW's gap is at most twice FW's, and"
                        + " otherwise against it.",
                "",
                List.of(part("Small networks", LEAD, Vote.atLeast(0.5, 0.5), againstFw(Paper::isSmall), Duel::end)));
    }

    private Claim memory() {
        List<Duel> alphas = duels(dataset -> AlphaSweep.of(study, dataset).stream()
                .map(AlphaSweep::series)
                .filter(sweep -> sweep.get(0).variant().algorithm().equals("sofw"))
                .findFirst()
                .map(sweep -> new Duel(sweep.get(sweep.size() - 1), sweep.get(0))));
        List<Duel> blocks = duels(dataset -> Duel.of(study.on(dataset), "sofw-blocks", "sofw"));
        List<Part> parts = new ArrayList<>();
        if (!alphas.isEmpty() || blocks.isEmpty()) {
            parts.add(part("Smaller alpha", "gap at largest alpha / at smallest", BETTER, alphas, Duel::end));
        }
        if (!blocks.isEmpty()) {
            parts.add(part("Per-origin flows", "fixed blocks' gap / SOFW's gap", BETTER, blocks, Duel::end));
        }
        return new Claim(
                4,
                "More memory (a smaller alpha, or per-origin flows against fixed blocks) buys convergence.",
                "SOFW at its largest alpha is set against its smallest, and sofw-blocks against SOFW. A network is for"
                        + " the claim if the leaner form's gap is at least 1.1 times the other's, and against it if it"
                        + " is no larger.",
                "The paper's memory factor of 1/alpha holds for fixed blocks. With fresh samples, SOFW keeps every"
                        + " origin's flows whatever alpha is."
                        + (blocks.isEmpty() ? " These results hold no sofw-blocks, so only alpha is judged." : ""),
                parts);
    }

    private Claim weighting() {
        String ratio = "SOFW's gap / SOFW-w's gap";
        return new Claim(
                5,
                "SOFW-w starts faster than SOFW, and the two meet in the end.",
                "The start is what SOFW spends on 5 epochs, or the first later moment at which every run has a gap,"
                        + " but never past the middle of the runs. There a network is for the claim if SOFW's gap"
                        + " is at least 1.1 times SOFW-w's, and against it if it is no larger. In the end it is for the"
                        + " claim if the gaps are within a factor of 2, and otherwise against it.",
                "The figures that the authors publish with their code (ThunderstormXX/mmo_tm on GitHub) show"
                        + " SOFW-w starting slower than SOFW on Philadelphia, GoldCoast and Birmingham, with one seed."
                        + " Where a large network speaks against the first half of this claim, it agrees with their"
                        + " own runs, though not with the paper's summary of them.",
                List.of(
                        part(
                                "At the start, large networks",
                                ratio,
                                BETTER,
                                againstUniform(Paper::isLarge),
                                Claims::early),
                        part(
                                "At the start, small networks",
                                ratio,
                                BETTER,
                                againstUniform(Paper::isSmall),
                                Claims::early),
                        part("In the end", ratio, new Vote(0.5, 0.5, 2), againstUniform(dataset -> true), Duel::end)));
    }

    private static double early(Duel duel, Axis axis) {
        double earliest = duel.budgetOf(EARLY_EPOCHS, axis);
        double latest = duel.end(axis) / 2;
        return earliest <= latest ? Math.min(latest, Math.max(earliest, duel.start(axis))) : Double.NaN;
    }

    private List<Duel> againstFw(Predicate<DatasetRecord> wanted) {
        return duels(dataset -> wanted.test(dataset) ? Duel.of(study.on(dataset), "fw", "sofw") : Optional.empty());
    }

    private List<Duel> againstUniform(Predicate<DatasetRecord> wanted) {
        return duels(dataset -> wanted.test(dataset) ? Duel.of(study.on(dataset), "sofw", "sofw-w") : Optional.empty());
    }

    private List<Duel> duels(Function<DatasetRecord, Optional<Duel>> onDataset) {
        return study.datasets().stream()
                .flatMap(dataset -> onDataset.apply(dataset).stream())
                .toList();
    }

    private static boolean hasSeeds(Duel duel) {
        return hasSeeds(duel.baseline()) && hasSeeds(duel.challenger());
    }

    private static boolean hasSeeds(Series series) {
        return Double.isNaN(series.variant().alpha()) || series.finished().size() >= LEAST_SEEDS;
    }

    private static Part part(
            String title, String ratio, Rule rule, List<Duel> duels, ToDoubleBiFunction<Duel, Axis> budgetOf) {
        Map<Axis, List<Evidence>> byAxis = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            List<Evidence> evidence = new ArrayList<>();
            for (Duel duel : duels) {
                double budget = budgetOf.applyAsDouble(duel, axis);
                Spread lead = budget > 0 && hasSeeds(duel) ? duel.lead(budget, axis) : Spread.NONE;
                if (!Double.isNaN(lead.median())) {
                    evidence.add(new Evidence(duel.baseline().dataset(), budget, lead));
                }
            }
            byAxis.put(axis, evidence);
        }
        List<DatasetRecord> networks =
                duels.stream().map(duel -> duel.baseline().dataset()).toList();
        return new Part(title, ratio, rule, networks, !duels.stream().allMatch(Claims::hasSeeds), byAxis);
    }
}
