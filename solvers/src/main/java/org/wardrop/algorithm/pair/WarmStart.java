package org.wardrop.algorithm.pair;

import java.util.Arrays;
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
    private final int[] closed;

    WarmStart(Problem problem, LinkOrder order, OriginLoad[] loads, StartLoader saved) {
        this.problem = problem;
        this.order = order;
        this.loads = loads;
        this.saved = saved;
        StartRoutes.Earlier earlier = saved.earlier().orElse(null);
        base = earlier != null
                        && earlier.solver() instanceof PairDescent own
                        && Arrays.equals(own.router.order().links, order.links)
                ? own
                : null;
        baseOrigins = earlier == null ? new int[0] : earlier.origins();
        closed = IntStream.range(0, order.places.length)
                .filter(link -> !problem.network().isOpen(link))
                .map(link -> order.places[link])
                .toArray();
    }

    /** Returns the total flow at each place. An origin keeps the room that it had, which its pairs need. */
    long[] loadOrigins() {
        long[] all = new long[order.links.length];
        long[] own = new long[all.length];
        MarkedLinks marks = new MarkedLinks(problem, order);
        for (int origin = 0; origin < loads.length; origin++) {
            OriginLoad before = base == null || baseOrigins[origin] < 0 ? null : base.loads[baseOrigins[origin]];
            if (base != null
                    && before != null
                    && Router.hasFewPairs(base.problem) == Router.hasFewPairs(problem)
                    && hasSameTrips(origin, base.problem)
                    && IntStream.of(closed).allMatch(place -> before.flow(place) == 0)) {
                loads[origin].copy(before);
            } else {
                if (before != null) {
                    before.markRoom(marks);
                }
                saved.load(origin);
                saved.used.forEach(link -> {
                    int place = order.places[link];
                    own[place] = saved.linkUnits[link];
                    marks.mark(place);
                    saved.linkUnits[link] = 0;
                });
                loads[origin].take(marks, own);
            }
            loads[origin].addTo(all);
        }
        return all;
    }

    /** Whether the origin has the same trips as before, counted in the same unit of flow. */
    private boolean hasSameTrips(int origin, Problem earlier) {
        int shift = earlier.firstPair(baseOrigins[origin]) - problem.firstPair(origin);
        boolean same = earlier.endPair(baseOrigins[origin]) - problem.endPair(origin) == shift
                && new FlowUnits(earlier).trips(1) == new FlowUnits(problem).trips(1);
        for (int pair = problem.firstPair(origin); same && pair < problem.endPair(origin); pair++) {
            same = earlier.destinationNode(pair + shift) == problem.destinationNode(pair)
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
        for (int pair = 0; pair < before.size() && !pool.isFull(); pair++) {
            int start = before.bounds[2 * pair];
            int middle = before.bounds[2 * pair + 1];
            int end = before.bounds[2 * pair + 2];
            if (closed.length > 0
                    && IntStream.range(start, end)
                            .anyMatch(at -> !problem.network().isOpen(order.links[before.links[at]]))) {
                continue;
            }
            int shared = PairPool.NONE;
            for (int member = before.firstMember(pair); member != PairPool.NONE; member = before.nextMember(member)) {
                int origin = origins[before.origin(member)];
                if (origin >= 0 && lastJoined[origin] != pair + 1) {
                    lastJoined[origin] = pair + 1;
                    double offset = classes.offset(origin, before.links, start, middle, end);
                    if (shared == PairPool.NONE || pool.offsets[shared] != offset) {
                        shared = pool.share(before.links, start, middle, end, offset);
                    }
                    pool.join(
                            shared,
                            origin,
                            Math.max(
                                    loads[origin].flow(before.links[start]), loads[origin].flow(before.links[middle])));
                }
            }
        }
        return pool.size() > 0;
    }
}
