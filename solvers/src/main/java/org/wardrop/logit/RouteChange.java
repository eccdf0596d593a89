package org.wardrop.logit;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wardrop.model.LinkMatch;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Result;

/** Each problem has its own efficient links, so a small change in a network can add or remove routes on roads that it did not touch. */
public final class RouteChange {
    /** Losing a share p of a pair's trips raises its expected least cost by -log(1 - p) / dispersion, which is below twice p / dispersion up to p = 0.8. */
    private static final double CAUTION = 2;

    private RouteChange() {}

    /** About the most that such routes can change the sum of all vehicles' expected least costs. Both results are of the logit model. */
    public static double costBetween(Result one, Result other) {
        Side first = new Side(one);
        Side second = new Side(other);
        return CAUTION * (first.costOfRoutesNotIn(second) + second.costOfRoutesNotIn(first));
    }

    private static final class Side {
        private final Problem problem;
        private final IntFunction<OriginFlows> flows;
        /** By the names of their class and node. */
        private final Map<List<String>, Integer> origins = new LinkedHashMap<>();

        Side(Result result) {
            problem = result.assigned().given();
            LogitLoading loading = new LogitLoading(result.assigned(), 1, false);
            flows = loading.byOrigin(loading.costsAt(result.vector()));
            for (int origin : problem.origins()) {
                origins.put(
                        List.of(
                                problem.layers().name(problem.layers().layerOf(origin)),
                                problem.network().nodeName(problem.originNode(origin))),
                        origin);
            }
        }

        /** Counts each origin's flow on the roads that are open on both sides, and that it does not use on the other. */
        double costOfRoutesNotIn(Side other) {
            int[] theirs = LinkMatch.formers(other.problem.network(), problem.network());
            Sum cost = new Sum();
            origins.forEach((name, origin) -> {
                Integer same = other.origins.get(name);
                if (same == null) {
                    return;
                }
                BitSet used = new BitSet();
                OriginFlows there = other.flows.apply(same);
                IntStream.range(0, there.size()).map(there::link).forEach(used::set);
                int layer = problem.layers().layerOf(origin);
                OriginFlows here = flows.apply(origin);
                for (int entry = 0; entry < here.size() && here.link(entry) < theirs.length; entry++) {
                    int link = theirs[here.link(entry)];
                    if (link != LinkMatch.NONE && other.problem.network().isOpen(link) && !used.get(link)) {
                        cost.add(here.flow(entry) / problem.layers().pce(layer) / problem.dispersion(layer));
                    }
                }
            });
            return cost.value();
        }
    }
}
