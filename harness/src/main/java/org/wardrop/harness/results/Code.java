package org.wardrop.harness.results;

import org.jspecify.annotations.Nullable;

/**
 * The build that produced a result.
 *
 * @param hash of the compiled classes; it alone decides whether two results come from the same code
 * @param commit null if the build was made outside a git checkout
 * @param dirty whether the checkout had uncommitted changes
 */
public record Code(String hash, @Nullable String commit, boolean dirty) {}
