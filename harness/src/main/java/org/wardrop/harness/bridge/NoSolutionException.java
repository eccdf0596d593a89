package org.wardrop.harness.bridge;

/** A solve gave nothing from which what was asked for could be made. */
final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoSolutionException(String message) {
        super(message);
    }
}
