package org.wardrop.harness.analysis.claim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardrop.harness.analysis.Effect;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Study;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.ClaimRecord;
import org.wardrop.harness.results.DatasetRecord;
import org.wardrop.harness.results.Quantity;

/**
 * A claim with its evidence on one axis.
 *
 * @param comparisons one for each pair of curves that the claim names, with a ratio for each network on which both ran, smallest first
 */
public record JudgedClaim(ClaimRecord claim, Axis axis, Quantity gap, List<List<GapRatio>> comparisons) {
    private static final String BOUND = "bound";
    private static final int LEAST_NETWORKS_OF_A_TREND = 4;

    public static JudgedClaim of(ClaimRecord claim, Study study, Axis axis) {
        Quantity gap = Objects.requireNonNullElse(claim.measure(), study.gap());
        Map<List<Variant>, List<GapRatio>> byPair = new LinkedHashMap<>();
        for (DatasetRecord dataset : study.datasets()) {
            if (!claim.datasets().isEmpty() && !claim.datasets().contains(dataset.name())) {
                continue;
            }
            for (Series better : called(claim.better(), study.on(dataset))) {
                List<Series> rivals = claim.below() != null
                        ? List.of(better.by(claim.below()).named(BOUND))
                        : called(claim.than(), study.on(dataset)).stream()
                                .filter(than -> !better.variant().equals(than.variant()))
                                .map(than -> than.by(gap))
                                .toList();
                for (Series than : rivals) {
                    byPair.computeIfAbsent(List.of(better.variant(), than.variant()), pair -> new ArrayList<>())
                            .add(GapRatio.of(
                                    better.by(gap),
                                    than,
                                    axis,
                                    claim,
                                    study.results().experiment().knownEntrants()));
                }
            }
        }
        List<List<GapRatio>> comparisons = new ArrayList<>(byPair.values());
        // A curve that did not run, or is not shown, leaves a comparison without evidence.
        if (Stream.concat(claim.better().stream(), claim.than().stream())
                .anyMatch(name -> called(List.of(name), study.series()).isEmpty())) {
            comparisons.add(List.of());
        }
        return new JudgedClaim(claim, axis, gap, comparisons);
    }

    private static List<Series> called(List<String> names, List<Series> series) {
        return series.stream()
                .filter(each -> names.stream().anyMatch(each::answersTo))
                .toList();
    }

    public ClaimVerdict verdict() {
        return ClaimVerdict.ofAll(comparisons.stream().map(this::verdictOn).toList());
    }

    /** A trend has no verdict on a single network. */
    public Optional<ClaimVerdict> verdictOn(GapRatio network) {
        return claim.growsWithSize()
                ? Optional.empty()
                : Optional.of(
                        network.whole().isEmpty()
                                ? ClaimVerdict.TOO_LITTLE_DATA
                                : ClaimVerdict.overBudgets(network.stretches().stream()
                                        .mapToDouble(this::score)
                                        .toArray()));
    }

    private ClaimVerdict verdictOn(List<GapRatio> networks) {
        if (claim.growsWithSize()) {
            return trend(networks)
                    .map(growth -> ClaimVerdict.overBudgets(score(growth)))
                    .orElse(ClaimVerdict.TOO_LITTLE_DATA);
        }
        List<GapRatio> counted = counted(networks);
        return ClaimVerdict.overNetworks(
                networks.stream().flatMap(each -> verdictOn(each).stream()).toList(),
                counted.stream()
                        .mapToDouble(each -> score(each.whole().orElseThrow()))
                        .toArray());
    }

    /** The factor by which the ratio grows for each tenfold size; empty with too few sizes. */
    public static Optional<Effect> trend(List<GapRatio> networks) {
        List<GapRatio> sized = counted(networks).stream()
                .filter(each -> each.better().dataset().size() > 0)
                .toList();
        List<Double> sizes =
                sized.stream().map(each -> each.better().dataset().size()).toList();
        return sizes.stream().distinct().count() < LEAST_NETWORKS_OF_A_TREND
                ? Optional.empty()
                : Optional.of(Effect.trend(
                        sizes,
                        sized.stream().map(each -> each.whole().orElseThrow()).toList()));
    }

    /** The ratios of all comparisons, without those that could not be judged. */
    public List<GapRatio> counted() {
        return counted(comparisons.stream().flatMap(List::stream).toList());
    }

    private static List<GapRatio> counted(List<GapRatio> ratios) {
        return ratios.stream().filter(each -> each.whole().isPresent()).toList();
    }

    private double score(Effect ratio) {
        return ratio.scoreWithin(claim.leastFactor(), claim.upperFactor());
    }
}
