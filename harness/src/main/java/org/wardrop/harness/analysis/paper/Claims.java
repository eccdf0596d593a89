package org.wardrop.harness.analysis.paper;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Axis;
import org.wardrop.harness.analysis.ParameterSweep;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.analysis.paper.Contrast.Words;
import org.wardrop.harness.results.DatasetRecord;

/** The paper's five findings, and the claim of its abstract. The report prints each rule, so its words stand beside its numbers. */
public final class Claims {
    /** What all rules share, one statement in each item. */
    public static final List<String> METHOD = List.of(
            "On each network, two algorithms get the same budget, and one's gap is divided by the other's. Unless a rule says"
                    + " otherwise, the budget is the largest that all of their runs cover.",
            "Each algorithm's gap is the geometric mean over its runs, and the ratio has Welch's 95% interval.",
            "The ratio for a claim is the geometric mean over the networks. Its interval covers the seeds and the noise in"
                    + " timing. It says nothing about other networks.",
            "A claim is supported or contradicted only if the whole interval says so. Otherwise it is not shown.",
            "A verdict needs two networks. A network counts if it has " + Evidence.LEAST_SEEDS
                    + " seeds and no failed run. A comparison in seconds also needs a budget of at least "
                    + Evidence.LEAST_SECONDS + " s.",
            "Alpha is the share of the origins that SOFW samples. The verdicts use the alpha nearest to 0.1, which is the"
                    + " paper's example.",
            "Both algorithms always use the same oracle. Claims about time use Dijkstra's algorithm, as the paper does. The"
                    + " other claims use the hierarchy if both ran with it, because those runs have more epochs.");

    /** The least lead that counts as the paper's "nearly an order of magnitude". */
    public static final double NEARLY_TEN = 5;

    static final String BLOCKS = "sofw-blocks";
    private static final String IN_BLOCKS = "SOFW in blocks";
    private static final List<String> CONJUGATE = List.of("cfw", "bfw", "nfw");
    private static final double EARLY_EPOCHS = 5;

    private final Study study;

    private Claims(Study study) {
        this.study = study;
    }

    public static List<Claim> of(Study study) {
        Claims claims = new Claims(study);
        return List.of(
                claims.large(),
                claims.growth(),
                claims.small(),
                claims.memory(),
                claims.weighting(),
                claims.variants());
    }

    private Claim large() {
        return new Claim(
                1,
                "SOFW beats FW on large networks.",
                true,
                "On the networks that the paper calls large, SOFW's gap must be smaller than FW's.",
                List.of(ahead(Words.beats("SOFW", "FW").on("large"), timed("fw", Paper::isLarge))),
                List.of());
    }

    private Claim growth() {
        List<Duel> duels = timed("fw", dataset -> dataset.size() > 0);
        double epochs = duels.stream().mapToDouble(Duel::commonEpochs).min().orElse(0);
        return new Claim(
                2,
                "SOFW's lead grows with the size of the network.",
                true,
                "The lead is FW's gap divided by SOFW's, and a network's size is its zones times its links. On every network"
                        + " the budget is what FW needs for the same number of epochs: the most that all runs cover. A straight"
                        + " line is fitted to the logarithms of lead and size, and it must rise. This needs four networks."
                        + " The interval comes from how far they lie from the line.",
                List.of(Contrast.of(
                        Words.of("the lead grows", "FW", "SOFW"),
                        Contrast.Rule.RISING,
                        duels,
                        (duel, axis) -> duel.budgetOf(epochs, axis))),
                List.of());
    }

    private Claim small() {
        return new Claim(
                3,
                "SOFW stays competitive on small networks.",
                true,
                "On the networks that the paper calls small, SOFW's gap must be less than twice FW's.",
                List.of(Contrast.of(
                        Words.of("SOFW stays competitive", "FW", "SOFW").on("small"),
                        Contrast.Rule.NOT_TWICE_BEHIND,
                        timed("fw", Paper::isSmall),
                        Duel::end)),
                List.of());
    }

