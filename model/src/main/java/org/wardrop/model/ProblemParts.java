package org.wardrop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem} is made from. A problem keeps its own copy and never changes it; a variant starts from a copy of that. */
final class ProblemParts implements Cloneable {
    Network roads;

    /** The roads as they were when the {@link #delays} were given. */
    Network built;

    List<TravelClass> classes;

    /** If not, the one class only carries the demand. */
    boolean named;

    /** For each class, the factor on its trips. */
    List<Double> demandScales;

    Map<Integer, DelayFunction> delays = new HashMap<>();
    Map<Integer, Double> preloads = new HashMap<>();

    /** The penalties of turns, by {@link TurnLinks#key}. */
    Map<Long, Double> penalties = Map.of();

    boolean bansUTurns;
    Model model = Model.BECKMANN;
    /** Of the classes without their own. */
    @Nullable
    Double dispersion;

    LogitRoutes logitRoutes = LogitRoutes.EQUILIBRIUM;
    boolean dropUnreachable;
    CostFactors costFactors;
    Objective objective = Objective.USER;
    DemandModel demandModel = DemandModel.fixed();

    ProblemParts(Network roads, List<TravelClass> classes, boolean named) {
        this.roads = roads;
        built = roads;
        this.classes = classes;
        this.named = named;
        demandScales = Collections.nCopies(classes.size(), 1.0);
        costFactors = roads.costFactors();
    }

    /** Returns a copy of the list, if they can be the classes of a problem on this network. */
    static List<TravelClass> checked(List<TravelClass> classes, Network network) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (TravelClass each : classes) {
            if (!names.add(each.name())) {
                throw new InputException("two classes are named " + each.name());
            }
            if (each.banned.length() > network.linkCount()
                    || (each.tolls != null && each.tolls.length != network.linkCount())) {
                throw new InputException("class " + each.name() + ": its tolls or bans are not for a network of "
                        + network.linkCount() + " links");
            }
        }
        if (classes.isEmpty()) {
            throw new InputException("a problem needs at least one class");
        }
        return List.copyOf(classes);
    }

    /** Beyond these limits, a cost times the dispersion or over it could overflow. */
    static double checkedDispersion(double value) {
        if (!(value >= 1e-100 && value <= 1e100)) {
            throw new InputException("a dispersion must be a positive number from 1e-100 to 1e100, but is " + value);
        }
        return value;
    }

    void preload(int link, double flow) {
        if (!(flow >= 0 && Double.isFinite(flow))) {
            throw roads.refusal(link, "its preload must be finite and not negative, but is " + flow);
        }
        preloads.compute(Objects.checkIndex(link, roads.linkCount()), (same, earlier) -> flow > 0 ? flow : null);
    }

    ProblemParts with(Consumer<ProblemParts> change) {
        try {
            ProblemParts copy = (ProblemParts) clone();
            copy.classes = new ArrayList<>(classes);
            copy.demandScales = new ArrayList<>(demandScales);
            copy.delays = new HashMap<>(delays);
            copy.preloads = new HashMap<>(preloads);
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A link's function under its present values. It is made from the one given, so that a change can be undone. */
    private DelayFunction refit(DelayFunction delay, int link) {
        return new DelayRefit(built, link, roads, link).of(delay);
    }

    /** The same problem, as if it had been built with the present values of its links. */
    ProblemParts settled() {
        return with(copy -> {
            copy.delays.replaceAll((link, delay) -> refit(delay, link));
            copy.built = roads;
        });
    }

    /** The roads as they are solved: under stable dynamics, a link without capacity is closed. */
    Network network() {
        return model == Model.STABLE_DYNAMICS
                ? roads.with(roads.values.withClosed(IntStream.range(0, roads.linkCount())
                        .filter(link -> roads.capacity(link) == 0)
                        .toArray()))
                : roads;
    }

    /** Refuses what the model cannot have. */
    void checkModel() {
        if (model == Model.LOGIT && dispersion == null) {
            classes.stream().filter(each -> each.dispersion == null).findFirst().ifPresent(each -> {
                throw new InputException(
                        "the logit model needs a dispersion" + (named ? " for class " + each.name() : ""),
                        InputOption.DISPERSION.to("give one", "X"));
            });
        }
        model.admit(Capability.marked(Map.of(
                Capability.TURNS,
                !penalties.isEmpty(),
                Capability.CLASSES,
                named,
                Capability.ANY_DELAY,
                !delays.isEmpty() || !preloads.isEmpty(),
                Capability.RESPONSIVE_DEMAND,
                demandModel.responds(),
                Capability.SYSTEM_OBJECTIVE,
                objective != Objective.USER)));
    }

    /** The zones of the network, those of the demand, and the further ones, in rising order. */
    long[] zoneIds(long... further) {
        LongStream declared = LongStream.concat(
                IntStream.range(0, roads.nodeCount()).filter(roads::isZone).mapToLong(roads::nodeId),
                roads.furtherZones.stream().mapToLong(id -> id));
        LongStream used = classes.stream()
                .flatMapToLong(
                        each -> IntStream.range(0, each.demand.zoneCount()).mapToLong(each.demand::zoneId));
        return LongStream.concat(LongStream.concat(declared, used), Arrays.stream(further))
                .distinct()
                .sorted()
                .toArray();
    }

    /** A shortest path turns round only to avoid another rule, so a ban on U-turns alone changes nothing. */
    boolean needsTurnLinks() {
        return penalties.values().stream().anyMatch(penalty -> penalty != 0);
    }

    /** The delay functions of the links whose time is not the network's BPR function of the assigned flow. */
    Map<Integer, LoadedDelay> curves() {
        Map<Integer, LoadedDelay> curves = new HashMap<>();
        for (int link = 0; link < roads.linkCount() && !(delays.isEmpty() && preloads.isEmpty()); link++) {
            double preload = preloads.getOrDefault(link, 0.0);
            if (roads.isOpen(link) && (delays.containsKey(link) || preload > 0)) {
                DelayFunction usual = DelayFunction.bpr(
                        roads.freeFlowTime(link), roads.capacity(link), roads.b(link), roads.power(link));
                try {
                    DelayFunction given = delays.get(link);
                    LoadedDelay curve = new LoadedDelay(given == null ? usual : refit(given, link), preload, false);
                    curve.check(roads.capacity(link));
                    curves.put(link, curve);
                } catch (InputException e) {
                    throw roads.refusal(link, e.getMessage());
                }
            }
        }
        return curves;
    }
}
