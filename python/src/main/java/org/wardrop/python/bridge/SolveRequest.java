package org.wardrop.python.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.InputException;
import org.wardrop.model.Message;
import org.wardrop.model.Problem;
import org.wardrop.output.Budget;
import org.wardrop.output.SolveEnding;
import org.wardrop.plugin.PluginJars;
import org.wardrop.python.plugin.PythonAlgorithm;
import org.wardrop.python.plugin.PythonHost;
import org.wardrop.routing.Router;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Algorithms;
import org.wardrop.solver.Batch;
import org.wardrop.solver.BatchException;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Driver;
import org.wardrop.solver.Result;
import org.wardrop.solver.Settings;
import org.wardrop.state.SavedState;

/** How Python wants problems solved. It never changes, so a loop can use one for all its solves. */
public final class SolveRequest {

    private final Settings settings;
    private final @Nullable Double target;
    private final @Nullable Boolean keepOrigins;
    private final boolean choosesThreads;

    private SolveRequest(
            Settings settings, @Nullable Double target, @Nullable Boolean keepOrigins, boolean choosesThreads) {
        this.choosesThreads = choosesThreads;

        this.settings = settings;
        this.target = target;
        this.keepOrigins = keepOrigins;
    }

    /**
     * Checks the settings.
     *
     * @param algorithm a name; with a starter, the JSON of a {@link PythonAlgorithm}
     * @param keepOrigins null to keep them if the algorithm has them anyway
     */
    public static Call of(
            @Nullable String algorithm,
            PythonHost.@Nullable Starter starter,
            String[] jars,
            Map<String, String> parameters,
            long seed,
            @Nullable Integer threads,
            @Nullable Double gap,
            @Nullable Double maxEpochs,
            @Nullable Double maxSeconds,
            @Nullable Boolean keepOrigins) {
        return new Call(call -> {
            Algorithm chosen = jars.length > 0
                    ? inJars(jars, algorithm)
                    : algorithm == null
                            ? null
                            : starter == null
                                    ? Algorithms.load().named(algorithm)
                                    : PythonAlgorithm.of(algorithm).startedBy(starter);
            Settings settings = (chosen == null ? Settings.defaults() : Settings.of(chosen))
                    .seed(seed)
                    .threads(Objects.requireNonNullElse(
                            threads,
                            starter == null && jars.length == 0
                                    ? Runtime.getRuntime().availableProcessors()
                                    : 1))
                    .set(parameters);
            Double target = SolveEnding.target(gap, maxEpochs, maxSeconds);
            return new SolveRequest(
                    new Budget(maxSeconds, maxEpochs, target).limit(settings),
                    target,
                    keepOrigins,
                    threads == null && starter == null && jars.length == 0);
        });
    }

    /** Jars with only one algorithm need no name. */
    private static Algorithm inJars(String[] jars, @Nullable String name) {
        List<Algorithm> found =
                PluginJars.algorithmsIn(Stream.of(jars).map(Path::of).toList());
        return found.stream()
                .filter(each -> name == null ? found.size() == 1 : each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(String.join(", ", jars)
                        + (name == null ? " has several algorithms" : " has no algorithm '" + name + "'")
                        + "; name one of " + found.stream().map(Algorithm::name).collect(Collectors.joining(", "))));
    }

    /** The start is a {@link Solution}, the path of a saved state, or null. */
    public Call solve(OpenProblem problem, @Nullable Object start, boolean reports) {
        return new Call(call -> {
            Settings own = startingFrom(start)
                    .apply(
                            choosesThreads
                                    ? settings.threads(Router.usefulThreads(problem.loaded.problem()))
                                    : settings);
            Consumer<Checkpoint> listener = at -> {
                call.pulse();
                if (reports) {
                    call.tell("checkpoint", Solution.row(at));
                }
            };
            return run(problem, own, start != null, listener, text -> call.tell("shortfall", text));
        });
    }

    /** Each problem has a start, and gives one event with its outcome, in the order in which they end. */
    public Call solveAll(OpenProblem[] problems, @Nullable Object[] starts) {
        return new Call(call -> {
            try {
                Map<Object, UnaryOperator<Settings>> read = new HashMap<>();
                List<UnaryOperator<Settings>> from = Stream.of(starts)
                        .map(start -> read.computeIfAbsent(start, SolveRequest::startingFrom))
                        .toList();
                var unused = Batch.run(problems.length, settings, (index, each) -> {
                    try {
                        List<Message> shortfalls = new ArrayList<>();
                        Solution solution = run(
                                problems[index],
                                from.get(index).apply(each),
                                starts[index] != null,
                                at -> {},
                                shortfalls::add);
                        call.tell("outcome", new Outcome(index, new Call.Event("value", solution), shortfalls));
                        return solution.result;
                    } catch (RuntimeException | Error error) {
                        call.tell("outcome", new Outcome(index, Call.Event.of(error), List.of()));
                        throw error;
                    }
                });
                return true;
            } catch (BatchException alreadyTold) {
                return false;
            }
        });
    }

    /** How one solve of a batch ended. It has no shortfalls if it got as far as was asked. */
    public record Outcome(int index, Call.Event event, List<Message> shortfalls) {}

    private static UnaryOperator<Settings> startingFrom(@Nullable Object start) {
        if (start instanceof Solution base) {
            if (!base.result.hasOrigins()) {
                throw new InputException("the start did not keep each origin's flows; solve it with keep_origins=True");
            }
            return given -> given.start(base.result);
        }
        SavedState state = start == null ? null : SavedState.read(Path.of(start.toString()));
        return given -> state == null ? given : given.start(state);
    }

    private Solution run(
            OpenProblem problem,
            Settings given,
            boolean hasStart,
            Consumer<Checkpoint> listener,
            Consumer<Message> shortfalls) {
        Problem solved = problem.loaded.problem();
        ProblemSource source = problem.source;
        Settings started =
                hasStart || source.start() == null ? given : given.start(SavedState.read(Path.of(source.start())));
        boolean keeps =
                Boolean.TRUE.equals(keepOrigins) || !source.selectLinks().isEmpty();
        boolean keepsKnown = keepOrigins == null || solved.classes().size() > 1;
        Result result = Driver.run(
                solved, keeps ? started.keepOrigins() : keepsKnown ? started.keepKnownOrigins() : started, listener);
        Algorithm algorithm = started.algorithmFor(solved.model());
        SolveEnding ending = new SolveEnding(algorithm.name(), result, target);
        if (ending.failure().isPresent()) {
            throw new NoSolutionException(new Message(ending.failure().get()));
        }
        ending.shortfall().ifPresent(shortfalls);
        ending.warnings().forEach(shortfalls);
        Settings repeat = started.keepOrigins()
                .maxSeconds(Double.POSITIVE_INFINITY)
                .maxEpochs(result.last().epochs());
        return new Solution(problem, ending, algorithm.tracksOrigins() && !result.hasOrigins() ? repeat : null);
    }
}
