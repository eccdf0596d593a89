package org.wardrop.gradient;

/** The gradient may exist, but Wardrop could not compute it accurately enough. */
public final class InexactGradientException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public InexactGradientException(String cause) {
        super("no accurate gradient was found: " + cause);
    }
}
