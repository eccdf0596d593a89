package org.wardrop.algorithm.link;

import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Capability;
import org.wardrop.solver.Context;
import org.wardrop.solver.DeclaredAlgorithm;
import org.wardrop.solver.Iterate;

/** The methods that are a {@link BlockDescent} with some share of origins in a block, memory of directions, and step rule. */
public final class FrankWolfeFamily {
    private FrankWolfeFamily() {}

    /**
     * The method of Frank and Wolfe (1956): load all trips on shortest paths, and move toward that loading. An epoch is
     * one step, and the memory is O(m) for m links. The gap falls as 1 / epochs; it is the paper's baseline.
     */
    public static final class FrankWolfe implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration("fw", "Frank-Wolfe, the paper's baseline", Capability.BECKMANN, StepRule.STEP)
                    .deterministic();
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, 1, 0, StepRule.named(context.text(StepRule.STEP)));
        }
    }

    /**
     * The method of successive averages: the flows are the mean of all loadings so far. It needs no objective and O(m)
     * memory for m links, and converges the most slowly of all.
     */
    public static final class SuccessiveAverages implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration("msa", "the method of successive averages", Capability.BECKMANN).deterministic();
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, 1, 0, StepRule.AVERAGING);
        }
    }

    /**
     * Conjugate Frank-Wolfe (Mitradjieva and Lindberg, 2013): each direction is conjugate to the one before. It adds O(m)
     * work and memory to {@code fw}, for m links.
     */
    public static final class ConjugateFrankWolfe implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration("cfw", "conjugate Frank-Wolfe", Capability.BECKMANN).deterministic();
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, 1, 1, StepRule.LINE_SEARCH);
        }
    }

    /**
     * Bi-conjugate Frank-Wolfe (Mitradjieva and Lindberg, 2013): each direction is conjugate to the two before. It adds
     * O(m) work and memory to {@code fw}, for m links, and is the usual link-based method in practice.
     */
    public static final class BiconjugateFrankWolfe implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration("bfw", "bi-conjugate Frank-Wolfe", Capability.BECKMANN).deterministic();
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, 1, 2, StepRule.LINE_SEARCH);
        }
    }

    /**
     * N-conjugate Frank-Wolfe (Ignashin and Yarmoshik, 2024): each direction is conjugate to the n before. It adds O(nm)
     * work and memory to {@code fw}, for m links.
     */
    public static final class NConjugateFrankWolfe implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration(
                            "nfw",
                            "Frank-Wolfe with directions conjugate to the last n",
                            Capability.BECKMANN,
                            BlockDescent.DIRECTIONS)
                    .deterministic();
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, 1, context.integer(BlockDescent.DIRECTIONS), StepRule.LINE_SEARCH);
        }
    }

    /**
     * Stochastic Origin Frank-Wolfe on blocks of origins that are drawn once. This is the form with the paper's memory,
     * O(m / alpha) for m links. It needs no flows per origin, so it keeps its lead over {@code fw} on the fast oracle.
     */
    public static final class BlockFrankWolfe implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration(
                    "sofw-blocks",
                    "SOFW on fixed random blocks of origins, in 1 / alpha times the memory of fw",
                    Capability.BECKMANN,
                    BlockDescent.ALPHA,
                    StepRule.STEP);
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(
                    context, context.number(BlockDescent.ALPHA), 0, StepRule.named(context.text(StepRule.STEP)));
        }
    }

    /**
     * {@link BlockFrankWolfe} with bi-conjugate directions inside each block, in O(m / alpha) memory for m links. Prefer
     * it where paths would not fit in memory.
     */
    public static final class BlockBiconjugate implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration(
                    "sofw-bfw", "fixed blocks with bi-conjugate directions", Capability.BECKMANN, BlockDescent.ALPHA);
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, context.number(BlockDescent.ALPHA), 2, StepRule.LINE_SEARCH);
        }
    }

    /**
     * {@link BlockFrankWolfe} with directions conjugate to a block's last n, in O(nm / alpha) memory for m links.
     */
    public static final class BlockNConjugate implements DeclaredAlgorithm {
        @Override
        public Declaration declaration() {
            return new Declaration(
                    "sofw-nfw",
                    "fixed blocks with directions conjugate to the last n",
                    Capability.BECKMANN,
                    BlockDescent.ALPHA,
                    BlockDescent.DIRECTIONS);
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(
                    context,
                    context.number(BlockDescent.ALPHA),
                    context.integer(BlockDescent.DIRECTIONS),
                    StepRule.LINE_SEARCH);
        }
    }
}
