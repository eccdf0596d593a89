package org.wardrop.algorithm.pair;

import java.util.List;
import org.wardrop.algorithm.parts.BeckmannAlgorithm;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Parameter;

/**
 * Traffic assignment by paired alternative segments (Bar-Gera, 2010; Xie and Xie, 2016), on the oracle's distances. Each
 * origin keeps its link flows and no paths. Wherever it sends flow by a dearer way than it could, the two ways form a pair
 * of segments; origins share such pairs, and flow is balanced on all of them at once.
 *
 * <p>With z origins and m links, an epoch costs O(zm) and the length of the pairs. Memory is eight bytes for each link
 * that an origin uses, and zm / 4 bytes to find them. Link costs must not be negative or fall with flow. It is the first
 * choice for any gap.
 */
public final class PairedSegments implements BeckmannAlgorithm {
    @Override
    public String name() {
        return "tapas";
    }

    @Override
    public String description() {
        return "paired alternative segments on the hierarchy: the fastest to any tight gap";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(PairDescent.ALPHA);
    }

    @Override
    public Iterate start(Context context) {
        return new PairDescent(context, context.problem());
    }

    /** For an algorithm that does not have this one's parameters. */
    public static Iterate startWithDefaults(Context context) {
        return new PairDescent(context, context.problem(), Double.parseDouble(PairDescent.ALPHA.defaultValue()));
    }
}
