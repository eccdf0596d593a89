package org.wardrop.harness.micro;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wardrop.Wardrop;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.Adjacency;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** What the features of a planner's model cost: each is a whole solve to a gap of 1e-8, with the default algorithm. */
@State(Scope.Benchmark)
public class Models {
    private static final double TOLL_FACTOR = 0.055;

    /** Each of the model's problems, which is built off the clock.  */
    @Param({"plain", "classes", "turns", "logit"})
    public String model = "";

    @Param("1")
    public int threads;

    private Problem problem;

    @Setup
    public void build(BenchmarkProblem subject) {
        Network network = subject.problem.network();
        Demand demand = ClassLayers.served(subject.problem).build();

        problem = switch (model) {
            case "classes" -> threeClasses(network, demand);
            case "turns" -> withTurns(plain(network, demand), network).build();
            case "logit" -> plain(network, demand).build().withDispersion(1);
            default -> plain(network, demand).build();
        };
    }

    @Benchmark
    public Result solve() {
        return Wardrop.solve(problem, Settings.defaults().threads(threads));
    }

    private static Problem.Builder plain(Network network, Demand demand) {
        return Problem.builder(network, demand).costFactors(new CostFactors(TOLL_FACTOR, 0));
    }

    /** Each has a third of every pair's trips, and minds tolls half as much, as much, or twice as much. */
    private static Problem threeClasses(Network network, Demand demand) {
        Demand third = Pairs.scaled(demand, 1.0 / 3);
        return Problem.builder(
                        network,
                        IntStream.range(0, 3)
                                .mapToObj(at -> TravelClass.of("class" + at, third)
                                        .costFactors(new CostFactors(Math.scalb(TOLL_FACTOR, at - 1), 0)))
                                .toList())
                .build();
    }

    /** No U-turns, and at every tenth node half a minute for one turn. */
    private static Problem.Builder withTurns(Problem.Builder problem, Network network) {
        Adjacency in = network.inLinks();
        Adjacency out = network.outLinks();
        for (int node = 0; node < network.nodeCount(); node += 10) {
            if (in.end(node) > in.first(node)) {
                int from = in.link(in.end(node) - 1);
                IntStream.range(out.first(node), out.end(node))
                        .map(out::link)
                        .filter(to -> network.head(to) != network.tail(from))
                        .max()
                        .ifPresent(to -> problem.turn(from, to, 0.5));
            }
        }
        return problem.banUTurns(true).dropUnreachable(true);
    }
}
