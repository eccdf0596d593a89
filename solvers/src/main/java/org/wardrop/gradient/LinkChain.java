package org.wardrop.gradient;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.LinkDerivatives;
import org.wardrop.model.Network;

/** The chain rule from a link's cost and time to its values. */
public final class LinkChain {
    private interface Partial {
        double of(LinkDerivatives derivatives, int link, double flow);
    }

    private static final List<Partial> VALUES = List.of(
            LinkDerivatives::byCapacity,
            LinkDerivatives::byFreeFlowTime,
            LinkDerivatives::byB,
            LinkDerivatives::byPower);

    private LinkChain() {}

    /**
     * The derivatives of a sum by each road's values, as {@link Gradient} takes them.
     *
     * @param byCost its derivative by the cost that routes are chosen by
     * @param byTime its derivative by the time while all flows stay, and {@code byAddedCost} that by a cost which is no time
     */
    public static double[][] of(
            CompiledProblem problem, double[] flows, double[] byCost, double[] byTime, double[] byAddedCost) {
        LinkDerivatives cost = LinkDerivatives.ofCosts(problem.flat());
        LinkDerivatives time = LinkDerivatives.ofTimes(problem.flat());
        Stream<IntToDoubleFunction> values = VALUES.stream()
                .map(partial -> link -> (byCost[link] == 0 ? 0 : byCost[link] * partial.of(cost, link, flows[link]))
                        + (byTime[link] == 0 ? 0 : byTime[link] * partial.of(time, link, flows[link])));
        Network roads = problem.given().network();
        return Stream.concat(Stream.<IntToDoubleFunction>of(link -> byCost[link] + byAddedCost[link]), values)
                .map(value -> IntStream.range(0, roads.linkCount())
                        .mapToDouble(link -> roads.isOpen(link) ? value.applyAsDouble(link) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }
}
