package org.wardrop.algorithm.origin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.Blocks;
import org.wardrop.algorithm.parts.Sampler;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Context;
import org.wardrop.solver.OriginIterate;
import org.wardrop.state.StartLoader;

/** The state of {@link PairwiseOrigin}. A sample is searched under the same costs, and its origins then move one after another. */
final class PairwiseDescent implements OriginIterate {
    /** This share of the chance to be drawn is the same for all origins, since an old gap may be far too small. */
    private static final double UNIFORM_SHARE = 0.1;

    private final Context context;
    private final double alpha;
    private final int mostMoves;
    private final PairwiseSteps total;
    private final WeightedLoadings[] own;
    private final double[] zeros;

    /** What each origin's flows cost beyond its shortest paths, when it was last searched. */
    private final double[] gaps;

    /** The start loads block after block, each at the costs that the earlier ones left. */
    PairwiseDescent(Context context) {
        this.context = context;
        Problem problem = context.problem();
        alpha = context.number(SampledDescent.ALPHA);
        mostMoves = context.integer(PairwiseOrigin.MOVES);
        int mostLoadings = context.integer(PairwiseOrigin.LOADINGS);
        total = new PairwiseSteps(problem, mostLoadings);
        own = new WeightedLoadings[problem.originCount()];
        zeros = new double[total.flows.length];
        Optional<StartLoader> saved = context.warmStart();
        for (int[] block : Blocks.split(problem, alpha, context.random())) {
            List<OriginFlows> loadings = saved.isPresent()
                    ? IntStream.of(block).mapToObj(saved.get()::flowsOf).toList()
                    : route(block);
            for (int at = 0; at < block.length; at++) {
                own[block[at]] = new WeightedLoadings(loadings.get(at), mostLoadings);
                loadings.get(at).addTo(total.flows, 1);
            }
            total.refresh();
        }
        // No gap is known yet, and none is above what the origin's flows cost.
        gaps = new double[own.length];
        IntStream.range(0, own.length)
                .forEach(origin -> own[origin].forEachLink((link, flow) -> gaps[origin] += flow * total.costs[link]));
    }

    private List<OriginFlows> route(int[] origins) {
        return context.oracle().customize(total.costs).loadEach(origins);
    }

    @Override
    public void step() {
        int[] sample = Sampler.weighted(chances(), alpha, context.random()).draw();
        List<OriginFlows> loadings = route(sample);
        double moved = 0;
        for (int at = 0; at < sample.length; at++) {
            WeightedLoadings origin = own[sample[at]];
            origin.add(loadings.get(at), zeros);
            gaps[sample[at]] = total.measure(origin);
            moved += total.descend(origin, mostMoves);
            origin.tidy();
        }
        context.record(StepRule.RECORDED, moved / sample.length);
    }

    private double[] chances() {
        double mean = Arrays.stream(gaps).average().orElse(0);
        return Arrays.stream(gaps)
                .map(gap -> mean > 0 && Double.isFinite(mean) ? UNIFORM_SHARE + (1 - UNIFORM_SHARE) * gap / mean : 1)
                .toArray();
    }

    @Override
    public double[] flows() {
        return total.flows;
    }

    @Override
    public void forEachLink(int origin, LinkVisitor visitor) {
        own[origin].forEachLink(visitor);
    }

    @Override
    public OriginFlows flowsOf(int origin) {
        return OriginFlows.of(own[origin]::forEachLink);
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(own).mapToLong(WeightedLoadings::bytes).sum();
    }
}
