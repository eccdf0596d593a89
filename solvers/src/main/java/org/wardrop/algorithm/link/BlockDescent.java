package org.wardrop.algorithm.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wardrop.algorithm.parts.Blocks;
import org.wardrop.algorithm.parts.LineSearch;
import org.wardrop.algorithm.parts.StepRule;
import org.wardrop.algorithm.parts.TotalFlows;
import org.wardrop.model.LinkCosts;
import org.wardrop.routing.OriginFlows;
import org.wardrop.solver.Context;
import org.wardrop.solver.OriginIterate;
import org.wardrop.solver.Parameter;
import org.wardrop.state.StartLoader;

/**
 * Frank-Wolfe steps on fixed blocks of origins in turn, each conjugate to the block's last {@code memory} moves. One
 * block and no memory is plain Frank-Wolfe. The start loads block after block, each at the costs that the others left.
 */
final class BlockDescent implements OriginIterate {
    static final Parameter ALPHA =
            Parameter.fraction("alpha", 0.1, "the share of origins in a block; there are round(1 / alpha) blocks");
    static final Parameter DIRECTIONS =
            Parameter.integer("n", 3, 1, 100, "the earlier directions that a new one is conjugate to");

    private final Context context;
    private final StepRule rule;
    private final TotalFlows total;
    private final LineSearch search;
    private final OriginBlock[] blocks;
    private final double[] loading;
    private final double[] slopes;
    private final double[] target;
    private final double[] direction;
    private final int[] blockOf;
    private final int[] placeInBlock;
    private int turn;

    BlockDescent(Context context, double share, int memory, StepRule rule) {
        this.context = context;
        this.rule = rule;
        total = new TotalFlows(context);
        search = new LineSearch(context.problem());
        int links = total.flows().length;
        loading = new double[links];
        slopes = new double[links];
        target = new double[links];
        direction = new double[links];
        blocks = Arrays.stream(Blocks.split(context.problem(), share, context.random()))
                .map(origins -> new OriginBlock(origins, links, memory))
                .toArray(OriginBlock[]::new);
        blockOf = new int[context.problem().originCount()];
        placeInBlock = new int[blockOf.length];
        for (int block = 0; block < blocks.length; block++) {
            for (int at = 0; at < blocks[block].origins.length; at++) {
                blockOf[blocks[block].origins[at]] = block;
                placeInBlock[blocks[block].origins[at]] = at;
            }
        }
        Optional<StartLoader> saved = context.warmStart();
        for (OriginBlock block : blocks) {
            if (saved.isPresent()) {
                for (int origin : block.origins) {
                    OriginFlows own = saved.get().flowsOf(origin);
                    own.addTo(block.flows, 1);
                    if (context.keepsOrigins()) {
                        block.own.add(own);
                    }
                }
            } else {
                block.own.addAll(load(block, block.flows));
            }
            total.move(block.flows, 1);
        }
    }

    @Override
    public void step() {
        OriginBlock block = blocks[turn];
        turn = (turn + 1) % blocks.length;
        double epochs = context.epochs();
        List<OriginFlows> each = load(block, loading);
        if (block.remembers()) {
            List<OriginFlows> targets = block.conjugate(loading, each, slopes(), target);
            if (advance(block, target, targets, epochs)) {
                return;
            }
        }
        advance(block, loading, each, epochs);
    }

    /** Returns the same loading origin by origin, but only if the result must have that, since it costs far more. */
    private List<OriginFlows> load(OriginBlock block, double[] flows) {
        if (!context.keepsOrigins()) {
            total.route().load(block.origins, flows);
            return List.of();
        }
        List<OriginFlows> each = total.route().loadEach(block.origins);
        Arrays.fill(flows, 0);
        each.forEach(own -> own.addTo(flows, 1));
        return each;
    }

    @Override
    public OriginFlows flowsOf(int origin) {
        return blocks[blockOf[origin]].own.get(placeInBlock[origin]);
    }

    /** Returns false, with the block's memory cleared, if the way to the target does not descend. */
    private boolean advance(OriginBlock block, double[] goal, List<OriginFlows> each, double epochs) {
        block.aim(goal, direction);
        double step = rule.step(context, search, total.flows(), direction, epochs, block.origins.length);
        total.move(direction, step);
        block.move(goal, each, direction, step);
        return step > 0;
    }

    private double[] slopes() {
        LinkCosts costs = context.problem().costs();
        double[] flows = total.flows();
        for (int link = 0; link < flows.length; link++) {
            slopes[link] = costs.slope(link, flows[link]);
        }
        return slopes;
    }

    @Override
    public double[] flows() {
        return total.flows();
    }

    @Override
    public long storedBytes() {
        return Arrays.stream(blocks).mapToLong(OriginBlock::bytes).sum();
    }

    @Override
    public boolean knowsOrigins() {
        return context.keepsOrigins();
    }
}
