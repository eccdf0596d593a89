package org.wardrop.routing;

/** A link cost is NaN or infinite. Its own type lets the driver tell a run that diverged from an error in an algorithm's code. */
public final class CostOverflowException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    CostOverflowException(String message) {
        super(message);
    }
}
