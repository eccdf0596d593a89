package org.wardrop.harness.micro;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wardrop.Wardrop;
import org.wardrop.measure.Judge;
import org.wardrop.measure.Score;
import org.wardrop.model.Problem;
import org.wardrop.model.TripSpreader;
import org.wardrop.routing.Router;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;

/** The dataset with its trips spread over all nodes, so that each origin has few of them. */
@State(Scope.Benchmark)
public class Origins {
    private static final int TRIPS_PER_NODE = 10;

    private Problem problem;
    private double[] flows;
    private double[] costs;
    private Router oracle;
    private Judge judge;

    /** The number of threads of a solve. */
    @State(Scope.Benchmark)
    public static class Team {
        @Param("1")
        public int threads = 1;
    }

    @Setup
    public void spread(BenchmarkProblem subject) {
        problem = TripSpreader.spread(
                subject.problem, TRIPS_PER_NODE * subject.problem.network().nodeCount());
        Result congested = Wardrop.solve(problem, Settings.of("fw").maxEpochs(2));
        flows = congested.flows();
        costs = congested.costs();
        oracle = Router.hierarchy(problem, 1);
        judge = new Judge(problem);
    }

    @Benchmark
    public Score judging() {
        return judge.score(flows);
    }

    /** Nearly all of an epoch of {@code fw}. */
    @Benchmark
    public double loading() {
        return oracle.customize(costs).load(problem.origins(), new double[flows.length]);
    }

    @Benchmark
    public Result solve(Team team) {
        return Wardrop.solve(problem, Settings.defaults().threads(team.threads));
    }
}
