package org.wardrop.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardrop.dataset.Lock;
import org.wardrop.model.CostFactors;

/** What tells one scenario's runs from another's: its options as records hold them. {@link ScenarioFiles} hashes its data. */
public record ScenarioIdentity(Scenario scenario) {
    /** A run's id is a hash of this, so the plain options keep their form and order. */
    public Map<String, Object> stored() {
        Map<String, Object> stored = new LinkedHashMap<>();
        Stream.of(Key.TOLL_FACTOR, Key.DISTANCE_FACTOR).filter(scenario::has).forEach(key -> put(key, stored));
        put(Key.DEMAND_SCALE, stored);
        put(Key.OBJECTIVE, stored);
        stored.put("drop_unreachable", scenario.dropsUnreachable());
        stored.putAll(beyondPlain());
        return stored;
    }

    /** The other options that change anything, under the names of records and summaries. */
    public Map<String, Object> beyondPlain() {
        Map<String, Object> options = new TreeMap<>();
        Key.all()
                .filter(key -> (key.role() == Key.Role.MODEL || key.role() == Key.Role.RUN) && scenario.changes(key))
                .forEach(key -> put(key, options));
        return options;
    }

    private <T> void put(Key<T> key, Map<String, Object> options) {
        options.put(key.spelling().replace('-', '_'), key.type().stored().apply(scenario.get(key)));
    }

    /** The lock's optimum, if it is for this very problem. */
    public OptionalDouble knownOptimum(Lock lock, CostFactors factors) {
        boolean changed = Stream.concat(
                        Key.all().filter(key -> key.role() == Key.Role.MODEL),
                        Stream.of(Key.OBJECTIVE, Key.DEMAND_SCALE))
                .anyMatch(scenario::changes);
        return changed
                ? OptionalDouble.empty()
                : lock.entry(scenario.get(Key.DATASET)).optimum(factors);
    }
}
