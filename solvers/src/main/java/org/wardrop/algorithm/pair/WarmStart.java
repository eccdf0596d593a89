package org.wardrop.algorithm.pair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.algorithm.parts.MarkedLinks;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Problem;
import org.wardrop.routing.LinkOrder;
import org.wardrop.routing.Router;
import org.wardrop.state.StartLoader;
import org.wardrop.state.StartRoutes;

/**
 * Starts {@link PairDescent} from earlier routes. If those are its own, from a variant of the problem, it copies the origins that the
 * change leaves valid, and takes over the pairs. It only reads the earlier solve, so that threads can share that.
 */
final class WarmStart {
    private final Problem problem;
    private final LinkOrder order;
    private final OriginLoad[] loads;
    private final StartLoader saved;
    private final @Nullable PairDescent base;
    private final int[] baseOrigins;
    /** For each of the earlier solve's places the present one, or -1. */
    private final int[] places;
    /** For each class, the earlier places that it may no longer use. */
    private final BitSet[] lost;

    WarmStart(Problem problem, LinkOrder order, OriginLoad[] loads, StartLoader saved) {
        this.problem = problem;
        this.order = order;
        this.loads = loads;
        this.saved = saved;
        StartRoutes.Earlier earlier = saved.earlier().orElse(null);
        base = earlier != null && earlier.solver() instanceof PairDescent own ? own : null;
        baseOrigins = earlier == null ? new int[0] : earlier.origins();
        int[] before = base == null ? new int[0] : base.router.order().links;
        places = IntStream.of(before)
                .map(link -> link < 0 || earlier == null || earlier.links()[link] < 0
                        ? -1
                        : order.places[earlier.links()[link]])
                .toArray();
        lost = new BitSet[problem.layers().count()];
        for (int layer = 0; layer < lost.length; layer++) {
            lost[layer] = new BitSet();
            for (int place = 0; place < places.length; place++) {
                lost[layer].set(
                        place,
                        before[place] >= 0
                                && (places[place] < 0 || !problem.layers().admits(layer, order.links[places[place]])));
            }
        }
    }

    /** Returns the total flow at each place. An origin keeps the room that it had, which its pairs need. */
    long[] loadOrigins() {
        long[] all = new long[order.links.length];
        long[] own = new long[all.length];
        MarkedLinks marks = new MarkedLinks(problem, order);
        boolean sameCells = base != null
                && places.length == all.length
                && Router.hasFewPairs(base.problem) == Router.hasFewPairs(problem)
                && IntStream.range(0, all.length)
                        .allMatch(place -> places[place] == (order.links[place] < 0 ? -1 : place));
        for (int origin = 0; origin < loads.length; origin++) {
            OriginLoad before = base == null || baseOrigins[origin] < 0 ? null : base.loads[baseOrigins[origin]];
            boolean valid = base != null
                    && before != null
                    && hasSameTrips(origin, base.problem)
                    && lost[problem.layers().layerOf(origin)].stream().allMatch(place -> before.flow(place) == 0);
            if (before != null && valid && sameCells) {
                loads[origin].copy(before);
            } else {
                if (before != null) {
                    before.markRoom(places, marks, valid ? own : null);
                }
                if (!valid) {
                    reload(origin, marks, own);
                }
                loads[origin].take(marks, own);
            }
            loads[origin].addTo(all);
        }
        return all;
    }

    private void reload(int origin, MarkedLinks marks, long[] flows) {
        saved.load(origin);
        saved.used.forEach(link -> {
            flows[order.places[link]] = saved.linkUnits[link];
            marks.mark(order.places[link]);
            saved.linkUnits[link] = 0;
        });
    }

    /** Whether the origin has the same trips as before, counted in the same unit of flow. */
    private boolean hasSameTrips(int origin, Problem earlier) {
        int shift = earlier.firstPair(baseOrigins[origin]) - problem.firstPair(origin);
        boolean same = earlier.endPair(baseOrigins[origin]) - problem.endPair(origin) == shift
                && new FlowUnits(earlier).trips(1) == new FlowUnits(problem).trips(1);
        for (int pair = problem.firstPair(origin); same && pair < problem.endPair(origin); pair++) {
            same = earlier.network().nodeId(earlier.destinationNode(pair + shift))
                            == problem.network().nodeId(problem.destinationNode(pair))
                    && earlier.trips(pair + shift) == problem.trips(pair);
        }
        return same;
    }

    /** Puts the earlier pairs that are still open into the pool, and says whether there were any. */
    boolean sharePairs(PairPool pool, ClassCosts classes) {
        if (base == null) {
            return false;
        }
        int[] origins = new int[base.loads.length];
        Arrays.fill(origins, -1);
        IntStream.range(0, loads.length)
                .filter(origin -> baseOrigins[origin] >= 0)
                .forEach(origin -> origins[baseOrigins[origin]] = origin);
        int[] lastJoined = new int[loads.length];
        PairPool before = base.pool;
        int[] links = Arrays.stream(before.links, 0, before.bounds[2 * before.size()])
                .map(place -> places[place])
                .toArray();
        boolean[] usable = new boolean[lost.length];
        for (int pair = 0; pair < before.size() && !pool.isFull(); pair++) {
            int start = before.bounds[2 * pair];
            int middle = before.bounds[2 * pair + 1];
            int end = before.bounds[2 * pair + 2];
            for (int layer = 0; layer < lost.length; layer++) {
                usable[layer] = lost[layer].isEmpty()
                        || Arrays.stream(before.links, start, end).noneMatch(lost[layer]::get);
            }
            int shared = PairPool.NONE;
            for (int member = before.firstMember(pair); member != PairPool.NONE; member = before.nextMember(member)) {
                int origin = origins[before.origin(member)];
                if (origin >= 0
                        && lastJoined[origin] != pair + 1
                        && usable[problem.layers().layerOf(origin)]) {
                    lastJoined[origin] = pair + 1;
                    double offset = classes.offset(origin, links, start, middle, end);
                    if (shared == PairPool.NONE || pool.offsets[shared] != offset) {
                        shared = pool.share(links, start, middle, end, offset);
                    }
                    pool.join(
                            shared,
                            origin,
                            Math.max(loads[origin].flow(links[start]), loads[origin].flow(links[middle])));
                }
            }
        }
        return pool.size() > 0;
    }
}
