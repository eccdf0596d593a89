package org.wardrop.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.measure.ModelRules;
import org.wardrop.model.Capability;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.InputException;
import org.wardrop.model.Names;
import org.wardrop.model.Problem;
import org.wardrop.routing.Oracle;
import org.wardrop.routing.OriginFlows;
import org.wardrop.routing.Router;
import org.wardrop.state.StartLoader;
import org.wardrop.state.StartRoutes;

/** What an algorithm is given: the problem, the oracle, its parameters and its only source of chance. */
public final class Context {
    private static final int MOST_RECORDED = 50;

    final CompiledProblem compiled;
    final ModelRules rules;
    final Algorithm algorithm;

    final boolean keepOrigins;
    final boolean keepKnownOrigins;
    /** False for the context of the present trips, under demand that responds to cost. */
    final boolean outermost;
    /** Until the start point is made. A result that kept them would keep every earlier result of a chain of warm starts. */
    @Nullable
    Function<CompiledProblem, StartRoutes> start;

    private final Problem problem;
    private final Map<String, String> values;
    final int threads;
    private final boolean cold;
    private final Random random;
    private @Nullable Router router;
    private @Nullable Oracle oracle;
    private long ownSearches;

    /** The searches that count for nothing: those of one loading, or fewer if the start made fewer. */
    private long freeSearches;

    /** Under demand that responds to cost, the context of the present trips. Its searches count here. */
    private @Nullable Context inner;

    private final DoubleSupplier epochs;

    final Map<String, Double> recorded;

    Context(Problem problem, Settings settings, boolean cold) {
        this.cold = cold;
        outermost = true;
        recorded = new LinkedHashMap<>();
        keepOrigins = settings.keepOrigins;
        keepKnownOrigins = settings.keepKnownOrigins;
        start = settings.start;
        compiled = CompiledProblem.of(problem);
        this.problem = compiled.flat();
        rules = ModelRules.of(problem.model());
        algorithm = settings.algorithmFor(problem.model());
        Set<Capability> needed = problem.needs();
        if (start != null || keepOrigins) {
            needed.add(Capability.ORIGIN_FLOWS);
        }
        Algorithms.require(algorithm, needed);
        values = Algorithms.resolve(settings.algorithm, settings.values);
        threads = settings.threads;
        // Mixed first, because Random's first draws from neighbouring seeds are nearly the same.
        random = new Random(new SplittableRandom(settings.seed).nextLong());
        freeSearches = this.problem.originCount();
        epochs = () -> (double) Math.max(0, searches() - freeSearches) / Math.max(1, this.problem.originCount());
    }

    private Context(Context outer, Problem fixed, @Nullable Function<CompiledProblem, StartRoutes> start) {
        this.start = start;
        cold = outer.cold;
        outermost = false;
        recorded = outer.recorded;
        keepOrigins = true;
        keepKnownOrigins = false;
        compiled = CompiledProblem.of(fixed);
        problem = compiled.flat();
        rules = outer.rules;
        algorithm = outer.algorithm;
        values = outer.values;
        threads = outer.threads;
        random = outer.random;
        epochs = outer::epochs;
    }

    /** Finds the start point. */
    Iterate begin() {
        return compiled.given().demandModel().responds() ? new DemandLoop(this) : startAlgorithm();
    }

    Iterate startAlgorithm() {
        Iterate started = algorithm.start(this);
        if (algorithm.tracksOrigins() && keepsOrigins() && !(started instanceof OriginIterate)) {
            throw new InputException(
                    algorithm.name() + " says that it tracks origins, so its start must return an OriginIterate");
        }
        return started;
    }

    /** The context in which the same run goes on with other trips. */
    Context forFixedDemand(Problem fixed, @Nullable Function<CompiledProblem, StartRoutes> from) {
        ownSearches += inner == null ? 0 : inner.searches();
        inner = new Context(this, fixed, from);
        return inner;
    }

    /** The problem whose trips the present flows carry. Its demand is fixed. */
    CompiledProblem assigned() {
        return inner == null ? compiled : inner.compiled;
    }

