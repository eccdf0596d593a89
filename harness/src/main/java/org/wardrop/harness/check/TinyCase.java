package org.wardrop.harness.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wardrop.generate.City;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DelayFunction;
import org.wardrop.model.Demand;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.solver.Algorithm;

/**
 * A problem that one ordinary mistake gets wrong.
 *
 * @param lesson what an algorithm that fails here, and not on the first case, has probably overlooked
 */
record TinyCase(String name, String lesson, Problem problem) {
    /** Those that the algorithm says it solves. */
    static List<TinyCase> all(Algorithm algorithm) {
        List<TinyCase> cases = new ArrayList<>(List.of(
                of("two-routes", "", twoRoutes(), trips(1, 4, 300)),
                of(
                        "parallel-links",
                        "two links may have the same ends",
                        links("1 2 100 5 1 1; 1 2 100 8 1 1"),
                        trips(1, 2, 400)),
                of(
                        "closed-zones",
                        "no path may pass through a node that is not isThrough()",
                        links(
                                        "1 2 100 1 1 1; 2 3 100 1 1 1; 1 4 100 6 1 1; 4 3 100 6 1 1; 1 5 100 8 1 1; 5 3 100 8 1 1")
                                .zones(3)
                                .firstThruNode(4),
                        trips(1, 3, 200).add(1, 2, 30)),
                of(
                        "free-cycle",
                        "links may cost nothing, also round a cycle",
                        links("1 2 1 0 0 0; 2 3 1 0 0 0; 3 2 1 0 0 0; 2 4 100 5 1 1; 3 4 100 8 1 1"),
                        trips(1, 4, 400)),
                of(
                        "sparse-ids",
                        "a node's id is not its index",
                        links("7 5000000000 100 3 1 1; 5000000000 90 100 3 1 1; 7 90 100 9 1 1"),
                        trips(7, 90, 300)),
                of(
                        "route-drains",
                        "no flow may be negative: a step above 1 can make it so, and rounding can too",
                        links("1 2 100 1 0.7 2.5; 2 3 40 2 0.7 2.5; 1 3 400 9 0.1 2.5"),
                        trips(1, 3, 50).add(2, 3, 170)),
                of(
                        "constant-costs",
                        "a slope may be 0",
                        links("1 2 100 4 1 1; 1 2 1 10 0 0; 1 2 1 11 0 0"),
                        trips(1, 2, 400)),
                of(
                        "closed-link",
                        "a closed link costs infinity, and infinity times 0 is NaN",
                        twoRoutes().link(1, 4, 100, 1, Double.POSITIVE_INFINITY, 1, 1, 0),
                        trips(1, 4, 300)),
                of(
                        "toll-and-distance",
                        "problem.costs() has more in it than the BPR time",
                        twoRoutes().link(1, 4, 100, 10, 3, 1, 1, 40).costFactors(new CostFactors(0.2, 0.5)),
                        trips(1, 4, 300)),
                new TinyCase(
                        "system-optimum",
                        "under this objective problem.costs() gives marginal costs",
                        builder(twoRoutes(), trips(1, 4, 120))
                                .objective(Objective.SYSTEM)
                                .build()),
                new TinyCase(
                        "turn-penalty",
                        "turns are further links of context.problem(), with an infinite capacity",
                        builder(twoRoutes(), trips(1, 4, 300)).turn(0, 1, 6).build()),
                new TinyCase("city", "origins share links, and there are more of them than one sample holds", city())));
        if (algorithm.solvesAnyDelay()) {
            cases.add(new TinyCase(
                    "delay-and-preload",
                    "solvesAnyDelay() promises to take every cost from problem.costs()",
                    builder(twoRoutes(), trips(1, 4, 300))
                            .delay(0, DelayFunction.conical(4, 100, 4))
                            .preload(2, 150)
                            .build()));
        }
        if (algorithm.solvesClasses()) {
            cases.add(new TinyCase(
                    "classes",
                    "solvesClasses() promises vectors of problem.costs().size() entries",
                    Problem.builder(
                                    twoRoutes().link(1, 4, 100, 1, 3, 1, 1, 40).build(),
                                    List.of(
                                            TravelClass.of(
                                                    "hurried", trips(1, 4, 150).build()),
                                            TravelClass.of(
                                                            "thrifty",
                                                            trips(1, 4, 100).build())
                                                    .pce(2)
                                                    .costFactors(new CostFactors(0.5, 0))))
                            .build()));
        }
        if (algorithm.solvesStableDynamics()) {
            cases.add(new TinyCase(
                    "hard-capacity",
                    "solvesStableDynamics() promises flows within capacities, and queues()",
                    builder(twoRoutes(), trips(1, 4, 150)).stableDynamics(true).build()));
        }
        if (algorithm.solvesLogit()) {
            cases.add(new TinyCase(
                    "logit",
                    "solvesLogit() promises flows that equal the oracle's loading, and do not minimize Beckmann's objective",
                    builder(twoRoutes(), trips(1, 4, 300))
                            .model(Model.LOGIT)
                            .dispersion(0.2)
                            .build()));
        }
        return cases;
    }

    static Problem city() {
        City city = City.generate(20, 1);
        return Problem.of(city.network(), city.demand());
    }

    private static TinyCase of(String name, String lesson, Network.Builder network, Demand.Builder trips) {
        return new TinyCase(name, lesson, builder(network, trips).build());
    }

    private static Problem.Builder builder(Network.Builder network, Demand.Builder trips) {
        return Problem.builder(network.build(), trips.build());
    }

    private static Network.Builder twoRoutes() {
        return links("1 2 100 4 0.5 2; 2 4 100 4 0.5 2; 1 3 100 6 0.5 2; 3 4 100 6 0.5 2");
    }

    /** Each row has tail, head, capacity, free-flow time, b and power. */
    private static Network.Builder links(String rows) {
        Network.Builder network = Network.builder();
        for (String row : rows.split("; ", -1)) {
            double[] cells = Stream.of(row.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            network.link((long) cells[0], (long) cells[1], cells[2], 1, cells[3], cells[4], cells[5], 0);
        }
        return network;
    }

    private static Demand.Builder trips(long origin, long destination, double count) {
        return Demand.builder().add(origin, destination, count);
    }
}
