package org.wardrop.select;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wardrop.algorithm.parts.OriginLoad;
import org.wardrop.model.Adjacency;
import org.wardrop.model.FlowUnits;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/**
 * Spreads flow between origins until all that choose between the same two segments choose in the same proportion (Bar-Gera,
 * 2010). No link's flow changes. It works on the origins of one class.
 */
final class Proportions {
    private static final int MOST_ROUNDS = 30;
    private static final int SWEEPS_IN_A_ROUND = 10;
    private static final double CLOSE_ENOUGH = 1e-9;

    /** In visits to links. It bounds the time on large networks, where the last digits would take very long. */
    private static final long MOST_WORK = 1_000_000_000;

    /** Two ways between the same nodes, each listed backwards: {@code links} up to {@code middle}, and from there on. */
    private record Fork(IntArrayList links, int middle) {}

    private final Problem problem;
    private final Network network;
    private final FlowUnits units;
    private final int firstOrigin;
    private final OriginLoad[] loads;
    private final int[] met;
    private long work;

    /** Of the flow on forks, the share that the last sweep still had to move. */
    double disproportion;

    Proportions(Problem problem, int firstOrigin, OriginLoad[] loads) {
        this.problem = problem;
        this.firstOrigin = firstOrigin;
        this.loads = loads;
        network = problem.network();
        units = new FlowUnits(problem);
        met = new int[network.nodeCount()];
    }

    void equalize() {
        for (int round = 0; round < MOST_ROUNDS && work < MOST_WORK; round++) {
            Map<Fork, IntArrayList> members = members(forks());
            for (int sweep = 0; sweep < SWEEPS_IN_A_ROUND && (sweep == 0 || work < MOST_WORK); sweep++) {
                double[] movedAndAll = new double[2];
                members.forEach((fork, origins) -> equalize(fork, origins, movedAndAll));
                disproportion = movedAndAll[0] / Math.max(1, movedAndAll[1]);
                if (disproportion < CLOSE_ENOUGH) {
                    if (sweep == 0) {
                        return;
                    }
                    break;
                }
            }
        }
    }

    /** Where an origin's flows merge, and where it comes by another link than a second origin, whose path it has met before. */
    private Set<Fork> forks() {
        int[] users = new int[network.linkCount()];
        long[] most = new long[users.length];
        for (int origin = 0; origin < loads.length; origin++) {
            for (int link = 0; link < users.length; link++) {
                if (loads[origin].flow(link) > most[link]) {
                    most[link] = loads[origin].flow(link);
                    users[link] = origin;
                }
            }
        }
        boolean small = (long) loads.length * users.length < MOST_WORK / 1000;
        Set<Fork> forks = new LinkedHashSet<>();
        Adjacency in = network.inLinks();
        for (int origin = 0; origin < loads.length && (long) forks.size() * loads.length < MOST_WORK / 10; origin++) {
            for (int node = 0; node < met.length; node++) {
                int fullest = in.end(node) - in.first(node) < 2 ? -1 : fullest(loads[origin], node);
                for (int at = in.first(node); fullest >= 0 && at < in.end(node); at++) {
                    int link = in.link(at);
                    int user = loads[origin].flow(link) > 0 ? origin : users[link];
                    if (link != fullest && most[link] > 0 && (user == origin || small || users[fullest] == origin)) {
                        (link < fullest ? trace(link, user, fullest, origin) : trace(fullest, origin, link, user))
                                .ifPresent(forks::add);
                    }
                }
            }
        }
        return forks;
    }

    private int fullest(OriginLoad load, int node) {
        Adjacency in = network.inLinks();
        int fullest = -1;
        long most = 0;
        for (int at = in.first(node); at < in.end(node); at++) {
            if (load.flow(in.link(at)) > most) {
                fullest = in.link(at);
                most = load.flow(fullest);
            }
        }
        return fullest;
    }

