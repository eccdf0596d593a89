package org.wardrop.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.trips.TripTable;
import org.wardrop.model.CostFactors;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.TravelClass;

/** Gives classes their costs and bans on a network. */
record ClassMaker(LinkTable links, List<ClassSpec> specs, CostFactors usual, Remarks remarks) {

    /** Its own keys count first, then its trip table's tags, and then what the scenario has for all. */
    TravelClass make(ClassSpec spec, TripTable trips) {
        CostFactors tagged = trips.factorsOver(usual);
        // A value of time gives minutes, which the links' times need not be in.
        double perMinute = spec.valueOfTime() == null ? 1 : 60 / links.units().seconds();
        double toll = perMinute * Objects.requireNonNullElse(spec.tollFactor(), tagged.toll());
        double operating =
                spec.costPerMile() == 0 || spec.valueOfTime() == null ? 0 : toll * spec.costPerMile() * milesInAUnit();
        CostFactors factors =
                new CostFactors(toll, Objects.requireNonNullElse(spec.distanceFactor(), tagged.distance()) + operating);
        Set<String> names = spec.admittingNames();
        IntStream unlisted = IntStream.range(0, links.labels().size()).filter(link -> {
            List<String> uses = links.labels().get(link).uses();
            return !uses.isEmpty() && Collections.disjoint(uses, names);
        });
        IntStream named = spec.banned().stream().flatMapToInt(link -> IntStream.of(links.named(link)));
        int[] banned = IntStream.concat(unlisted, named).distinct().toArray();
        TravelClass made =
                TravelClass.of(spec.name(), trips.demand()).pce(spec.pce()).bannedFrom(banned);
        made = spec.dispersion() == null ? made : made.dispersion(spec.dispersion());
        // A factor that it takes from the scenario follows a variant's.
        made = spec.tollFactor() != null || trips.tollFactor().isPresent() ? made.tollFactor(toll) : made;
        made = spec.distanceFactor() != null || trips.distanceFactor().isPresent() || operating > 0
                ? made.distanceFactor(factors.distance())
                : made;
        double[] tolls = links.extras().get(spec.tollColumnOrUsual());
        if (tolls == null && spec.tollColumn() != null) {
            throw new InputException(links.file() + " has no column " + Faults.quote(spec.tollColumn())
                    + " for the tolls of class " + spec.name());
        }
        links.check(
                new CostFactors(
                        tolls == null
                                        && (spec.valueOfTime() == null
                                                || (operating == 0
                                                        && spec.scales().isEmpty()))
                                ? factors.toll()
                                : 0,
                        factors.distance()),
                remarks);
        remarks.note("class " + spec.name() + ": pce " + Decimals.format(spec.pce()) + ", toll factor "
                + Decimals.format(factors.toll())
                + (tolls == null ? "" : " on " + Faults.quote(spec.tollColumnOrUsual())) + ", distance factor "
                + Decimals.format(factors.distance())
                + ", banned from " + banned.length + " links");
        return tolls == null
                ? made
                : made.tolls(Arrays.copyOf(tolls, links.network().linkCount()));
    }

    private double milesInAUnit() {
        links.secondsInItsUnit("the operating cost");
        if (links.units().length() == null) {
            throw InputException.of(
                    links.file(),
                    "operating_cost is money a mile, but nothing says whether the lengths are in mile, km, meter or foot",
                    InputOption.LENGTH_UNIT.to("say so", "UNIT"));
        }
        return links.units().miles();
    }
}
