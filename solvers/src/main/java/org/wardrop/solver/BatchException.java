package org.wardrop.solver;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;

/** Some problems of {@link org.wardrop.Wardrop#solveAll} failed. All the others were solved, and their results are here. */
public final class BatchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Optional<Result>> results;
    private final transient SortedMap<Integer, Throwable> failures;

    BatchException(List<Optional<Result>> results, SortedMap<Integer, Throwable> failures) {
        super(describe(results.size(), failures), failures.get(failures.firstKey()));
        this.results = List.copyOf(results);
        this.failures = Collections.unmodifiableSortedMap(failures);
    }

    private static String describe(int count, SortedMap<Integer, Throwable> failures) {
        Throwable first = Objects.requireNonNull(failures.get(failures.firstKey()));
        return failures.size() + " of " + count + " problems failed, first the one at index " + failures.firstKey()
                + ": " + Objects.requireNonNullElse(first.getMessage(), first.toString());
    }

    /** One for each problem, in their order; empty where it failed. */
    public List<Optional<Result>> results() {
        return results;
    }

    /** What each failed problem threw, by its index. */
    public SortedMap<Integer, Throwable> failures() {
        return failures;
    }
}
