package org.wardrop.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A road network. Links are indexed from 0 in the order given, and nodes from 0 in the order of their ids. A node
 * exists if a link touches it.
 */
public final class Network {

    final Topology topology;
    final LinkValues values;

    private final int zoneCount;
    private final long firstThruNode;
    private final CostFactors costFactors;
    private final long[] nodeIds;
    private final boolean[] through;
    /** Among them are those that no link touches, since a variant may give them one. */
    private final long[] centroids;

    final Set<Long> furtherZones;
    final Map<Long, String> names;
    private final int[] tails;
    private final int[] heads;

    private final Adjacency outLinks;
    private final Adjacency inLinks;

    private Network(Builder builder) {
        zoneCount = builder.zoneCount;
        firstThruNode = builder.firstThruNode;
        costFactors = builder.costFactors;
        LongOpenHashSet ids = new LongOpenHashSet(builder.tails);
        ids.addAll(builder.heads);
        nodeIds = ids.toLongArray();
        Arrays.sort(nodeIds);
        names = Map.copyOf(builder.names);
        furtherZones = Set.copyOf(builder.furtherZones);
        centroids = builder.centroids.toLongArray();
        through = new boolean[nodeIds.length];
        for (int node = 0; node < through.length; node++) {
            through[node] = nodeIds[node] >= firstThruNode && !builder.centroids.contains(nodeIds[node]);
        }
        tails = indexes(builder.tails);
        heads = indexes(builder.heads);
        topology = new Topology();
        values = new LinkValues(
                builder.capacities.toDoubleArray(),
                builder.lengths.toDoubleArray(),
                builder.freeFlowTimes.toDoubleArray(),
                builder.bs.toDoubleArray(),
                builder.powers.toDoubleArray(),
                builder.tolls.toDoubleArray());
        outLinks = new Adjacency(nodeIds.length, tails);
        inLinks = new Adjacency(nodeIds.length, heads);
    }

    private Network(Network base, LinkValues values) {
        this.values = values;
        topology = base.topology;
        zoneCount = base.zoneCount;
        firstThruNode = base.firstThruNode;
        costFactors = base.costFactors;
        nodeIds = base.nodeIds;
        names = base.names;
        furtherZones = base.furtherZones;
        through = base.through;
        centroids = base.centroids;
        tails = base.tails;
        heads = base.heads;

        outLinks = base.outLinks;
        inLinks = base.inLinks;
    }

    /** Returns a network with the same topology and other values. It refuses those that {@link Builder#link} refuses. */
    Network with(LinkValues others) {
        Network changed = new Network(this, others);
        for (int link = 0; link < tails.length; link++) {
            String fault = fault(
                    changed.capacity(link),
                    changed.length(link),
                    changed.freeFlowTime(link),
                    changed.b(link),
                    changed.power(link),
                    changed.toll(link));
            if (fault != null) {
                throw refusal(link, fault);
            }
        }
        return changed;
    }

    InputException refusal(int link, @Nullable String cause) {
        return new InputException("link " + Names.ofLink(this, link) + " (index " + link + "): " + cause);
    }

    private static @Nullable String fault(
            double capacity, double length, double freeFlowTime, double b, double power, double toll) {
        boolean closed = freeFlowTime == Double.POSITIVE_INFINITY;
        double[] checked = {
            capacity == Double.POSITIVE_INFINITY ? 1 : capacity, length, closed ? 0 : freeFlowTime, b, power, toll
        };
        for (LinkValue value : LinkValue.ALL) {
            int at = value.position();
            if (!(checked[at] >= 0 && Double.isFinite(checked[at]))) {
                boolean mayBeInfinite = value == LinkValue.CAPACITY || value == LinkValue.FREE_FLOW_TIME;
                return value.singular
                        + (mayBeInfinite ? " must be 0 or more" : " must be finite and not negative") + ", but is "
                        + checked[at];
            }
        }
        return capacity == 0 && !closed && freeFlowTime > 0 && b > 0 && power > 0
                ? "its capacity is 0, but its cost depends on it"
                : null;
    }

    void copyNodesTo(Builder copy) {
        copy.zones(zoneCount).firstThruNode(firstThruNode).names.putAll(names);
        copy.furtherZones.addAll(furtherZones);
        LongStream.of(centroids).forEach(copy::centroid);
        IntStream.range(0, through.length).filter(node -> !through[node]).forEach(node -> copy.centroid(nodeIds[node]));
    }

