package org.wardrop.measure;

import java.util.Locale;
import java.util.Optional;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.Router;

/** Scores link flows, whoever made them, on a hierarchy of its own. One thread at a time may call it. */
public final class Judge {
    /** Flows that cost less than shortest paths would, by more than this share, cannot be serving the trips. */
    private static final double MOST_NEGATIVE_GAP = -1e-5;

    private final Problem problem;
    private final Oracle oracle;
    private final double[] costs;
    private final double[] shortest;

    public Judge(Problem problem) {
        this(problem, 1);
    }

    public Judge(Problem problem, int threads) {
        this.problem = problem;
        oracle = Router.hierarchy(problem, threads);
        costs = new double[problem.network().linkCount()];
        shortest = new double[costs.length];
    }

    /** The score is NaN if a flow or its cost is not finite. */
    public Score score(double[] flows) {
        requireOnePerLink(flows);
        LinkCosts linkCosts = problem.costs();
        linkCosts.fill(flows, costs);
        Sum objective = new Sum();
        for (int link = 0; link < flows.length; link++) {
            objective.add(linkCosts.integral(link, flows[link]));
        }
        double totalCost = Sum.ofProducts(flows, costs);
        if (!Double.isFinite(totalCost)) {
            return new Score(Double.NaN, Double.NaN, Double.NaN);
        }
        return new Score(objective.value(), totalCost, oracle.customize(costs).load(problem.origins(), shortest));
    }

    /**
     * Checks what link flows can show: signs, closed links and zones, conservation at every node, and that they cost no
     * less than shortest paths. Flows rounded to six digits or six decimals pass.
     */
    public Feasibility feasibility(double[] flows) {
        requireOnePerLink(flows);
        Conservation conservation = new Conservation(problem, flows);
        Optional<String> fault = linkFault(flows).or(conservation::fault).or(() -> costFault(flows));
        return new Feasibility(fault.isEmpty(), conservation.largestImbalance(), fault.orElse(""));
    }

    private Optional<String> linkFault(double[] flows) {
        Network network = problem.network();
        double slack = Conservation.slack(problem);
        for (int link = 0; link < flows.length; link++) {
            boolean open = network.isOpen(link);
            if (!Double.isFinite(flows[link]) || flows[link] < -slack || (!open && flows[link] != 0)) {
                return Optional.of((open ? "link " : "closed link ") + network.nodeId(network.tail(link)) + " to "
                        + network.nodeId(network.head(link)) + " has a flow of " + flows[link]);
            }
        }
        return Optional.empty();
    }

    private Optional<String> costFault(double[] flows) {
        Score score = score(flows);
        return score.relativeGap() < MOST_NEGATIVE_GAP
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the flows cost %.9g, less than the %.9g of shortest paths, so some trips do not reach their"
                                + " own destination",
                        score.totalCost(),
                        score.shortestPathCost()))
                : Optional.empty();
    }

    private void requireOnePerLink(double[] flows) {
        if (flows.length != costs.length) {
            throw new IllegalArgumentException(flows.length + " flows for " + costs.length + " links");
        }
    }
}
