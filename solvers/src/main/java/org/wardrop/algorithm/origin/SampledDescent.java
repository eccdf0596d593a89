package org.wardrop.algorithm.origin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.algorithm.parts.TotalFlows;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/** The paper's algorithm. An origin moves in inverse proportion to its weight, the lightest of a sample by the full step. */
final class SampledDescent implements Iterate {
    static final Parameter ALPHA = Parameter.fraction("alpha", 0.1, "the share of origins sampled in each step");

    private final Context context;
    private final StepRule rule;
    private final Sampler sampler;
    private final TotalFlows total;
    private final LineSearch search;
    private final OriginFlows[] own;
    private final double[] direction;

    SampledDescent(Context context, IntToDoubleFunction weight, StepRule rule) {
        this.context = context;
        this.rule = rule;
        int[] origins = context.problem().origins();
        sampler = new Sampler(
                IntStream.of(origins).mapToDouble(weight).toArray(), context.number(ALPHA), context.random());
        total = new TotalFlows(context);
        search = new LineSearch(context.problem());
        direction = new double[total.flows().length];
        own = total.route().loadEach(origins).toArray(OriginFlows[]::new);
        for (OriginFlows flows : own) {
            flows.addTo(total.flows(), 1);
        }
    }

    @Override
    public void step() {
        double epochs = context.epochs();
        int[] sample = sampler.draw();
        List<OriginFlows> targets = total.route().loadEach(sample);
        double[] shares = shares(sample);
        Arrays.fill(direction, 0);
        for (int at = 0; at < sample.length; at++) {
            targets.get(at).addTo(direction, shares[at]);
            own[sample[at]].addTo(direction, -shares[at]);
        }
        double step = rule.step(search, total.flows(), direction, epochs, sample.length);
        total.move(direction, step);
        for (int at = 0; at < sample.length; at++) {
            own[sample[at]] = own[sample[at]].toward(targets.get(at), step * shares[at]);
        }
    }

    private double[] shares(int[] sample) {
        double least = IntStream.of(sample).mapToDouble(sampler::weight).min().orElseThrow();
        return IntStream.of(sample)
                .mapToDouble(origin -> least / sampler.weight(origin))
                .toArray();
    }

    OriginFlows flowsOf(int origin) {
        return own[origin];
    }

    @Override
    public double[] flows() {
        return total.flows();
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(own).mapToLong(OriginFlows::size).sum() * (Integer.BYTES + Double.BYTES);
    }
}
