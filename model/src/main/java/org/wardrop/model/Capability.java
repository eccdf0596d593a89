package org.wardrop.model;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a solve may need beyond the user equilibrium of one class of trips on BPR links. */
public enum Capability {
    TURNS("turns"),
    CLASSES("classes"),
    ANY_DELAY("preloads or delay functions other than BPR"),
    STABLE_DYNAMICS("stable dynamics"),
    LOGIT("logit route choice"),
    ORIGIN_FLOWS("warm starts, saved states or select link"),
    RESPONSIVE_DEMAND("demand that responds to cost"),
    SYSTEM_OBJECTIVE("the system objective");

    private final String words;

    Capability(String words) {
        this.words = words;
    }

    /** Those that are marked true, in their order. */
    public static Set<Capability> marked(Map<Capability, Boolean> marks) {
        return marks.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public static String describe(Set<Capability> capabilities, String between) {
        return capabilities.stream().map(each -> each.words).collect(Collectors.joining(between));
    }
}
