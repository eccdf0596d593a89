package org.wardrop.algorithm.path;

import java.util.Set;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
import org.wardrop.solver.Iterate;

/**
 * Gradient projection (Jayakrishnan, Tsai, Prashker and Rajadhyaksha, 1994) by blocks of origins. A block's pairs gain
 * their shortest paths from one customization of the oracle, and Newton steps then move flow between each pair's
 * paths. Memory is the total length of the paths in use. It converges linearly, and is the path-based baseline; {@code tapas} is faster, in less memory.
 */
public final class GradientProjection implements DeclaredAlgorithm {
    @Override
    public Declaration declaration() {
        return new Declaration(
                "gp",
                "origin-block gradient projection, on stored paths",
                Set.of(Capability.ANY_DELAY),
                PathDescent.ALPHA);
    }

    @Override
    public Iterate start(Context context) {
        return new PathDescent(context);
    }
}
