package org.wardrop.logit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Lists every route that the manual allows, link by link on the given network. It shares nothing with the model's own code. */
final class RouteListing {
    private final Problem problem;
    private final CompiledProblem turns;
    private final Network network;
    private final double dispersion;
    private final double[] measured;
    private final double[] costs;

    /** How far a place is from the origin, and the fewest links on a shortest way there. */
    private record Reach(double cost, int links) {
        static final Reach NEVER = new Reach(Double.POSITIVE_INFINITY, 0);

        boolean ties(Reach other) {
            return Math.abs(cost - other.cost) <= 1e-9 * Math.min(cost, other.cost);
        }

        Reach orBetter(Reach other) {
            return (ties(other) ? other.links < links : other.cost < cost) ? other : this;
        }

        Reach after(double more) {
            return new Reach(cost + more, links + 1);
        }
    }

    RouteListing(Problem problem, int layer, double[] measuredAt, double[] flows) {
        this.problem = problem;
        turns = CompiledProblem.of(problem);
        network = problem.network();
        dispersion = problem.dispersion(layer);
        measured = costs(layer, measuredAt);
        costs = costs(layer, flows);
    }

    private double[] costs(int layer, double[] flows) {
        return IntStream.range(0, flows.length)
                .mapToDouble(link -> problem.costs().cost(link, flows[link])
                        + problem.layers().fixedCost(layer, link))
                .toArray();
    }

    private double penalty(int from, int to) {
        return network.head(from) == network.tail(to) ? turns.turnPenalty(from, to) : Double.POSITIVE_INFINITY;
    }

    Map<List<Integer>, Double> shares(long origin, long destination) {
        double expected = expectedCost(origin, destination);
        Map<List<Integer>, Double> routes = routes(network.node(origin), network.node(destination));
        routes.replaceAll((route, cost) -> Math.exp(dispersion * (expected - cost)));
        return routes;
    }

    double expectedCost(long origin, long destination) {
        return origin == destination
                ? 0
                : -Math.log(routes(network.node(origin), network.node(destination)).values().stream()
                                .mapToDouble(cost -> Math.exp(-dispersion * cost))
                                .sum())
                        / dispersion;
    }

    private Map<List<Integer>, Double> routes(int root, int end) {
        Map<List<Integer>, Double> routes = new HashMap<>();
        if (root == end) {
            return routes;
        }
        // The start of each link, with the turn into it made.
        Reach[] starts = IntStream.range(0, costs.length)
                .mapToObj(link -> network.tail(link) == root ? new Reach(0, 0) : Reach.NEVER)
                .toArray(Reach[]::new);
        Reach arrival = Reach.NEVER;
        for (int round = 0; round < costs.length; round++) {
            for (int from = 0; from < costs.length; from++) {
                for (int to = 0; to < costs.length; to++) {
                    starts[to] = starts[to].orBetter(starts[from].after(measured[from] + penalty(from, to)));
                }
                arrival = network.head(from) == end ? arrival.orBetter(starts[from].after(measured[from])) : arrival;
            }
        }
        for (int link = 0; link < costs.length; link++) {
            if (network.tail(link) == root) {
                extend(List.of(link), costs[link], starts, end, arrival, routes);
            }
        }
        return routes;
    }

    private void extend(
            List<Integer> route,
            double cost,
            Reach[] starts,
            int end,
            Reach arrival,
            Map<List<Integer>, Double> routes) {
        int last = route.get(route.size() - 1);
        if (network.head(last) == end && leadsAway(starts[last], measured[last], arrival)) {
            routes.put(route, cost);
        }
        for (int next = 0; next < costs.length; next++) {
            if (leadsAway(starts[last], measured[last] + penalty(last, next), starts[next])) {
                extend(
                        Stream.concat(route.stream(), Stream.of(next)).toList(),
                        cost + penalty(last, next) + costs[next],
                        starts,
                        end,
                        arrival,
                        routes);
            }
        }
    }

    private static boolean leadsAway(Reach tail, double cost, Reach head) {
        return Double.isFinite(cost)
                && (tail.ties(head) ? tail.after(cost).ties(head) && head.links > tail.links : head.cost > tail.cost);
    }
}
