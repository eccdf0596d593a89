package org.wardrop.algorithm.link;

import java.util.List;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/** The methods that are a {@link BlockDescent} with some share of origins in a block, memory of directions, and step rule. */
public abstract class FrankWolfeFamily implements BeckmannAlgorithm {
    private final String name;
    private final String description;
    private final List<Parameter> parameters;

    private FrankWolfeFamily(String name, String description, Parameter... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Only the blocks are drawn by chance. */
    @Override
    public boolean randomized() {
        return parameters.contains(BlockDescent.ALPHA);
    }

    /**
     * The method of Frank and Wolfe (1956): load all trips on shortest paths, and move toward that loading. An epoch is
     * one step, and the memory is O(m) for m links. The gap falls as 1 / epochs; it is the paper's baseline.
     */
    public static final class FrankWolfe extends FrankWolfeFamily {
        public FrankWolfe() {
            super("fw", "Frank-Wolfe, the paper's baseline", StepRule.STEP);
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
    public static final class SuccessiveAverages extends FrankWolfeFamily {
        public SuccessiveAverages() {
            super("msa", "the method of successive averages");
        }

        @Override
        public boolean solvesLogit() {
            return true;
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
    public static final class ConjugateFrankWolfe extends FrankWolfeFamily {
        public ConjugateFrankWolfe() {
            super("cfw", "conjugate Frank-Wolfe");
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
    public static final class BiconjugateFrankWolfe extends FrankWolfeFamily {
        public BiconjugateFrankWolfe() {
            super("bfw", "bi-conjugate Frank-Wolfe");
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
    public static final class NConjugateFrankWolfe extends FrankWolfeFamily {
        public NConjugateFrankWolfe() {
            super("nfw", "Frank-Wolfe with directions conjugate to the last n", BlockDescent.DIRECTIONS);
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
    public static final class BlockFrankWolfe extends FrankWolfeFamily {
        public BlockFrankWolfe() {
            super(
                    "sofw-blocks",
                    "SOFW on fixed random blocks of origins, in 1 / alpha times the memory of fw",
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
    public static final class BlockBiconjugate extends FrankWolfeFamily {
        public BlockBiconjugate() {
            super("sofw-bfw", "fixed blocks with bi-conjugate directions", BlockDescent.ALPHA);
        }

        @Override
        public Iterate start(Context context) {
            return new BlockDescent(context, context.number(BlockDescent.ALPHA), 2, StepRule.LINE_SEARCH);
        }
    }

    /**
     * {@link BlockFrankWolfe} with directions conjugate to a block's last n, in O(nm / alpha) memory for m links.
     */
    public static final class BlockNConjugate extends FrankWolfeFamily {
        public BlockNConjugate() {
            super(
                    "sofw-nfw",
                    "fixed blocks with directions conjugate to the last n",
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