    private Claim memory() {
        List<Duel> sweeps = sweeps(BLOCKS);
        List<Contrast> all = List.of(
                ahead(Words.beats(IN_BLOCKS, "FW"), duels("fw", BLOCKS)),
                ahead(
                        sweeps.isEmpty()
                                ? Words.of("more blocks help", "SOFW in few blocks", "SOFW in many blocks")
                                : Words.of(
                                        "more blocks help",
                                        inBlocks(sweeps.get(0)
                                                .baseline()
                                                .variant()
                                                .alpha()),
                                        inBlocks(sweeps.get(0)
                                                .challenger()
                                                .variant()
                                                .alpha())),
                        sweeps),
                ahead(Words.beats("SOFW", IN_BLOCKS), duels(BLOCKS, "sofw")));
        List<Contrast> steps = measured(all.stream());
        boolean byAlpha =
                study.variants().stream().noneMatch(each -> each.algorithm().equals(BLOCKS));
        List<Contrast> alpha =
                List.of(ahead(Words.beats("SOFW with its smallest alpha", "SOFW with its largest"), sweeps("sofw")));
        return new Claim(
                4,
                "Splitting the flows takes more memory, and gives faster convergence.",
                false,
                "FW stores one set of link flows. SOFW in blocks (sofw-blocks) stores one for each of its 1 / alpha fixed groups"
                        + " of origins, and SOFW stores one for each origin. Each step up in memory must give a smaller gap:"
                        + " from FW to blocks, from few blocks to many, and from blocks to SOFW. Part of the gain of blocks comes"
                        + " from a better start, because they are loaded one after another. SOFW's own alpha does not change"
                        + " its memory, so it decides the verdict only if sofw-blocks was not run.",
                byAlpha ? alpha : steps.isEmpty() ? all : steps,
                byAlpha ? List.of() : alpha);
    }

    static String inBlocks(double alpha) {
        return "SOFW in " + Math.round(1 / alpha) + " blocks";
    }

    private Claim weighting() {
        List<Duel> duels = duels("sofw", "sofw-w");
        return new Claim(
                5,
                "The weighted variant SOFW-w starts faster than SOFW, and the two meet in the end.",
                false,
                "SOFW-w samples origins in proportion to their trips. At the start, its gap must be smaller than SOFW's. The"
                        + " start means after 5 epochs. If some run has no gap by then, it means the first moment at which all"
                        + " have one, but at most half of the budget. At the end, the gaps must be within a factor of 2."
                        + " The authors publish figures with their code (ThunderstormXX/mmo_tm on GitHub). In those, SOFW-w"
                        + " starts slower on Philadelphia, GoldCoast and Birmingham.",
                List.of(
                        Contrast.of(
                                Words.of("SOFW-w starts faster", "SOFW", "SOFW-w")
                                        .at("at the start"),
                                Contrast.Rule.AHEAD,
                                duels,
                                Claims::early),
                        Contrast.of(
                                Words.of("the two meet in the end", "SOFW", "SOFW-w")
                                        .at("at the end"),
                                Contrast.Rule.WITHIN_TWO,
                                duels,
                                Duel::end)),
                List.of());
    }

    private Claim variants() {
        List<Contrast> onLarge = againstConjugate("large", Paper::isLarge);
        return new Claim(
                6,
                "SOFW also beats the conjugate variants of FW (CFW, BFW and NFW) on large networks.",
                true,
                "The abstract says that SOFW outperforms Frank-Wolfe \"and its variants\". It does not name them, so these are"
                        + " the usual ones. They make each direction conjugate to the last one (CFW), the last two (BFW) or"
                        + " several (NFW). On the networks that the paper calls large, SOFW's gap must be smaller than the gap of each."
                        + " The small networks are shown too, but do not count.",
                onLarge,
                measured(againstConjugate("small", Paper::isSmall).stream()));
    }

    private List<Contrast> againstConjugate(String size, Predicate<DatasetRecord> wanted) {
        return CONJUGATE.stream()
                .map(name ->
                        ahead(Words.beats("SOFW", name.toUpperCase(Locale.ROOT)).on(size), timed(name, wanted)))
                .toList();
    }

    private static List<Contrast> measured(Stream<Contrast> contrasts) {
        return contrasts.filter(each -> !each.evidence(Axis.EPOCHS).isEmpty()).toList();
    }

    private static double early(Duel duel, Axis axis) {
        double earliest = duel.budgetOf(EARLY_EPOCHS, axis);
        double latest = duel.end(axis) / 2;
        return earliest <= latest ? Math.min(latest, Math.max(earliest, duel.start(axis))) : Double.NaN;
    }

    static Contrast ahead(Words words, List<Duel> duels) {
        return Contrast.of(words, Contrast.Rule.AHEAD, duels, Duel::end);
    }

    private List<Duel> timed(String baseline, Predicate<DatasetRecord> wanted) {
        return study.datasets().stream()
                .filter(wanted)
                .flatMap(dataset -> Duel.of(study.on(dataset), Variant.DIJKSTRA, baseline, "sofw").stream())
                .toList();
    }

    private List<Duel> duels(String baseline, String challenger) {
        return study.datasets().stream()
                .flatMap(dataset -> Stream.of(Variant.HIERARCHY, Variant.DIJKSTRA)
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