    /** Walks back from both links in step, each along its origin's largest flows. There is no fork if a walk meets itself. */
    private Optional<Fork> trace(int one, int itsOrigin, int other, int otherOrigin) {
        int[] origins = {itsOrigin, otherOrigin};
        List<IntArrayList> walks = List.of(new IntArrayList(), new IntArrayList());
        int[] next = {one, other};
        Fork fork = null;
        for (int side = 0; next[0] >= 0 || next[1] >= 0; side = 1 - side) {
            if (next[side] < 0) {
                continue;
            }
            int node = network.tail(next[side]);
            walks.get(side).add(next[side]);
            if (met[node] != 0 || node == network.head(one)) {
                if (met[node] != 0 && (met[node] > 0) == (side == 1)) {
                    int first = side == 0 ? walks.get(0).size() : met[node];
                    IntArrayList links = new IntArrayList(walks.get(0).subList(0, first));
                    links.addAll(
                            walks.get(1).subList(0, side == 1 ? walks.get(1).size() : -met[node]));
                    fork = new Fork(links, first);
                }
                break;
            }
            met[node] = (side == 0 ? 1 : -1) * walks.get(side).size();
            next[side] =
                    node == problem.originNode(firstOrigin + origins[side]) ? -1 : fullest(loads[origins[side]], node);
        }
        walks.forEach(walk -> walk.forEach(link -> met[network.tail(link)] = 0));
        work += walks.get(0).size() + walks.get(1).size();
        return Optional.ofNullable(fork);
    }

    /** The origins that go all along either segment. Each gets room for both. */
    private Map<Fork, IntArrayList> members(Set<Fork> forks) {
        List<Fork> all = List.copyOf(forks);
        List<IntArrayList> origins =
                all.stream().map(fork -> new IntArrayList()).toList();
        int[] marks = new int[(network.linkCount() + 31) / 32];
        long[] spare = new long[32 * marks.length + 1];
        for (int origin = 0; origin < loads.length; origin++) {
            for (int at = 0; at < all.size(); at++) {
                Fork fork = all.get(at);
                if (uses(loads[origin], fork.links, 0, fork.middle)
                        || uses(loads[origin], fork.links, fork.middle, fork.links.size())) {
                    origins.get(at).add(origin);
                    fork.links.forEach(link -> marks[link >> 5] |= 1 << link);
                }
            }
            loads[origin].widen(marks, true, spare);
            Arrays.fill(marks, 0);
            work += all.size();
        }
        Map<Fork, IntArrayList> members = new LinkedHashMap<>();
        IntStream.range(0, all.size())
                .filter(at -> origins.get(at).size() > 1)
                .forEach(at -> members.put(all.get(at), origins.get(at)));
        return members;
    }

    private static boolean uses(OriginLoad load, IntArrayList links, int from, int to) {
        for (int at = from; at < to; at++) {
            if (load.flow(links.getInt(at)) == 0) {
                return false;
            }
        }
        return true;
    }

    private void equalize(Fork fork, IntArrayList origins, double[] movedAndAll) {
        int[] links = fork.links.elements();
        int end = fork.links.size();
        double[] first = origins.intStream()
                .mapToDouble(origin -> along(origin, links, 0, fork.middle))
                .toArray();
        double[] second = origins.intStream()
                .mapToDouble(origin -> along(origin, links, fork.middle, end))
                .toArray();
        double all = Arrays.stream(first).sum() + Arrays.stream(second).sum();
        double share = Arrays.stream(first).sum() / all;
        for (int at = 0; at < first.length && all > 0; at++) {
            OriginLoad load = loads[origins.getInt(at)];
            long wanted = (long) (share * (first[at] + second[at]) - first[at]);
            long gain = wanted > 0
                    ? Math.min(wanted, load.least(links, fork.middle, end))
                    : -Math.min(-wanted, load.least(links, 0, fork.middle));
            load.add(links, 0, fork.middle, gain);
            load.add(links, fork.middle, end, -gain);
            movedAndAll[0] += Math.abs((double) gain);
        }
        movedAndAll[1] += all;
        work += (long) end * first.length;
    }

    /** The origin's flow that goes the whole segment. */
    private double along(int origin, int[] links, int from, int to) {
        OriginLoad load = loads[origin];
        double flow = (double) load.flow(links[from]);
        for (int at = from + 1; at < to && flow > 0; at++) {
            long own = load.flow(links[at]);
            flow = own == 0 ? 0 : flow * own / arrivals(origin, network.head(links[at]));
        }
        return flow;
    }

    private double arrivals(int origin, int node) {
        Adjacency in = network.inLinks();
        double sum = node == problem.originNode(firstOrigin + origin)
                ? units.units(problem.originTrips(firstOrigin + origin))
                : 0;
        for (int at = in.first(node); at < in.end(node); at++) {
            sum += loads[origin].flow(in.link(at));
        }
        return sum;
    }
}
