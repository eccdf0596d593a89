package org.wardrop.tntp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardrop.model.InputException;

/** Collects what is wrong with one file, so that a single refusal lists it all. */
final class Faults {
    private static final int SHOWN = 30;
    private static final int GIVE_UP = 1000;
    private static final int QUOTED_LENGTH = 40;

    private final Path file;
    private final List<String> inLines = new ArrayList<>();
    private final List<String> inWhole = new ArrayList<>();
    private int lineFaults;

    Faults(Path file) {
        this.file = file;
    }

    void add(int line, String cause) {
        if (++lineFaults <= SHOWN) {
            inLines.add("line " + line + ": " + cause);
        }
        if (lineFaults == GIVE_UP) {
            throw fatal("reading stopped at line " + line);
        }
    }

    void add(String cause) {
        inWhole.add(cause);
    }

    /** The refusal for a fault after which reading on is pointless, with the faults before it. */
    InputException fatal(String cause) {
        add(cause);
        return refusal();
    }

    InputException fatal(int line, String cause) {
        return fatal("line " + line + ": " + cause);
    }

    boolean isEmpty() {
        return lineFaults == 0 && inWhole.isEmpty();
    }

    void throwIfAny() {
        if (!isEmpty()) {
            throw refusal();
        }
    }

    private InputException refusal() {
        List<String> all = new ArrayList<>(inLines);
        if (lineFaults > SHOWN) {
            all.add("and " + (lineFaults - SHOWN) + " more");
        }
        all.addAll(inWhole);
        if (all.size() == 1) {
            return new InputException(file + (all.get(0).startsWith("line ") ? ", " : ": ") + all.get(0));
        }
        return new InputException(file + " has several faults:\n  " + String.join("\n  ", all));
    }

    /** A piece of the file, made short and harmless to a terminal. */
    static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }
}
