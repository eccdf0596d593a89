package org.wardrop.harness.run.plan;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.results.RunConfig;
import org.wardrop.harness.spec.AlgorithmSpec;
import org.wardrop.harness.spec.Conditions;
import org.wardrop.harness.spec.Program;
import org.wardrop.output.Budget;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioIdentity;

/**
 * One planned run.
 *
 * @param implementationSha256 hash of a plugin's jars or a program's files, else null
 * @param cost a guess at its seconds that depends on the spec and the dataset's size alone
 */
public record Task(
        String dataset,
        Scenario scenario,
        Conditions conditions,
        AlgorithmSpec algorithm,
        long seed,
        @Nullable String implementationSha256,
        double cost)
        implements Serializable {
    public static final int WARM_UP_ZONES = 60;

    public RunConfig config() {
        Budget budget = conditions.budget();
        Program program = algorithm.program();
        return new RunConfig(
                dataset,
                algorithm.name(),
                algorithm.labelled() ? algorithm.label() : null,
                algorithm.resolved(),
                seed,
                algorithm.threads(),
                new RunConfig.Budget(budget.seconds(), budget.epochs(), budget.gap()),
                new ScenarioIdentity(scenario).stored(),
                implementationSha256,
                program == null ? null : new RunConfig.Program(program.command(), targets(program)),
                conditions.heap(),
                conditions.cores(),
                conditions.cpuClock() ? "cpu" : null);
    }

    /** The program's ladder, ending at the budget's gap if there is one. */
    public List<Double> targets(Program program) {
        Double last = conditions.budget().gap();
        return last == null
                ? program.gaps()
                : Stream.concat(program.gaps().stream().filter(gap -> gap > last), Stream.of(last))
                        .toList();
    }

    /** What runs before the clock starts, in the words of the record. */
    public String warmUp() {
        double seconds = conditions.warmUpSeconds();
        if (conditions.sharesJvm()) {
            return "the earlier trials, in the same JVM";
        }
        return seconds == 0 || algorithm.program() != null
                ? "none"
                : seconds + " s of the same configuration on a generated city of " + WARM_UP_ZONES + " zones";
    }

    boolean isOf(String name) {
        return algorithm.answersTo(name);
    }

    public String describe() {
        return dataset + ", " + algorithm.label()
                + (algorithm.randomized()
                        ? ", seed " + seed
                        : conditions.repeats() > 1 || algorithm.rounds() > 1 ? ", repeat " + seed : "");
    }
}
