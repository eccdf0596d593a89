package org.wardrop.gradient;

import java.util.Optional;
import org.wardrop.model.CompiledProblem;
import org.wardrop.model.Problem;
import org.wardrop.routing.OriginLinks;

/** The end of a solve, from which a gradient can have further solves made. */
public interface FurtherSolve {
    CompiledProblem problem();

    int threads();

    /** A vector of the flat problem. The caller does not change it. */
    double[] flows();

    /** Empty if they were not kept, or if the flows are far from equilibrium. The two methods below always keep them. */
    Optional<OriginLinks> origins();

    /** Solves the same problem or a variant of it to a small gap, from here if that is possible. */
    FurtherSolve solve(Problem variant);

    /** Goes on for so many epochs, whatever the gap. */
    FurtherSolve continued(int epochs);
}
