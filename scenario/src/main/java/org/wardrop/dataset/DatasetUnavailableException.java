package org.wardrop.dataset;

import org.wardrop.model.InputOption;
import org.wardrop.model.Message;

/** A file of a dataset could not be fetched as the lock pins it. */
public final class DatasetUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String remedy;

    public DatasetUnavailableException(String reason, String remedy) {
        super(reason + ". " + remedy + ".");
        this.reason = reason;
        this.remedy = remedy;
    }

    /** What went wrong, with no full stop. */
    public String reason() {
        return reason;
    }

    /** What the user can do about it: a sentence with no full stop. */
    public String remedy() {
        return remedy;
    }

    /** The message, with the option that may settle it. */
    public Message advised() {
        return new Message(reason + ". " + remedy, InputOption.MIRROR.to("name another copy", "PLACE"));
    }
}
