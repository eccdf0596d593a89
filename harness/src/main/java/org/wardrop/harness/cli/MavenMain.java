package org.wardrop.harness.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code exec:java}, where {@code -Dexp=NAME} stands for {@code run NAME}. */
public final class MavenMain {
    private MavenMain() {}

    public static void main(String[] args) {
        Main.main(arguments(System.getProperty("exp"), List.of(args)).toArray(String[]::new));
    }

    static List<String> arguments(@Nullable String experiment, List<String> given) {
        if (experiment == null) {
            return given.isEmpty() ? List.of("run", "quick") : given;
        }
        List<String> all = new ArrayList<>(List.of("run", experiment));
        all.addAll(given);
        return all;
    }
}
