package org.wardrop.algorithm.origin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.algorithm.parts.Sampler;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.algorithm.parts.TotalFlows;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Context;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Parameter;

/** The paper's algorithm. An origin moves in inverse proportion to its weight, the lightest of a sample by the full step. */
final class SampledDescent implements OriginIterate {
    static final Parameter ALPHA = Parameter.fraction("alpha", 0.1, "the share of origins sampled in each step");

    private static final int LOADED_AT_ONCE = 256;

    private final Context context;
    private final StepRule rule;
    private final double[] weights;
    private final Sampler sampler;
    private final TotalFlows total;
    private final LineSearch search;
    private final OwnFlows[] own;
    private final int[] entries;
    private final double[] direction;

    SampledDescent(Context context, IntToDoubleFunction weight, StepRule rule) {
        this.context = context;
        this.rule = rule;
        int[] origins = context.problem().origins();
        weights = IntStream.of(origins).mapToDouble(weight).toArray();
        sampler = Sampler.weighted(weights, context.number(ALPHA), context.random());
        total = new TotalFlows(context);
        search = new LineSearch(context.problem());
        direction = new double[total.flows().length];
        entries = new int[direction.length];
        own = new OwnFlows[origins.length];
        Function<int[], List<OriginFlows>> start = context.warmStart()
                .<Function<int[], List<OriginFlows>>>map(saved ->
                        some -> IntStream.of(some).mapToObj(saved::flowsOf).toList())
                .orElseGet(() -> total.route()::loadEach);
        // In parts, so that no second copy of all flows is ever held.
        for (int first = 0; first < origins.length; first += LOADED_AT_ONCE) {
            int origin = first;
            for (OriginFlows loading :
                    start.apply(Arrays.copyOfRange(origins, first, Math.min(origins.length, first + LOADED_AT_ONCE)))) {
                loading.addTo(total.flows(), 1);
                own[origin] = new OwnFlows();
                own[origin].move(loading, own[origin].place(loading, entries), 1);
                origin++;
            }
        }
    }

    @Override
    public void step() {
        double epochs = context.epochs();
        int[] sample = sampler.draw();
        List<OriginFlows> targets = total.route().loadEach(sample);
        double[] shares = shares(sample);
        int[][] places = new int[sample.length][];
        Arrays.fill(direction, 0);
        for (int at = 0; at < sample.length; at++) {
            targets.get(at).addTo(direction, shares[at]);
            own[sample[at]].addTo(direction, -shares[at], entries);
            places[at] = own[sample[at]].place(targets.get(at), entries);
        }
        double step = rule.step(context, search, total.flows(), direction, epochs, sample.length);
        total.move(direction, step);
        for (int at = 0; at < sample.length; at++) {
            own[sample[at]].move(targets.get(at), places[at], step * shares[at]);
        }
    }

    private double[] shares(int[] sample) {
        double least = IntStream.of(sample)
                .mapToDouble(origin -> weights[origin])
                .min()
                .orElseThrow();
        return IntStream.of(sample)
                .mapToDouble(origin -> least / weights[origin])
                .toArray();
    }

    @Override
    public OriginFlows flowsOf(int origin) {
        return OriginFlows.of(own[origin]::forEachLink);
    }

    @Override
    public double[] flows() {
        return total.flows();
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(own).mapToLong(OwnFlows::bytes).sum();
    }
}
