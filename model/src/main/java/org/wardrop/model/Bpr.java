package org.wardrop.model;

import java.util.Optional;

/** {@link LinkCosts} has this function built in. This form serves where a preload shifts it. */
record Bpr(double freeFlowTime, double capacity, double b, double power) implements BuiltInDelay {
    private double delay(double flow) {
        return freeFlowTime * b == 0 ? 0 : freeFlowTime * b * Math.pow(flow / capacity, power);
    }

    @Override
    public DelayFunction with(double otherFreeFlowTime, double otherCapacity) {
        return new Bpr(otherFreeFlowTime, otherCapacity, b, power);
    }

    @Override
    public Optional<DelayFunction> withTerms(double oldB, double oldPower, double newB, double newPower) {
        return b == oldB && power == oldPower
                ? Optional.of(new Bpr(freeFlowTime, capacity, newB, newPower))
                : Optional.empty();
    }

    @Override
    public double time(double flow) {
        return freeFlowTime + delay(flow);
    }

    @Override
    public double slope(double flow) {
        double least = Math.max(flow, LinkCosts.LEAST_RATIO * capacity);
        return freeFlowTime * b * power == 0 || Double.isInfinite(capacity) ? 0 : power * delay(least) / least;
    }

    @Override
    public double integral(double flow) {
        return flow * (freeFlowTime + delay(flow) / (power + 1));
    }
}
