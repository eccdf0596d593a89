package org.wardrop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is complete, and meant to be shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient List<InputFault> faults;

    InputException(String message, @Nullable Throwable cause, List<InputFault> faults) {
        super(message, cause);
        this.faults = faults;
    }

    public InputException(String message) {
        this(message, null, List.of());
    }

    public InputException(String message, Throwable cause) {
        this(message, cause, cause instanceof InputException inner ? inner.faults : List.of());
    }
}
