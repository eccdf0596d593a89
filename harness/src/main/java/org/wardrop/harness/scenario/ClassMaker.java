package org.wardrop.harness.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Faults;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.trips.Pairs;
import org.wardrop.io.trips.TripTable;
import org.wardrop.model.CostFactors;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Names;
import org.wardrop.model.TravelClass;

/** Gives classes their costs and bans on a network. */
record ClassMaker(LinkTable links, List<ClassSpec> specs, CostFactors usual, Remarks remarks) {

    /** Uses that a network may list without the model having such a class. */
    private static final Set<String> UNMODELLED = Set.of(
            "closed",
            "none",
            "walk",
            "walking",
            "pedestrian",
            "foot",
            "bike",
            "bicycle",
            "bus",
            "transit",
            "rail",
            "railway",
            "tram",
            "w",
            "b",
            "t");

    void checkUses() {
        Set<String> known =
                specs.stream().flatMap(spec -> spec.admittingNames().stream()).collect(Collectors.toSet());
        for (int link = 0; link < links.labels().size(); link++) {
            for (String use : links.labels().get(link).uses()) {
                if (!known.contains(use)
                        && !UNMODELLED.contains(use)
                        && !links.uses().defines(use)) {
                    throw new InputException(
                            links.file() + ": the allowed_uses of link " + Names.ofLink(links.network(), link)
                                    + " name the unknown class " + Faults.quote(use) + ". The classes are "
                                    + specs.stream().map(ClassSpec::name).collect(Collectors.joining(", "))
                                    + "; correct it, or list it under a class's 'uses'");
                }
            }
        }
    }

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
        TravelClass made = TravelClass.of(spec.name(), Pairs.scaled(trips.demand(), spec.share()))
                .pce(spec.pce())
                .costFactors(factors)
                .bannedFrom(banned);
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
        if (links.units().length() == null) {
            remarks.warn(
                    "operating_cost is money a mile, and the links' lengths are assumed to be in meters",
                    InputOption.LENGTH_UNIT.suggestedTo("confirm or change that", "meter"));
        }
        return links.units().over(Units.named("meter", "", "")).miles();
    }
}
