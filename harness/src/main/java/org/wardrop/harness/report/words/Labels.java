package org.wardrop.harness.report.words;

import java.util.List;
import java.util.Locale;
import org.wardrop.harness.analysis.Series;
import org.wardrop.harness.analysis.Variant;
import org.wardrop.harness.results.Axis;
import org.wardrop.harness.results.Machine;
import org.wardrop.harness.results.Quantity;
import org.wardrop.harness.results.RunRecord.Clock;

/** The words for axes, gaps and clocks, the same in every figure and table. */
public final class Labels {
    private static final String WITH_RANGE = ", and the range";

    private Labels() {}

    public static String of(Axis axis) {
        return capitalized(axis.toString());
    }

    /** A formula stays as it is. */
    public static String of(Quantity measure) {
        return measure.text().matches("\\w+") ? capitalized(inText(measure)) : measure.text();
    }

    private static String capitalized(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    public static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String inText(Quantity measure) {
        return measure.text().matches("\\w+") ? measure.text().replace('_', ' ') : measure.text();
    }

    /** The short name of an oracle, given its name in a spec. */
    public static String oracle(String name) {
        return name.equals(Variant.DIJKSTRA) ? "Dijkstra" : "hierarchy";
    }

    public static String of(Clock clock) {
        return switch (clock) {
            case SOLVER -> "solver clock";
            case CPU -> "processor time";
            case WALL -> "wall clock";
            case PROCESS_CPU -> "processor time of the process";
            case REPORTED -> "self-reported";
        };
    }

    public static String of(Machine machine) {
        return machine.cpu() + ", " + machine.os() + ", " + machine.jvm();
    }

    public static String meaning(Clock clock) {
        return switch (clock) {
            case SOLVER ->
                "starts when the problem is in memory, includes all preparation, and stops while the flows are scored";
            case CPU ->
                "that of the algorithm's threads and of the garbage collector, from the problem being in memory, without the scoring of flows";
            case PROCESS_CPU ->
                "all that an outside program used from its start to its exit, which includes reading and writing";
            case WALL ->
                "the time from the start of an outside program to its exit, which includes reading and writing";
            case REPORTED -> "the solve time that an outside program printed";
        };
    }

    public static String meaning(Quantity gap) {
        return gap.equals(Quantity.RELATIVE_GAP)
                ? "The relative gap is (TSTT - SPTT) / TSTT. TSTT is the total cost of all trips, and SPTT is what they would cost on the shortest paths at the present link costs."
                : "The bound gap is (objective - LB) / LB. The objective is the function that the algorithms minimize, and LB is"
                        + " the best lower bound on it so far. A curve starts when LB becomes positive.";
    }

    public static List<Clock> clocks(List<Series> series) {
        return series.stream()
                .filter(Series::hasClock)
                .map(Series::clock)
                .distinct()
                .sorted()
                .toList();
    }

    /** The axis's title, with the clock if all of the series share one other than the solver's. */
    public static String axis(Axis axis, List<Series> series) {
        List<Clock> clocks = clocks(series);
        return of(axis)
                + (axis == Axis.SECONDS && clocks.size() == 1 && clocks.get(0) != Clock.SOLVER
                        ? " (" + of(clocks.get(0)) + ")"
                        : "");
    }

    /** A series' name, with its variant's clock if that is not the solver's and the figure has several. */
    public static String curve(Series one, Axis axis, List<Series> all) {
        List<Clock> own = clocks(all.stream()
                .filter(each -> each.variant().equals(one.variant()))
                .toList());
        boolean marked = axis == Axis.SECONDS
                && !own.isEmpty()
                && own.get(0) != Clock.SOLVER
                && clocks(all).size() > 1;
        return one.name() + (marked ? " [" + of(own.get(0)) + "]" : "");
    }

    public static boolean repeated(List<Series> series) {
        return series.stream().anyMatch(each -> each.runs().size() > 1);
    }

    /** The end of a caption. One run has no median. */
    public static String overRuns(List<Series> series) {
        return repeated(series) ? ": the median over the runs" + WITH_RANGE + "." : ".";
    }

    /** A caption that ends in {@link #overRuns}, where only the medians are shown. */
    public static String withoutRange(String caption) {
        return caption.replace(WITH_RANGE, "");
    }

    /** The kinds of machine that timed the finished runs. */
    public static List<String> machines(List<Series> series) {
        return series.stream()
                .flatMap(each -> each.finished().stream())
                .map(run -> of(run.record().machine()))
                .distinct()
                .toList();
    }
}
