package org.wardrop.harness.spec;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.wardrop.model.InputException;

/** Collects what is wrong with a spec, so that one refusal lists it all. */
final class Faults {
    private static final int MOST = 50;

    private record Fault(int line, String message) {}

    private final String file;
    private final Set<Fault> faults = new LinkedHashSet<>();

    Faults(String file) {
        this.file = file;
    }

    void add(int line, String message) {
        faults.add(new Fault(line, message));
        if (faults.size() == MOST) {
            throw new InputException(listing() + "\nStopped after " + MOST + " faults.");
        }
    }

    /** Adds a fault past which reading makes no sense, and returns the refusal to throw. */
    InputException fatal(int line, String message) {
        faults.add(new Fault(line, message));
        return new InputException(listing());
    }

    void refuseIfAny() {
        if (!faults.isEmpty()) {
            throw new InputException(listing());
        }
    }

    private String listing() {
        return faults.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .map(fault ->
                        file + ", line " + fault.line() + ": " + fault.message().replaceAll("\\p{Cntrl}", " "))
                .collect(Collectors.joining("\n"));
    }
}
