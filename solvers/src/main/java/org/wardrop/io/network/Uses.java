package org.wardrop.io.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says what the names in {@code allowed_uses} mean for a model.
 *
 * @param groups the uses that a folder defines, each with those that it stands for
 * @param classes for each class of the model, the names that admit it
 */
public record Uses(Map<String, List<String>> groups, List<Set<String>> classes) {
    /** Trips of no named class are taken for cars. */
    public static final Set<String> CARS = Set.of(
            "all",
            "any",
            "auto",
            "autos",
            "automobile",
            "car",
            "cars",
            "c",
            "sov",
            "da",
            "drive",
            "motor",
            "motorized",
            "vehicle",
            "vehicles",
            "veh",
            "motor_vehicle");

    public static final Uses OF_CARS = new Uses(Map.of(), List.of(CARS));

    private static final Pattern BETWEEN = Pattern.compile("[,;|\\s]+");

    public static List<String> split(String text) {
        return text.isEmpty()
                ? List.of()
                : BETWEEN.splitAsStream(text.toLowerCase(Locale.ROOT))
                        .filter(use -> !use.isEmpty())
                        .toList();
    }

    /** With all that the groups among them stand for. */
    List<String> expand(List<String> names) {
        if (groups.isEmpty()) {
            return names;
        }
        List<String> all = new ArrayList<>(names);
        Set<String> seen = new HashSet<>(names);
        for (int at = 0; at < all.size(); at++) {
            groups.getOrDefault(all.get(at), List.of()).stream()
                    .filter(seen::add)
                    .forEach(all::add);
        }
        return List.copyOf(all);
    }

    public boolean defines(String name) {
        return groups.containsKey(name);
    }

    /** How many of the classes these expanded names admit. No names admit all. */
    long admitted(List<String> names) {
        return classes.stream()
                .filter(own -> names.isEmpty() || !Collections.disjoint(own, names))
                .count();
    }
}
