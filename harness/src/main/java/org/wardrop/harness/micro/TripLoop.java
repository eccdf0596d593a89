package org.wardrop.harness.micro;

import java.nio.file.Path;
import java.util.Arrays;
import org.wardrop.Wardrop;
import org.wardrop.model.Demand;
import org.wardrop.model.Problem;
import org.wardrop.solver.Settings;

/** The loop that {@code python/benchmarks/loops.py} runs in Python, here on the Java API, to show what Python adds to it. */
public final class TripLoop {
    private final Problem problem;
    private final Settings settings;

    public TripLoop(String networkFile, String tripsFile, double gap) {
        problem = Wardrop.load(Path.of(networkFile), Path.of(tripsFile));
        Settings asked = Settings.defaults().gap(gap);
        settings = asked.start(Wardrop.solve(problem, asked.keepOrigins()));
    }

    /** Solves a variant for each matrix, and returns the sum of all their link flows. */
    public double run(double[][][] matrices) {
        double sum = 0;
        for (double[][] matrix : matrices) {
            Demand.Builder trips = Demand.builder();
            for (int from = 0; from < matrix.length; from++) {
                for (int to = 0; to < matrix.length; to++) {
                    trips.add(problem.zoneId(from), problem.zoneId(to), matrix[from][to]);
                }
            }
            sum += Arrays.stream(Wardrop.solve(problem.withDemand(trips.build()), settings)
                            .flows())
                    .sum();
        }
        return sum;
    }
}
