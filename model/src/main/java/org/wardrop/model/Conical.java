package org.wardrop.model;

import java.util.Optional;

/** With w = alpha (1 - flow / capacity), the time is the free-flow time times 2 - beta + sqrt(w^2 + beta^2) - w. */
record Conical(double freeFlowTime, double capacity, double alpha, double beta) implements BuiltInDelay {
    private double slack(double flow) {
        return alpha * (1 - flow / capacity);
    }

    private double root(double slack) {
        return Math.sqrt(slack * slack + beta * beta);
    }

    /** The root less the slack, in a form that does not cancel. */
    private double rise(double slack) {
        return slack > 0 ? beta * beta / (root(slack) + slack) : root(slack) - slack;
    }

    @Override
    public DelayFunction with(double otherFreeFlowTime, double otherCapacity) {
        return DelayFunction.conical(otherFreeFlowTime, otherCapacity, alpha, beta);
    }

    @Override
    public Optional<DelayFunction> withTerms(double oldB, double oldPower, double newB, double newPower) {
        if (alpha != oldB) {
            return Optional.empty();
        }
        return Optional.of(
                hasUsualBeta()
                        ? DelayFunction.conical(freeFlowTime, capacity, newB)
                        : DelayFunction.conical(freeFlowTime, capacity, newB, beta == oldPower ? newPower : beta));
    }

    boolean hasUsualBeta() {
        return beta == (2 * alpha - 1) / (2 * alpha - 2);
    }

    @Override
    public double time(double flow) {
        return freeFlowTime * (2 - beta + rise(slack(flow)));
    }

    @Override
    public double slope(double flow) {
        double slack = slack(flow);
        return freeFlowTime * alpha / capacity * rise(slack) / root(slack);
    }

    @Override
    public double integral(double flow) {
        double slack = slack(flow);
        double area = alpha * rise(alpha) - slack * rise(slack) + beta * beta * Math.log(rise(slack) / rise(alpha));
        return freeFlowTime * ((2 - beta) * flow + capacity / alpha * area / 2);
    }
}
