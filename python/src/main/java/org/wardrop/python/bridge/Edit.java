package org.wardrop.python.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.trips.Pairs;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.LinkValue;
import org.wardrop.model.LogitRoutes;
import org.wardrop.model.Message;
import org.wardrop.model.Model;
import org.wardrop.model.Names;
import org.wardrop.model.Network;
import org.wardrop.model.Objective;
import org.wardrop.model.Problem;
import org.wardrop.model.TravelClass;
import org.wardrop.model.VariantBuilder;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.NewTurns;

/** The changes that make one variant of a problem that Python holds. Python calls the methods that it needs, and then {@link #build}. */
public final class Edit {
    private final OpenProblem base;
    private final Problem problem;
    private final VariantBuilder variant;
    /** They run within the call, so that a refusal reaches Python as one. */
    private final List<Consumer<Call>> steps = new ArrayList<>();

    private final List<BiConsumer<Problem, Call>> checks = new ArrayList<>();
    private @Nullable LinkRows rows;
    private boolean newBase;

    /** One class. A number that is NaN, and anything that is null, stays as it is in the class of that name. The share is of all present trips. */
    @SuppressWarnings("ArrayRecordComponent")
    public record ClassChange(
            String name,
            @Nullable PairValues trips,
            double share,
            double pce,
            double tollFactor,
            double valueOfTime,
            double distanceFactor,
            double dispersion,
            double @Nullable [] tolls,
            int @Nullable [] banned) {}

    Edit(OpenProblem base) {
        this.base = base;
        problem = base.loaded.problem();
        variant = new VariantBuilder(problem);
    }

    /** It must come first. */
    public void links(LinkRows edited) {
        rows = edited;
        newBase = true;
        steps.add(call -> edited.applyTo(variant, base.loaded));
        checks.add((made, call) -> LinkRows.oddities(problem, made).forEach(call::warn));
        checks.add((made, call) -> {
            if (!Arrays.stream(LinkValue.TOLL.of(made.network())).allMatch(toll -> toll == 0)
                    && Arrays.stream(LinkValue.TOLL.of(problem.network())).allMatch(toll -> toll == 0)) {
                requireWeighedTolls(made.layers(), call);
            }
        });
    }

    /** The kind is the name of a {@link LinkValue}. */
    public void values(String kind, double[] values) {
        steps.add(call -> variant.values(LinkValue.valueOf(kind), values));
        if (LinkValue.valueOf(kind) == LinkValue.TOLL && !Arrays.equals(values, LinkValue.TOLL.of(problem.network()))) {
            checks.add((made, call) -> requireWeighedTolls(made.layers(), call));
        }
    }

    public void close(int[] links) {
        steps.add(call -> variant.close(links));
    }

    public void trips(int layer, PairValues table) {
        steps.add(call -> variant.demand(layer, base.demand(table)));
    }

    /** NaN leaves a factor as it is. */
    public void factors(double toll, double distance) {
        CostFactors before = problem.costFactors();
        steps.add(call -> variant.costFactors(new CostFactors(
                Double.isNaN(toll) ? before.toll() : toll, Double.isNaN(distance) ? before.distance() : distance)));
        checks.add((made, call) -> {
            requireFollowed(
                    made, "toll_factor", before.toll() != made.costFactors().toll(), CostFactors::toll, call);
            requireFollowed(
                    made,
                    "distance_factor",
                    before.distance() != made.costFactors().distance(),
                    CostFactors::distance,
                    call);
        });
    }

    private static void requireFollowed(
            Problem made, String name, boolean changed, ToDoubleFunction<CostFactors> factor, Call call) {
        List<String> apart = made.classes().stream()
                .filter(each -> changed
                        && factor.applyAsDouble(each.costFactorsOver(made.costFactors()))
                                != factor.applyAsDouble(made.costFactors()))
                .map(TravelClass::name)
                .toList();
        if (!apart.isEmpty() && apart.size() == made.classes().size()) {
            throw new InputException(
                    name + " would change nothing, since every class has its own; change those, as in classes={'"
                            + apart.get(0) + "': {'" + name + "': X}}");
        } else if (!apart.isEmpty()) {
            call.tell(
                    "note",
                    new Message("the new " + name + " does not apply to the classes that have their own: "
                            + String.join(", ", apart)));
        }
    }

    /** The two are names of constants, or null to leave them as they are. */
    public void model(@Nullable String model, @Nullable String routes) {
        steps.add(call -> {
            Optional.ofNullable(model).map(Model::valueOf).ifPresent(variant::model);
            Optional.ofNullable(routes).map(LogitRoutes::valueOf).ifPresent(variant::logitRoutes);
        });
    }

    /** The empty name stands for the classes that have no dispersion of their own. */
    public void dispersion(String travelClass, double value) {
        if (travelClass.isEmpty()) {
            steps.add(call -> variant.dispersion(value));
        } else {
            steps.add(call -> variant.classes(variant.classes().stream()
                    .map(each -> each.name().equals(travelClass) ? each.dispersion(value) : each)
                    .toList()));
        }
    }

