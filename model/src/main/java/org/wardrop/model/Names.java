package org.wardrop.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names in messages: of links and nodes, and a valid one for a mistyped one. */
public final class Names {
    private static final int LONGEST_COMPARED = 100;

    /** Control characters, line separators, marks that reverse the direction of writing, and what XML forbids. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]+");

    /** Among the columns of a flow file, the name for the links' costs. No class can have it. */
    public static final String COSTS_COLUMN = "(costs)";

    private Names() {}

    /** The candidate that the fewest edits turn into {@code word}, letter case aside; empty if there is none. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed =
                word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingInt((String name) -> edits(typed, name.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    public static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    /** A link by its ends, as in "1 to 2". */
    public static String ofLink(Network network, int link) {
        return printable(network.linkName(link));
    }

    public static String ofNode(Network network, long id) {
        return printable(network.nodeName(id));
    }

    /** Harmless to a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    /** A number of trips, to ten digits. */
    public static String ofTrips(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : "too many";
    }

    /** The text on one line, with nothing in it that steers a terminal. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
