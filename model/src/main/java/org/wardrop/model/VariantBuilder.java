package org.wardrop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a variant with several changes at once, so that only their sum must be valid. See the {@code with} methods of {@link Problem}. */
public final class VariantBuilder {
    private final Problem base;
    private ProblemParts parts;
    private LinkValues values;

    public VariantBuilder(Problem base) {
        this.base = base;
        parts = base.parts.with(copy -> {});
        values = parts.roads.values;
    }

    /** Call it first, since the other changes then refer to these links. A link's kind of delay may be null; see {@link LinkEdit#parts}. */
    public VariantBuilder links(Network links, IntFunction<@Nullable DelayKind> delays) {
        parts = new LinkEdit(
                        parts,
                        links,
                        IntStream.range(0, base.zoneCount())
                                .mapToLong(base::zoneId)
                                .toArray())
                .parts(delays);
        values = parts.roads.values;
        return this;
    }

    public VariantBuilder values(LinkValue kind, double[] others) {
        values = values.with(kind, others);
        return this;
    }

    public VariantBuilder close(int... links) {
        values = values.withClosed(links);
        return this;
    }

    public VariantBuilder preload(int link, double flow) {
        parts.preload(link, flow);
        return this;
    }

    public VariantBuilder demand(int layer, Demand demand) {
        parts.classes.set(layer, parts.classes.get(layer).trips(demand));
        parts.demandScales.set(layer, 1.0);
        return this;
    }

    /** The classes so far; empty if the trips are one table. */
    public List<TravelClass> classes() {
        return parts.named ? List.copyOf(parts.classes) : List.of();
    }

    public VariantBuilder classes(List<TravelClass> others) {
        List<Double> scales = others.stream()
                .map(each -> IntStream.range(0, parts.classes.size())
                        .filter(layer -> parts.classes.get(layer).name().equals(each.name())
                                && parts.classes.get(layer).demand.equals(each.demand))
                        .mapToObj(parts.demandScales::get)
                        .findFirst()
                        .orElse(1.0))
                .toList();
        parts.classes = new ArrayList<>(ProblemParts.checked(others, parts.roads));
        parts.demandScales = new ArrayList<>(scales);
        parts.named = true;
        return this;
    }

    /** These take the place of all penalties and bans of single turns. */
    public VariantBuilder turns(List<ProblemData.TurnData> turns) {
        parts.penalties = ProblemData.TurnData.penalties(turns);
        return this;
    }

    public VariantBuilder costFactors(CostFactors factors) {
        parts.costFactors = factors;
        return this;
    }

    public VariantBuilder objective(Objective objective) {
        parts.objective = objective;
        return this;
    }

    public VariantBuilder model(Model model) {
        parts.model = model;
        return this;
    }

    public VariantBuilder dispersion(double dispersion) {
        parts.dispersion = ProblemParts.checkedDispersion(dispersion);
        return this;
    }

    public VariantBuilder logitRoutes(LogitRoutes routes) {
        parts.logitRoutes = routes;
        return this;
    }

    public VariantBuilder demandModel(DemandModel model) {
        parts.demandModel = model;
        return this;
    }

    public Problem build() {
        ProblemParts made = parts.with(
                copy -> copy.roads = values.equals(copy.roads.values) ? copy.roads : copy.roads.with(values));
        if (made.classes.stream().noneMatch(each -> each.onlyTotals)) {
            return Problem.make(made, base);
        }
        if (made.demandModel.kind != DemandKind.GRAVITY) {
            throw new InputException(
                    "the problem has zone totals and no trip table, so only the gravity model of demand fits it; give it trips too");
        }
        boolean samePaths = made.roads.topology.equals(base.parts.roads.topology)
                && values.closesTheSameLinksAs(base.parts.roads.values)
                && made.classes.equals(base.parts.classes)
                && made.penalties.equals(base.parts.penalties);
        return Problem.make(samePaths ? made : ZoneTotals.refitted(made, base), base);
    }
}
