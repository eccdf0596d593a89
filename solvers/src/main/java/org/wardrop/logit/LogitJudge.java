package org.wardrop.logit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wardrop.measure.Audit;
import org.wardrop.measure.BeckmannJudge;
import org.wardrop.measure.Judgement;
import org.wardrop.measure.ModelJudge;
import org.wardrop.measure.Score;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.model.Sum;
import org.wardrop.routes.TurnFlow;
import org.wardrop.routing.Router;

/** Loads the trips at the flows' costs, and measures how far that is from the flows. The total flows on the roads are enough for that. */
final class LogitJudge implements ModelJudge {
    private final CompiledProblem compiled;
    private final LogitLoading loading;
    /** It checks that the flows carry the trips. */
    private final BeckmannJudge plain;

    LogitJudge(CompiledProblem compiled, Function<Problem, Router> router) {
        this.compiled = compiled;
        Router own = router.apply(compiled.flat());
        loading = new LogitLoading(compiled, own.threads(), false);
        plain = new BeckmannJudge(compiled, flat -> own, true);
    }

    @Override
    public Judgement rule(double[] flows, Supplier<double[]> queues, CompiledProblem assigned) {
        Judgement carried = plain.rule(flows);
        return carried.feasibility().feasible() ? carried.with(score(flows)) : carried;
    }

    private Score score(double[] flows) {
        double[] vector = Arrays.copyOf(flows, loading.problem.costs().size());
        double[] costs = loading.costsAt(vector);
        double[] loaded = new double[vector.length];
        double expected = loading.load(costs, loading.problem.origins(), loaded);
        return new Score(
                loading.objective(vector, costs, expected),
                Sum.ofProducts(flows.length == vector.length ? flows : loaded, costs),
                Double.NaN,
                loading.gap(vector, loaded));
    }

    @Override
    public List<String> columns() {
        return plain.columns();
    }

    @Override
    public Audit audit(double[] flows, Map<String, double[]> columns) {
        return scored(plain.audit(flows, columns), flows);
    }

    @Override
    public Audit audit(double[] flows, Map<String, double[]> columns, Map<String, List<TurnFlow>> turnFlows) {
        return scored(plain.audit(flows, columns, turnFlows), flows);
    }

    private Audit scored(Audit carried, double[] flows) {
        return carried.with(
                Arrays.stream(flows).allMatch(Double::isFinite) ? score(flows) : null,
                compiled.given().classes().size() > 1 || compiled.turns().isPresent()
                        ? List.of("the logit shares of each class and turn; the gap is that of the total flows")
                        : List.of());
    }

    @Override
    public Map<String, Double> figures(Audit audit) {
        Map<String, Double> figures = new LinkedHashMap<>(plain.figures(audit));
        figures.values().removeIf(value -> value.isNaN());
        return figures;
    }

    @Override
    public Problem forSkims(double[] flows, Map<String, double[]> columns) {
        return compiled.given();
    }
}
