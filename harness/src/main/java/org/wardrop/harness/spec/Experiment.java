package org.wardrop.harness.spec;

import java.util.List;

/**
 * Every dataset with every algorithm and seed.
 *
 * @param axis the trace column that figures show: {@code relative_gap} or {@code bound_gap}
 */
public record Experiment(
        String name,
        String description,
        String axis,
        List<DatasetSpec> datasets,
        List<AlgorithmSpec> algorithms,
        List<Long> seeds) {

    /** All seeds, or only the first where the seed changes nothing. */
    public List<Long> seedsOf(AlgorithmSpec algorithm) {
        return algorithm.randomized() ? seeds : seeds.subList(0, 1);
    }
}