    /** The problem together with the one that its user built. It is not promised. */
    public CompiledProblem compiled() {
        return compiled;
    }

    public int threads() {
        return threads;
    }

    public Problem problem() {
        return problem;
    }

    /** The oracle that the user chose. The first call prepares it, on the algorithm's clock. */
    public Oracle oracle() {
        if (oracle == null) {
            boolean hierarchy = !text(Algorithms.ORACLE).equals(Router.DIJKSTRA);
            if (hierarchy && !compiled.isVariant() && start == null) {
                // A solve from scratch always pays for the ordering, so that its seconds do not depend on earlier
                // solves.
                Router.orderHierarchy(problem);
            }
            router = hierarchy ? newHierarchy(problem) : Router.dijkstra(problem, threads);
            oracle = rules.oracle(compiled, router, this::countSearches);
        }
        return oracle;
    }

    Router newHierarchy(Problem flat) {
        return cold ? Router.coldHierarchy(flat, threads) : Router.hierarchy(flat, threads);
    }

    /**
     * The flows with which these origins start: those of the earlier solve that the run starts from, fitted to this problem, or else
     * all-or-nothing flows on the empty network. Call it only in {@link Algorithm#start}. An earlier {@code Metric} is then no longer valid.
     */
    public List<OriginFlows> startFlows(int[] origins) {
        Optional<StartLoader> earlier = warmStart();
        if (earlier.isPresent()) {
            return IntStream.of(origins).mapToObj(earlier.get()::flowsOf).toList();
        }
        double[] costs = new double[problem.costs().size()];
        problem.costs().fill(new double[costs.length], costs);
        return oracle().customize(costs).loadEach(origins);
    }

    /** Empty if the run starts from nothing. */
    public Optional<StartLoader> warmStart() {
        return Optional.ofNullable(start).map(routes -> new StartLoader(routes.apply(compiled), oracle()));
    }

    /** Whether {@link OriginIterate#flowsOf} will be called. */
    public boolean keepsOrigins() {
        return keepOrigins;
    }

    public Random random() {
        return random;
    }

    /** The one-to-all searches after the first loading, over the number of origins. */
    public double epochs() {
        return epochs.getAsDouble();
    }

    /** Counts one-to-all searches, or their like, that were made without the oracle, which counts its own. */
    public void countSearches(long count) {
        ownSearches += count;
    }

    /**
     * Adds a column to the trace, such as a step size. Each checkpoint has the last value that was given. The name is in lower case, and
     * may have digits and underscores after its first letter.
     */
    public void record(String name, double value) {
        if (recorded.replace(name, value) != null) {
            return;
        }
        if (!name.matches("[a-z][a-z0-9_]{0,39}") || Checkpoint.COLUMNS.contains(name)) {
            throw new InputException(algorithm.name() + " cannot record '" + Names.printable(name) + "': "
                    + (Checkpoint.COLUMNS.contains(name)
                            ? "Wardrop has a column of that name"
                            : "a name is a small letter, and then up to 39 small letters, digits or underscores"));
        }
        if (recorded.size() == MOST_RECORDED) {
            throw new InputException(algorithm.name() + " records more than " + MOST_RECORDED + " names");
        }
        recorded.put(name, value);
    }

    public double number(Parameter parameter) {
        return Double.parseDouble(text(parameter));
    }

    public int integer(Parameter parameter) {
        return Integer.parseInt(text(parameter));
    }

    public String text(Parameter parameter) {
        String value = values.get(parameter.name());
        if (value == null) {
            throw new IllegalArgumentException("the algorithm's parameters() do not list " + parameter.name());
        }
        return value;
    }

    void markStart() {
        freeSearches = Math.min(freeSearches, searches());
        start = null;
    }

    String oracleName() {
        return router == null ? "none" : router.name();
    }

    String kernelName() {
        return router == null ? "none" : router.kernel();
    }

    private long searches() {
        return ownSearches + (router == null ? 0 : router.searches()) + (inner == null ? 0 : inner.searches());
    }
}
