package org.wardrop.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.LinkCosts;
import org.wardrop.model.Model;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.Router;
import org.wardrop.routing.ShortestPathCost;

/** Scores link flows, whoever made them, with shortest paths of its own. One thread at a time may call it. Link flows
 * alone do not tell all about a problem with classes or turns; {@link Audit} takes those. */
public final class Judge {
    /** Flows that cost less than shortest paths would, by more than this share, cannot be serving the trips. */
    static final double ROUNDED_SHORTFALL = 1e-5;

    final Problem problem;
    final Oracle oracle;
    private final boolean hasTurnRules;
    private final double[] costs;
    private final List<Conservation> conservations;
    private final ClassLayers layers;
    private final double[] emptyCosts;
    /** The most by which a link's flow differed from the sum of its classes'. */
    private double unsummed;

    private double leastEmptyCost = Double.NaN;

    public Judge(Problem problem) {
        this(problem, 1);
    }

    public Judge(Problem problem, int threads) {
        this(CompiledProblem.of(problem), flat -> Router.hierarchy(flat, threads));
        if (problem.isStableDynamics()) {
            throw new IllegalArgumentException("flows of stable dynamics need their queues; Audit judges them");
        }
        if (problem.model() == Model.LOGIT) {
            throw new IllegalArgumentException("the logit model has a gap of its own; Audit judges its flows");
        }
    }

    Judge(CompiledProblem compiled, Function<Problem, Router> router) {
        problem = compiled.requireFixedDemand("Audit judges such flows").flat();
        hasTurnRules = compiled.hasTurnRules();
        oracle = router.apply(problem).oracle();
        layers = problem.layers();
        costs = new double[problem.costs().size()];
        conservations = IntStream.range(0, layers.count())
                .mapToObj(layer -> new Conservation(problem, layer))
                .toList();
        emptyCosts = new double[costs.length];
        problem.costs().fill(new double[costs.length], emptyCosts);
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
        return new Score(objective.value(), totalCost, ShortestPathCost.of(problem, oracle, costs));
    }

    /**
     * Checks what link flows can show: signs, closed links and zones, conservation at every node, and that they cost no
     * less than shortest paths. Flows rounded to six digits or six decimals pass.
     */
    public Feasibility feasibility(double[] flows) {
        return feasibility(flows, score(flows));
    }

    Feasibility feasibility(double[] flows, Score score) {
        conservations.forEach(each -> each.measure(flows));
        Optional<String> fault = linkFault(flows)
                .or(() -> sumFault(flows))
                .or(() -> conservations.stream()
                        .flatMap(each -> each.fault().stream())
                        .findFirst())
                .or(() -> costFault("", score.totalCost(), score.shortestPathCost()))
                .or(() -> emptyCostFault(flows));
        return new Feasibility(
                fault.isEmpty(),
                conservations.stream()
                        .mapToDouble(Conservation::largestImbalance)
                        .max()
                        .orElseThrow(),
                fault.orElse(""));
    }

    /** The share of all trips that the flows checked last do not account for. */
    double unaccountedShare() {
        return conservations.stream()
                        .mapToDouble(Conservation::unaccountedShare)
                        .sum()
                + unsummed / Math.max(Double.MIN_NORMAL, problem.totalTrips());
    }

    private Optional<String> linkFault(double[] flows) {
        Network network = problem.network();
        double slack = conservations.get(0).slack();
        for (int entry = 0; entry < flows.length; entry++) {
            if (!Double.isFinite(flows[entry]) || flows[entry] < -slack || (isClosed(entry) && flows[entry] != 0)) {
                int link = entry % network.linkCount();
                String whose = link == entry ? "" : "class " + layers.name(entry / network.linkCount() - 1) + ": ";
                return Optional.of(
                        whose + (!isClosed(entry) ? "link " : link == entry ? "closed link " : "banned link ")
                                + Names.ofLink(network, link) + " has a flow of " + flows[entry]);
            }
        }
        return Optional.empty();
    }

    boolean isClosed(int entry) {
        return emptyCosts[entry] == Double.POSITIVE_INFINITY;
    }

    private Optional<String> sumFault(double[] flows) {
        unsummed = 0;
        for (int link = 0; layers.named() && link < problem.network().linkCount(); link++) {
            double sum = 0;
            for (int layer = 0; layer < layers.count(); layer++) {
                sum += flows[layers.offset(layer) + link];
            }
            unsummed = Math.max(unsummed, Math.abs(sum - flows[link]));
            if (Math.abs(sum - flows[link]) > conservations.get(0).slack() + 2 * Conservation.RELATIVE_SLACK * sum) {
                return Optional.of("link " + Names.ofLink(problem.network(), link) + " has a flow of " + flows[link]
                        + ", but its classes add up to " + sum + " car equivalents");
            }
        }
        return Optional.empty();
    }

    /**
     * Where each zone sends as many trips as it receives, a part of the demand conserves flow too, and its own
     * congestion can hide that it costs too little. On an empty network it cannot.
     */
    private Optional<String> emptyCostFault(double[] flows) {
        if (Double.isNaN(leastEmptyCost)) {
            leastEmptyCost = ShortestPathCost.of(problem, oracle, emptyCosts);
        }
        return costFault("at free-flow times ", Sum.ofProducts(flows, emptyCosts), leastEmptyCost);
    }

    static Optional<String> costFault(String when, double cost, double least) {
        return least - cost > ROUNDED_SHORTFALL * cost ? Optional.of(tooCheap(when, cost, least)) : Optional.empty();
    }

    static String tooCheap(String when, double cost, double least) {
        return String.format(
                Locale.ROOT,
                "%sthe flows cost %.13g, less than the %.13g of shortest paths, so some trips are missing or do not reach their own destination",
                when,
                cost,
                least);
    }

    private void requireOnePerLink(double[] flows) {
        if (flows.length != costs.length) {
            throw new IllegalArgumentException(flows.length + " flows for " + costs.length + " links"
                    + (layers.named() || hasTurnRules
                            ? ", turns and classes; Audit judges such a problem from its link flows"
                            : ""));
        }
    }
}
