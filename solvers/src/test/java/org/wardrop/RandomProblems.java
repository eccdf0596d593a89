package org.wardrop;

import java.util.Random;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Small unkind problems: free, constant, closed, parallel and one-way links, loops, closed zones and islands. */
public final class RandomProblems {
    private static final double[] POWERS = {0, 0.5, 1, 2.5, 4, 4, 4.3};

    private RandomProblems() {}

    public static Problem of(long seed) {
        Random random = new Random(seed);
        int nodes = 4 + random.nextInt(40);
        int zones = 2 + random.nextInt(Math.min(nodes - 2, 19));
        int island = random.nextBoolean() ? nodes + 1 : 2 + random.nextInt(nodes - 1);
        double free = random.nextDouble() / 2;
        boolean whole = random.nextBoolean();
        Network.Builder network = Network.builder().zones(zones).firstThruNode(1 + random.nextInt(zones + 3));
        network.link(1, 2, 50, 1, 9, 0.15, 4, 0);
        for (int count = nodes * (2 + random.nextInt(4)); count > 0; count--) {
            int from = 1 + random.nextInt(nodes);
            int to = 1 + random.nextInt(nodes);
            if ((from < island) != (to < island) && from > to) {
                continue;
            }
            double time = whole ? 1 + random.nextInt(3) : 0.1 + 5 * random.nextDouble();
            time = random.nextDouble() < free ? 0 : random.nextInt(30) == 0 ? Double.POSITIVE_INFINITY : time;
            double b = random.nextInt(5) == 0 ? 0 : 0.15 + random.nextDouble();
            double power = POWERS[random.nextInt(POWERS.length)];
            network.link(from, to, 20 + random.nextInt(80), 1, time, b, power, 0);
            if (random.nextBoolean() && (from < island) == (to < island)) {
                network.link(to, from, 20 + random.nextInt(80), 1, time, b, power, 0);
            }
        }
        Demand.Builder demand = Demand.builder().add(1, 2, 30);
        for (int count = 1 + random.nextInt(zones * zones); count > 0; count--) {
            demand.add(1 + random.nextInt(zones), 1 + random.nextInt(zones), 20 * random.nextDouble());
        }
        return Problem.builder(network.build(), demand.build())
                .dropUnreachable(true)
                .build();
    }

    /** The origin's trips alone, as a problem of its own. */
    public static Problem alone(Problem problem, int origin) {
        Network network = problem.network();
        Demand.Builder demand = Demand.builder();
        for (int pair = problem.firstPair(origin); pair < problem.endPair(origin); pair++) {
            demand.add(
                    network.nodeId(problem.originNode(origin)),
                    network.nodeId(problem.destinationNode(pair)),
                    problem.trips(pair));
        }
        return Problem.of(network, demand.build());
    }
}
