package org.wardrop.model;

/** Input that cannot be used. The message is complete, and meant to be shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
