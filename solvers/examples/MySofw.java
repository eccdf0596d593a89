import java.util.ArrayList;
import java.util.List;
import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.algorithm.parts.Sampler;
import org.wardrop.model.Problem;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Parameter;

/** Stochastic Origin Frank-Wolfe. It keeps each origin's flows, so it supports classes, warm starts and select link. */
public final class MySofw implements Algorithm {
    private static final Parameter ALPHA =
            Parameter.fraction("alpha", 0.1, "the share of origins sampled in each step");

    @Override
    public String name() {
        return "my-sofw";
    }

    @Override
    public String description() {
        return "Stochastic Origin Frank-Wolfe";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(ALPHA);
    }

    @Override
    public boolean solvesClasses() {
        return true;
    }

    @Override
    public boolean solvesAnyDelay() {
        return true;
    }

    @Override
    public boolean tracksOrigins() {
        return true;
    }

    @Override
    public Iterate start(Context context) {
        Problem problem = context.problem();
        Sampler sampler = Sampler.uniform(problem.originCount(), context.number(ALPHA), context.random());
        LineSearch search = new LineSearch(problem);
        List<OriginFlows> own = new ArrayList<>(context.startFlows(problem.origins()));
        double[] flows = new double[problem.costs().size()];
        own.forEach(origin -> origin.addTo(flows, 1));

        return new OriginIterate() {
            @Override
            public void step() {
                // Sample some origins, and route only their trips at the present costs.
                int[] sample = sampler.draw();
                double[] costs = new double[flows.length];
                problem.costs().fill(flows, costs);
                List<OriginFlows> targets = context.oracle().customize(costs).loadEach(sample);

                // Move their flows toward those routes, as far as the objective falls.
                double[] direction = new double[flows.length];
                for (int at = 0; at < sample.length; at++) {
                    targets.get(at).addTo(direction, 1);
                    own.get(sample[at]).addTo(direction, -1);
                }
                double step = search.bestStep(flows, direction);
                context.record("step", step);
                for (int at = 0; at < sample.length; at++) {
                    own.set(sample[at], own.get(sample[at]).toward(targets.get(at), step));
                }
                for (int link = 0; link < flows.length; link++) {
                    flows[link] = Math.max(0, flows[link] + step * direction[link]);
                }
            }

            @Override
            public double[] flows() {
                return flows;
            }

            @Override
            public OriginFlows flowsOf(int origin) {
                return own.get(origin);
            }
        };
    }
}
