package org.wardrop.model;

import java.util.Objects;

/** The kinds of {@link DemandModel}, and the way to what one holds. */
public enum DemandKind {
    FIXED,
    LINEAR,
    EXPONENTIAL,
    GRAVITY,
    /** The user's {@link DemandFunction}. */
    OWN;

    public DemandModel with(double sensitivity) {
        return new DemandModel(this, sensitivity, null);
    }

    public static DemandKind of(DemandModel model) {
        return model.kind;
    }

    public static double sensitivityOf(DemandModel model) {
        return model.sensitivity;
    }

    public static DemandFunction functionOf(DemandModel model) {
        return Objects.requireNonNull(model.function);
    }
}
