package org.wardrop.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.Names;
import org.wardrop.model.Problem;
import org.wardrop.routes.TurnFlow;

/** Judges link flows as a file gives them, in a problem of any kind, and says what they leave unchecked. */
public final class Audit {
    private final Feasibility feasibility;
    private final @Nullable Score score;
    private final List<String> unchecked;

    private final double overload;

    Audit(Feasibility feasibility, @Nullable Score score, List<String> unchecked) {
        this(feasibility, score, unchecked, 0);
    }

    Audit(Feasibility feasibility, @Nullable Score score, List<String> unchecked, double overload) {
        this.feasibility = feasibility;
        this.score = score;
        this.unchecked = unchecked;
        this.overload = overload;
    }

    /**
     * Checks all that {@link Judge#feasibility} does, class by class, and that the flows can do without banned turns.
     *
     * @param flows on each link, in car equivalents
     * @param byClass each class's flows in vehicles; ignored unless it has every class
     */
    public static Audit of(Problem problem, double[] flows, Map<String, double[]> byClass) {
        return ModelJudge.of(problem).audit(flows, byClass);
    }

    /**
     * The same with the flows of all classes on the turns, in car equivalents. They must add up to the link flows, and use no banned turn.
     * With them, a problem with turn penalties has a score.
     */
    public static Audit of(Problem problem, double[] flows, Map<String, double[]> byClass, List<TurnFlow> turns) {
        return ModelJudge.of(problem).audit(flows, byClass, Map.of("", turns));
    }

    /** The same flows under another model's score. It is not promised. */
    public Audit with(@Nullable Score other, List<String> stillUnchecked) {
        return new Audit(feasibility, other, stillUnchecked, overload);
    }

    /** Adds words to the fault, if there is one. */
    Audit explained(String words) {
        return feasibility.feasible()
                ? this
                : new Audit(
                        new Feasibility(false, feasibility.imbalance(), feasibility.reason() + "; " + words),
                        score,
                        unchecked,
                        overload);
    }

    /** Infeasible if there is a further fault. One that was found before comes first. */
    Audit unless(Optional<String> fault) {
        return fault.isEmpty() || !feasibility.feasible()
                ? this
                : new Audit(new Feasibility(false, feasibility.imbalance(), fault.get()), null, List.of(), overload);
    }

    /**
     * For stable dynamics, with each link's cost including its queue. An overload above a thousandth is infeasible. The score's
     * relative gap is the duality gap.
     */
    public static Audit ofStableDynamics(Problem problem, double[] flows, double[] costs) {
        return new StableDynamicsJudge(new BeckmannJudge(problem, false))
                .audit(flows, Map.of(Names.COSTS_COLUMN, costs));
    }

    /** Under stable dynamics, the largest share by which a flow exceeds its capacity; otherwise 0. */
    public double overload() {
        return overload;
    }

    /** The feasibility, as far as it could be checked. */
    public Feasibility feasibility() {
        return feasibility;
    }

    /** Empty if the flows do not determine it. It means nothing unless they are feasible. */
    public Optional<Score> score() {
        return Optional.ofNullable(score);
    }

    /** What could not be checked, and why. */
    public List<String> unchecked() {
        return unchecked;
    }
}