    private int[] indexes(LongArrayList ids) {
        int[] nodes = new int[ids.size()];
        Arrays.setAll(nodes, link -> node(ids.getLong(link)));
        return nodes;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int nodeCount() {
        return nodeIds.length;
    }

    public int linkCount() {
        return tails.length;
    }

    /** The declared number of zones: the nodes with ids from 1 up to it. */
    public int zoneCount() {
        return zoneCount;
    }

    public long firstThruNode() {
        return firstThruNode;
    }

    /** The factors that came with the network, which a problem uses unless it is given others. */
    public CostFactors costFactors() {
        return costFactors;
    }

    public long nodeId(int node) {
        return nodeIds[node];
    }

    /** What messages and files call the node with this id: its name if it was given one, and else the id. */
    public String nodeName(long id) {
        String name = names.get(id);
        return name == null ? Long.toString(id) : name;
    }

    String linkName(int link) {
        return nodeName(nodeIds[tails[link]]) + " to " + nodeName(nodeIds[heads[link]]);
    }

    /** The index of the node with this id, or -1. */
    public int node(long id) {
        return Math.max(-1, Arrays.binarySearch(nodeIds, id));
    }

    /** Whether the node is a zone even if it has no trips. */
    public boolean isZone(int node) {
        return (nodeIds[node] >= 1 && nodeIds[node] <= zoneCount) || furtherZones.contains(nodeIds[node]);
    }

    /** Whether a path may pass through the node, and not only start or end there. */
    public boolean isThrough(int node) {
        return through[node];
    }

    /** Whether the link may be used: a closed one has an infinite free-flow time. */
    public boolean isOpen(int link) {
        return values.freeFlowTimes()[link] < Double.POSITIVE_INFINITY;
    }

    /** Whether the link is open and its capacity finite, so that stable dynamics may give it a queue. */
    public boolean hasLimit(int link) {
        return isOpen(link) && values.capacities()[link] < Double.POSITIVE_INFINITY;
    }

    public int tail(int link) {
        return tails[link];
    }

    public int head(int link) {
        return heads[link];
    }

    public double capacity(int link) {
        return values.capacities()[link];
    }

    public double length(int link) {
        return values.lengths()[link];
    }

    public double freeFlowTime(int link) {
        return values.freeFlowTimes()[link];
    }

    public double b(int link) {
        return values.bs()[link];
    }

    public double power(int link) {
        return values.powers()[link];
    }

    public double toll(int link) {
        return values.tolls()[link];
    }

    public Adjacency outLinks() {
        return outLinks;
    }

    public Adjacency inLinks() {
        return inLinks;
    }

    /** Collects links. Unless told otherwise, paths may pass through every node. */
    public static final class Builder {
        private final LongArrayList tails = new LongArrayList();
        private final LongArrayList heads = new LongArrayList();
        private final DoubleArrayList capacities = new DoubleArrayList();
        private final DoubleArrayList lengths = new DoubleArrayList();
        private final DoubleArrayList freeFlowTimes = new DoubleArrayList();
        private final DoubleArrayList bs = new DoubleArrayList();
        private final DoubleArrayList powers = new DoubleArrayList();
        private final DoubleArrayList tolls = new DoubleArrayList();
        private final Set<Long> furtherZones = new HashSet<>();
        private final LongOpenHashSet centroids = new LongOpenHashSet();
        private final Map<Long, String> names = new HashMap<>();
        private int zoneCount;
        private long firstThruNode;
        private CostFactors costFactors = CostFactors.NONE;

        private Builder() {}

        public Builder zones(int count) {
            zoneCount = count;
            return this;
        }

        public Builder firstThruNode(long id) {
            firstThruNode = id;
            return this;
        }

        /** Makes the node a zone, whatever its id, and even if no link touches it. */
        public Builder zone(long id) {
            furtherZones.add(id);
            return this;
        }

        /** Lets no path pass through the node, whatever its id. */
        public Builder centroid(long id) {
            centroids.add(id);
            return this;
        }

        public Builder nodeName(long id, String name) {
            names.put(id, name);
            return this;
        }

        public Builder costFactors(CostFactors factors) {
            costFactors = factors;
            return this;
        }

        /** Adds a link whose time is {@code freeFlowTime * (1 + b * (flow / capacity)^power)}. */
        public Builder link(
                long from,
                long to,
                double capacity,
                double length,
                double freeFlowTime,
                double b,
                double power,
                double toll) {
            String fault = fault(capacity, length, freeFlowTime, b, power, toll);
            if (fault != null) {
                throw new InputException("link " + from + " to " + to + ": " + fault);
            }
            tails.add(from);
            heads.add(to);
            capacities.add(capacity);
            lengths.add(length);
            freeFlowTimes.add(freeFlowTime);
            bs.add(b);
            powers.add(power);
            tolls.add(toll);
            return this;
        }

        public Network build() {
            return new Network(this);
        }
    }
}
