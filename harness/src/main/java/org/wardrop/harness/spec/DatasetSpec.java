package org.wardrop.harness.spec;

import java.nio.file.Path;

/** One dataset of an experiment; {@code name} is what results and figures call it. */
public record DatasetSpec(String name, Source source, Conditions conditions) {
    /** Where the network and trips come from. */
    public sealed interface Source {}

    /** An entry of the lock file. */
    public record Locked(String entry) implements Source {}

    /** The user's own TNTP files. */
    public record Local(Path network, Path trips) implements Source {}

    /** A synthetic city. */
    public record Generated(int zones, long seed) implements Source {}

    public Budget budget() {
        return conditions.budget();
    }
}
