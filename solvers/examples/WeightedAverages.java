import java.util.List;
import org.wardrop.model.Problem;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/** Successive weighted averages: the flows are the mean of all loadings so far, the k-th weighted by k^power. */
public final class WeightedAverages implements Algorithm {
    private static final Parameter POWER = Parameter.positive("power", 2, "how strongly late loadings are favoured");

    @Override
    public String name() {
        return "mswa";
    }

    @Override
    public String description() {
        return "Successive weighted averages";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POWER);
    }

    /** It draws no random numbers, so one seed is enough. */
    @Override
    public boolean randomized() {
        return false;
    }

    @Override
    public Iterate start(Context context) {
        Iterate average = new Average(context);
        average.step(); // The first loading has all the weight: all-or-nothing at free flow.
        return average;
    }

    private static final class Average implements Iterate {
        private final Context context;
        private final double[] flows;
        private final double[] costs;
        private final double[] loading;
        private int loadings;
        private double totalWeight;

        Average(Context context) {
            this.context = context;
            flows = new double[context.problem().network().linkCount()];
            costs = new double[flows.length];
            loading = new double[flows.length];
        }

        @Override
        public void step() {
            Problem problem = context.problem();
            problem.costs().fill(flows, costs);
            context.oracle().customize(costs).load(problem.origins(), loading);

            loadings++;
            double weight = Math.pow(loadings, context.number(POWER));
            totalWeight += weight;
            for (int link = 0; link < flows.length; link++) {
                flows[link] += weight / totalWeight * (loading[link] - flows[link]);
            }
        }

        @Override
        public double[] flows() {
            return flows;
        }
    }
}