    /** Refuses a variant on which the last options of the logit model have no effect. */
    public void requireLogit(boolean forAllClasses) {
        checks.add((made, call) -> {
            requireLogit(made);
            if (forAllClasses
                    && !made.classes().isEmpty()
                    && made.classes().stream().allMatch(TravelClass::hasOwnDispersion)) {
                throw new InputException(
                        "dispersion would change nothing, since every class has its own; give a dict by class");
            }
        });
    }

    private static void requireLogit(Problem made) {
        if (made.model() != Model.LOGIT) {
            throw new InputException(
                    "a dispersion and a choice of routes belong to the logit model",
                    InputOption.MODEL.to("choose it", "logit"));
        }
    }

    public void objective(String name) {
        steps.add(call -> variant.objective(Objective.valueOf(name)));
    }

    public void classes(List<ClassChange> changes) {
        newBase = true;
        steps.add(call -> variant.classes(changes.stream().map(this::changed).toList()));
        if (changes.stream().anyMatch(change -> !Double.isNaN(change.dispersion))) {
            checks.add((made, call) -> requireLogit(made));
        }
    }

    private TravelClass changed(ClassChange change) {
        Optional<TravelClass> same = variant.classes().stream()
                .filter(each -> each.name().equals(change.name))
                .findFirst();
        Optional<Demand> trips = Optional.ofNullable(change.trips).map(base::demand);
        if (!Double.isNaN(change.share) || (same.isEmpty() && trips.isEmpty())) {
            Demand all = trips.orElseGet(
                    () -> Pairs.sum(IntStream.range(0, problem.layers().count())
                            .mapToObj(layer -> ClassLayers.scaledDemand(problem, layer))
                            .toList()));
            trips = Optional.of(Pairs.scaled(all, Double.isNaN(change.share) ? 1 : change.share));
        }
        TravelClass made = same.isEmpty()
                ? TravelClass.of(change.name, trips.orElseThrow())
                : trips.map(same.get()::trips).orElse(same.get());
        // A value of time is money an hour.
        double toll = Double.isNaN(change.valueOfTime)
                ? change.tollFactor
                : 60 / base.loaded.links().secondsInItsUnit("a value of time") * (60 / change.valueOfTime);
        made = Double.isNaN(change.pce) ? made : made.pce(change.pce);
        made = Double.isNaN(toll) ? made : made.tollFactor(toll);
        made = Double.isNaN(change.distanceFactor) ? made : made.distanceFactor(change.distanceFactor);
        made = Double.isNaN(change.dispersion) ? made : made.dispersion(change.dispersion);
        made = change.tolls == null ? made : made.tolls(change.tolls);
        return change.banned == null ? made : made.bannedOnlyFrom(change.banned);
    }

    /** The frame is read as a scenario's turns are. Null removes all. */
    public void turns(@Nullable Frame frame) {
        newBase = true;
        steps.add(call -> {
            Remarks remarks = new Remarks();
            Path name = Path.of("turns");
            variant.turns(
                    frame == null
                            ? List.of()
                            : call.telling(
                                    remarks, () -> new NewTurns(base.loaded, remarks, Map.of(name, frame)).read(name)));
        });
    }

    public Call build() {
        return new Call(call -> {
            steps.forEach(step -> step.accept(call));
            Problem made = variant.build();
            checks.forEach(check -> check.accept(made, call));
            LoadedScenario loaded = base.loaded.with(made);
            if (rows != null) {
                return base.changed(loaded.with(rows.table(base.loaded.links(), made.network())), true, call);
            }
            requireReadValues(made.network());
            return base.changed(newBase ? loaded.with(base.changedLinks()) : loaded, newBase, call);
        });
    }

    private void requireReadValues(Network made) {
        IntStream.range(0, made.linkCount())
                .filter(link -> !base.first.isOpen(link) && made.isOpen(link) && made.capacity(link) == 0)
                .forEach(link -> {
                    throw new InputException(
                            "the input closes the link " + Names.ofLink(made, link)
                                    + ", so its values were not read, and a finite time cannot open it. Start from the times of problem.links, or give it a capacity, b and power too");
                });
    }

    private static void requireWeighedTolls(ClassLayers layers, Call call) {
        int[] weighing = IntStream.range(0, layers.count())
                .filter(layer -> layers.factors(layer).toll() > 0)
                .toArray();
        String apart = IntStream.range(0, layers.count())
                .filter(layers::hasOwnTolls)
                .mapToObj(layers::name)
                .collect(Collectors.joining(", "));
        if (weighing.length == 0) {
            throw new InputException(
                    "the new tolls would change no route, since the problem's toll factor is 0",
                    InputOption.TOLL_FACTOR.to("load it with the time that one unit of toll is worth", "X"));
        }
        if (!apart.isEmpty()) {
            call.warn(new Message(
                    "the new tolls do not apply to the classes that have a column of tolls of their own: " + apart));
        }
    }
}
