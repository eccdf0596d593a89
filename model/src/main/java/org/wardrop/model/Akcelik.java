package org.wardrop.model;

import java.util.Optional;

/** With r = flow / capacity, the delay is {@code scale * (r - 1 + sqrt((r - 1)^2 + spread * r))}. */
record Akcelik(double freeFlowTime, double capacity, double scale, double spread) implements BuiltInDelay {
    private double root(double ratio) {
        return Math.sqrt((ratio - 1) * (ratio - 1) + spread * ratio);
    }

    /** This form does not lose digits below capacity. */
    private double queue(double ratio) {
        return ratio < 1 ? spread * ratio / (root(ratio) + 1 - ratio) : root(ratio) + ratio - 1;
    }

    @Override
    public DelayFunction with(double otherFreeFlowTime, double otherCapacity) {
        return DelayFunction.akcelik(otherFreeFlowTime, otherCapacity, spread * capacity * scale / 120, scale / 15);
    }

    /** The two terms are b and power in some unit, so they change in proportion. */
    @Override
    public Optional<DelayFunction> withTerms(double oldB, double oldPower, double newB, double newPower) {
        return oldB > 0 && oldPower > 0
                ? Optional.of(DelayFunction.akcelik(
                        freeFlowTime,
                        capacity,
                        spread * capacity * scale / 120 * (newB / oldB),
                        scale / 15 * (newPower / oldPower)))
                : Optional.empty();
    }

    @Override
    public double time(double flow) {
        return freeFlowTime + scale * queue(flow / capacity);
    }

    @Override
    public double slope(double flow) {
        double ratio = flow / capacity;
        return scale / capacity * (queue(ratio) + spread / 2) / root(ratio);
    }

    /** Integrates by parts, since the ratio is a rational function of the queue: r = q (q + 2) / (2 q + spread). */
    @Override
    public double integral(double flow) {
        double ratio = flow / capacity;
        double queue = queue(ratio);
        double rest = 1 - spread / 4;
        double beside = queue * queue / 4 + rest * (queue - spread / 2 * Math.log1p(2 * queue / spread));
        return freeFlowTime * flow + scale * capacity * (queue * ratio - beside);
    }
}
