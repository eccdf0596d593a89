package org.wardrop.harness.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.EmptyStackException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.wardrop.io.table.Decimals;
import org.wardrop.model.InputException;
import org.wardrop.solver.Checkpoint;

/**
 * A number that each checkpoint of a run has: a column of the trace, or a formula. A formula's names are columns, the same with
 * {@code first_} before them for their values at the start, the run's parameters, {@code zones} and {@code links}.
 */
public record Quantity(@JsonValue String text) {
    public static final Quantity RELATIVE_GAP = new Quantity("relative_gap");
    public static final Quantity BOUND_GAP = new Quantity("bound_gap");
    public static final List<Quantity> GAPS = List.of(RELATIVE_GAP, BOUND_GAP);
    public static final String OBJECTIVE_ERROR = "objective_error";

    /** Rounding can make a gap zero, which has no logarithm. */
    public static final double LEAST_GAP = 1e-16;

    /** A smaller gap is mostly rounding. */
    private static final double MEASURABLE_GAP = 1e-14;

    private static final String FIRST = "first_";

    /** A word that is no function, and no part of a number. */
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[a-z]\\w*+(?!\\s*\\()");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Quantity {}

    /** Reads what a user typed, in any letter case, or throws an {@link InputException}. */
    public static Quantity parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        String column = text.replace('-', '_').replace(' ', '_');
        Quantity quantity = new Quantity(Checkpoint.COLUMNS.contains(column) ? column : text);
        String fault;
        try {
            fault =
                    Objects.requireNonNullElse(
                                    quantity.compile().validate(false).getErrors(), List.<String>of())
                            .stream()
                            .findFirst()
                            .orElse("");
        } catch (IllegalArgumentException | EmptyStackException e) {
            fault = Objects.requireNonNullElse(e.getMessage(), "its brackets do not match");
        }
        if (!fault.isEmpty()) {
            throw new InputException("'" + typed + "' is no column of the trace, and no formula: "
                    + (text.contains("**") ? "write a power with ^" : fault));
        }
        return quantity;
    }

    private Expression compile() {
        return new ExpressionBuilder(text)
                .implicitMultiplication(false)
                .variables(new HashSet<>(words()))
                .build();
    }

    private List<String> words() {
        return NAME.matcher(text).results().map(MatchResult::group).distinct().toList();
    }

    /** The columns, parameters and counts that it needs. */
    public List<String> names() {
        return words().stream()
                .map(word -> word.startsWith(FIRST) ? word.substring(FIRST.length()) : word)
                .distinct()
                .toList();
    }

    public boolean isGap() {
        return GAPS.contains(this);
    }

    /** Its value at the checkpoints of one run; NaN where a name has none. One thread at a time may call the function. */
    public ToDoubleFunction<Checkpoint> in(StoredRun run, DatasetRecord dataset) {
        if (isGap()) {
            return this::gap;
        }
        Expression formula = compile();
        List<String> words = words();
        return row -> {
            words.forEach(word -> formula.setVariable(
                    word,
                    word.startsWith(FIRST) && !row.recorded().containsKey(word)
                            ? value(word.substring(FIRST.length()), run.trace().get(0), run.config(), dataset)
                            : value(word, row, run.config(), dataset)));
            try {
                return formula.evaluate();
            } catch (ArithmeticException divisionByZero) {
                return Double.NaN;
            }
        };
    }

    /** For one of the {@link #GAPS}. Rounding can make a gap negative, but that does not make it smaller. */
    public double gap(Checkpoint row) {
        return Math.abs(equals(RELATIVE_GAP) ? row.relativeGap() : row.boundGap());
    }

    /** Whether it rests on a gap or an error that is too small to be measured there. */
    public boolean isTooSmall(Checkpoint row, DatasetRecord dataset) {
        Optimum optimum = dataset.optimum();
        if (optimum != null
                && optimum.errorOf(row.objective()) == optimum.uncertainty()
                && words().contains(OBJECTIVE_ERROR)) {
            return true;
        }
        return GAPS.stream().anyMatch(gap -> gap.gap(row) < MEASURABLE_GAP && words().contains(gap.text));
    }

    private static double value(String name, Checkpoint row, RunConfig config, DatasetRecord dataset) {
        return switch (name) {
            case "iteration", "iterations" -> Axis.ITERATIONS.of(row);
            case "epochs" -> row.epochs();
            case "seconds" -> row.seconds();
            case "objective" -> row.objective();
            case "relative_gap" -> Math.max(RELATIVE_GAP.gap(row), LEAST_GAP);
            case "bound_gap" -> Math.max(BOUND_GAP.gap(row), LEAST_GAP);
            case "stored_bytes" -> row.storedBytes() > 0 ? (double) row.storedBytes() : Double.NaN;
            case OBJECTIVE_ERROR ->
                dataset.optimum() == null ? Double.NaN : dataset.optimum().errorOf(row.objective());
            default -> row.recorded().containsKey(name) ? row.recorded().get(name) : constant(name, config, dataset);
        };
    }

    private static double constant(String name, RunConfig config, DatasetRecord dataset) {
        return config.parameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().replace('-', '_').equalsIgnoreCase(name))
                .mapToDouble(parameter -> Decimals.parse(parameter.getValue()))
                .findFirst()
                .orElse(
                        name.equals("zones")
                                ? (double) dataset.zones()
                                : name.equals("links") ? (double) dataset.links() : Double.NaN);
    }

    @Override
    public String toString() {
        return text;
    }
}
