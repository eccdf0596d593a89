package org.wardrop.harness.analysis.paper;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.ParameterSweep;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.DatasetRecord;

/** The paper's five findings. Each rule's words stand beside its numbers, since the report prints them. */
public final class Claims {
    /** What the five rules share. */
    public static final String METHOD =
            "On each network one algorithm's gap is divided by another's after the same budget, by default"
                    + " the largest that all of their runs cover. The ratio is that of the geometric means over the runs, with Welch's 95% interval."
                    + " A claim's ratio is the geometric mean over the networks, and its interval covers seeds and timing noise on these networks,"
                    + " not the choice of networks. A claim is supported or contradicted if the whole interval says so, and otherwise not shown."
                    + " It takes two networks, each with " + Evidence.LEAST_SEEDS
                    + " seeds and, in seconds, a budget of " + Evidence.LEAST_SECONDS + " s."
                    + " SOFW is the variant with alpha nearest 0.1, the paper's example. Both sides share an oracle: the paper's for the claims about time,"
                    + " and for the others the hierarchy, which goes further, if both ran on it.";

    /** The least lead that passes for the text's "nearly an order of magnitude". */
    public static final double NEARLY_TEN = 5;

    static final String LEAD = "FW's gap is %s times SOFW's";
    private static final String BLOCKS = "sofw-blocks";
    private static final double EARLY_EPOCHS = 5;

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
                "SOFW beats FW on large networks.",
                true,
                "On the networks that the paper calls large, FW's gap must exceed SOFW's.",
                List.of(Contrast.of("FW / SOFW", LEAD, Contrast.Rule.AHEAD, timed(Paper::isLarge), Duel::end)),
                List.of());
    }

    private Claim growth() {
        List<Duel> duels = timed(dataset -> dataset.size() > 0);
        double epochs = duels.stream().mapToDouble(Duel::commonEpochs).min().orElse(0);
        return new Claim(
                2,
                "Its lead grows with the size of the network.",
                true,
                "Every network gets what FW spends on the most epochs that the runs of all networks cover. A line through the logarithms"
                        + " of the lead and of zones × links must rise. This takes four networks, and the interval is that of their scatter about the line.",
                List.of(Contrast.of(
                        "FW / SOFW",
                        "ten times the size multiplies SOFW's lead by %s",
                        Contrast.Rule.RISING,
                        duels,
                        (duel, axis) -> duel.budgetOf(epochs, axis))),
                List.of());
    }

    private Claim small() {
        return new Claim(
                3,
                "It stays competitive on small networks.",
                true,
                "On the networks that the paper calls small, FW's gap must exceed half of SOFW's.",
                List.of(Contrast.of(
                        "FW / SOFW", LEAD, Contrast.Rule.NOT_TWICE_BEHIND, timed(Paper::isSmall), Duel::end)),
                List.of());
    }

    private Claim memory() {
        List<Contrast> steps = Stream.of(
                        ahead("FW / fixed blocks", "FW's gap is %s times that of fixed blocks", duels("fw", BLOCKS)),
                        ahead(
                                "Fewest blocks / most",
                                "the gap with the fewest blocks is %s times that with the most",
                                sweeps(BLOCKS)),
                        ahead(
                                "Fixed blocks / SOFW",
                                "the gap of fixed blocks is %s times that of flows per origin",
                                duels(BLOCKS, "sofw")))
                .filter(step -> !step.evidence(Axis.EPOCHS).isEmpty())
                .toList();
        List<Contrast> alpha = List.of(ahead(
                "SOFW, largest alpha / smallest",
                "SOFW's gap at its largest alpha is %s times that at its smallest",
                sweeps("sofw")));
        return new Claim(
                4,
                "More memory, by decomposing the flows, buys convergence.",
                false,
                "Each step up in memory must lower the gap: from FW's one vector to the 1 / alpha of sofw-blocks, from few blocks to many, and from"
                        + " blocks to SOFW's flows for every origin. Blocks also start better, as they are loaded one after another. SOFW's own alpha changes"
                        + " no memory, so it decides only where sofw-blocks did not run.",
                steps.isEmpty() ? alpha : steps,
                steps.isEmpty() ? List.of() : alpha);
    }

    private Claim weighting() {
        List<Duel> duels = duels("sofw", "sofw-w");
        return new Claim(
                5,
                "SOFW-w starts faster than SOFW, and the two meet in the end.",
                false,
                "At the start SOFW's gap must exceed SOFW-w's. That is after 5 epochs, or at the first later moment when every run has a gap,"
                        + " but never past the middle. In the end the gaps must be within a factor of 2. The figures that the authors publish with"
                        + " their code (ThunderstormXX/mmo_tm on GitHub) show SOFW-w starting slower on Philadelphia, GoldCoast and Birmingham.",
                List.of(
                        Contrast.of(
                                "SOFW / SOFW-w at the start",
                                "SOFW's gap starts at %s times SOFW-w's",
                                Contrast.Rule.AHEAD,
                                duels,
                                Claims::early),
                        Contrast.of(
                                "SOFW / SOFW-w in the end",
                                "it ends at %s times",
                                Contrast.Rule.WITHIN_TWO,
                                duels,
                                Duel::end)),
                List.of());
    }

    private static double early(Duel duel, Axis axis) {
        double earliest = duel.budgetOf(EARLY_EPOCHS, axis);
        double latest = duel.end(axis) / 2;
        return earliest <= latest ? Math.min(latest, Math.max(earliest, duel.start(axis))) : Double.NaN;
    }

    private static Contrast ahead(String title, String wording, List<Duel> duels) {
        return Contrast.of(title, wording, Contrast.Rule.AHEAD, duels, Duel::end);
    }

    private List<Duel> timed(Predicate<DatasetRecord> wanted) {
        return study.datasets().stream()
                .filter(wanted)
                .flatMap(dataset -> Duel.of(study.on(dataset), Duel.DIJKSTRA, "fw", "sofw").stream())
                .toList();
    }

    private List<Duel> duels(String baseline, String challenger) {
        return study.datasets().stream()
                .flatMap(dataset -> Stream.of(Duel.HIERARCHY, Duel.DIJKSTRA)
                        .flatMap(oracle -> Duel.of(study.on(dataset), oracle, baseline, challenger).stream())
                        .limit(1))
                .toList();
    }

    private List<Duel> sweeps(String algorithm) {
        return study.datasets().stream()
                .flatMap(dataset -> ParameterSweep.of(study, dataset, Variant.ALPHA).stream()
                        .map(ParameterSweep::series)
                        .filter(sweep -> sweep.get(0).variant().algorithm().equals(algorithm))
                        .limit(1))
                .map(sweep -> new Duel(sweep.get(sweep.size() - 1), sweep.get(0)))
                .toList();
    }
}
