package org.wardrop.model;

import java.util.Optional;

/** A delay function of our own, which a variant can give other values. */
interface BuiltInDelay extends DelayFunction {
    double freeFlowTime();

    double capacity();

    /** The same kind of function, with its other parameters as they are. */
    DelayFunction with(double otherFreeFlowTime, double otherCapacity);

    /** The same kind of function for a link whose b and power change. It is empty if the function was not made from the earlier two. */
    Optional<DelayFunction> withTerms(double oldB, double oldPower, double newB, double newPower);
}
