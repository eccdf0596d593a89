package org.wardrop.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vehicles that choose routes alike. All classes share each link's time; each adds its own weights of toll and length, and
 * may be banned from links. A class never changes: each method returns a copy.
 */
public final class TravelClass {
    private final String name;
    final Demand demand;
    private double pce = 1;

    /** Each is null where the problem's factor counts. */
    @Nullable
    Double tollFactor;

    @Nullable
    Double distanceFactor;

    @Nullable
    Double dispersion;

    double @Nullable [] tolls;
    BitSet banned = new BitSet();

    /** Whether its table was only made to hold the zones' totals, so that the single cells mean nothing. */
    boolean onlyTotals;

    private TravelClass(String name, Demand demand) {
        this.name = name;
        this.demand = demand;
    }

    /** Makes a class whose trips are vehicles, each worth one car, under the problem's cost factors and the network's tolls. */
    public static TravelClass of(String name, Demand demand) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_+-]{0,39}")) {
            throw new InputException(
                    "'" + Names.printable(name) + "' cannot name a class: use up to 40 letters, digits, _, + and -");
        }
        return new TravelClass(name, demand);
    }

    public String name() {
        return name;
    }

    public double pce() {
        return pce;
    }

    /** How many cars one vehicle counts for in congestion. */
    public TravelClass pce(double cars) {
        if (!(cars > 0 && Double.isFinite(cars))) {
            throw new InputException("class " + name + ": pce must be a positive number, but is " + cars);
        }
        return with(demand, copy -> copy.pce = cars);
    }

    public TravelClass costFactors(CostFactors own) {
        return tollFactor(own.toll()).distanceFactor(own.distance());
    }

    public TravelClass tollFactor(double own) {
        return with(demand, copy -> copy.tollFactor = new CostFactors(own, 0).toll());
    }

    public TravelClass distanceFactor(double own) {
        return with(demand, copy -> copy.distanceFactor = new CostFactors(0, own).distance());
    }

    /** Under the logit model, in place of the problem's. */
    public TravelClass dispersion(double own) {
        return with(demand, copy -> copy.dispersion = ProblemParts.checkedDispersion(own));
    }

    public boolean hasOwnDispersion() {
        return dispersion != null;
    }

    /** Its factors in a problem that has these for the classes without their own. */
    public CostFactors costFactorsOver(CostFactors usual) {
        return new CostFactors(
                tollFactor == null ? usual.toll() : tollFactor,
                distanceFactor == null ? usual.distance() : distanceFactor);
    }

    public boolean isBannedFrom(int link) {
        return banned.get(link);
    }

    /** The same class with other trips. */
    public TravelClass trips(Demand other) {
        return with(other, copy -> copy.onlyTotals = false);
    }

    /** Keeps it off these links, and no longer off others. */
    public TravelClass bannedOnlyFrom(int... links) {
        return with(demand, copy -> copy.banned = new BitSet()).bannedFrom(links);
    }

    /** One for each link, in place of the network's. */
    public TravelClass tolls(double[] own) {
        if (!Arrays.stream(own).allMatch(toll -> toll >= 0 && Double.isFinite(toll))) {
            throw new InputException("class " + name + ": tolls must be finite and not negative");
        }
        return with(demand, copy -> copy.tolls = own.clone());
    }

    /** Keeps it off these links too. */
    public TravelClass bannedFrom(int... links) {
        BitSet all = (BitSet) banned.clone();
        IntStream.of(links).forEach(all::set);
        return with(demand, copy -> copy.banned = all);
    }

    TravelClass with(Demand trips, Consumer<TravelClass> change) {
        TravelClass copy = new TravelClass(name, trips);
        copy.pce = pce;
        copy.dispersion = dispersion;
        copy.tollFactor = tollFactor;
        copy.distanceFactor = distanceFactor;
        copy.tolls = tolls;
        copy.banned = banned;
        copy.onlyTotals = onlyTotals;
        change.accept(copy);
        return copy;
    }
}
