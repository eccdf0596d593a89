import java.util.List;
import org.wardrop.model.Problem;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/** Frank-Wolfe with the step 2 / (k + 2), and a choice of ordinary bugs. It does not say what it stores. */
public final class Buggy implements Algorithm {
    private static final Parameter BUG =
            Parameter.choice("bug", List.of("none", "empty-start", "never-full", "nine-tenths", "no-tolls", "own-dice", "no-search", "crash", "hang", "divide", "frozen"), "what is wrong");

    @Override
    public String name() {
        return "buggy";
    }

    @Override
    public String description() {
        return "Frank-Wolfe with a bug";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(BUG);
    }

    @Override
    public boolean randomized() {
        return false;
    }

    @Override
    public Iterate start(Context context) {
        String bug = context.text(BUG);
        Problem problem = context.problem();
        double[] flows = new double[problem.network().linkCount()];
        double[] costs = new double[flows.length];
        double[] loading = new double[flows.length];
        Iterate iterate = new Iterate() {
            private int steps = bug.equals("never-full") ? 1 : 0;

            @Override
            public void step() {
                problem.costs().fill(flows, costs);
                if (bug.equals("no-search") && steps > 0) {
                    return;
                }
                while (bug.equals("hang") && !Thread.interrupted()) {
                    Thread.onSpinWait();
                }
                for (int link = 0; link < costs.length; link++) {
                    costs[link] -= bug.equals("no-tolls") ? problem.costFactors().toll() * problem.network().toll(link) : 0;
                    costs[link] *= bug.equals("own-dice") ? 1 + Math.random() / (steps + 1) / (steps + 1) : 1;
                    costs[bug.equals("crash") ? (int) problem.network().nodeId(0) - 1 : 0] += 0;
                }
                context.oracle().customize(costs).load(problem.origins(), loading);
                int divisor = bug.equals("divide") && steps == 2 ? 0 : 1;
                double step = bug.equals("frozen") && steps > 2 ? 0 : 2.0 / (steps++ + 2 / divisor);
                for (int link = 0; link < flows.length; link++) {
                    flows[link] += step * ((bug.equals("nine-tenths") ? 0.9 : 1) * loading[link] - flows[link]);
                }
            }

            @Override
            public double[] flows() {
                return flows;
            }
        };
        if (!bug.equals("empty-start") && !bug.equals("never-full")) {
            iterate.step();
        }
        return iterate;
    }
}
