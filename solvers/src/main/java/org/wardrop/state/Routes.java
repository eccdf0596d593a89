package org.wardrop.state;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.wardrop.model.Network;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginFlows;

/**
 * The links that one origin uses, and where flows merge, the share of a node's arrivals that each brings. Unlike flows, that
 * holds for any demand.
 *
 * @param steps from link to link in rising order, in groups of seven bits; each is doubled, and odd if the link has a share
 */
@SuppressWarnings("ArrayRecordComponent")
record Routes(byte[] steps, double[] shares) {
    /** {@code arrivals} is working memory for each node, and is left as zeros. */
    static Routes of(OriginFlows flows, Network network, double[] arrivals) {
        int[] entries = IntStream.range(0, flows.size())
                .filter(entry -> flows.link(entry) < network.linkCount() && flows.flow(entry) > 0)
                .toArray();
        IntStream.of(entries).forEach(entry -> arrivals[network.head(flows.link(entry))] += flows.flow(entry));
        ByteArrayOutputStream steps = new ByteArrayOutputStream();
        DoubleArrayList shares = new DoubleArrayList();
        int last = 0;
        for (int entry : entries) {
            double share = flows.flow(entry) / arrivals[network.head(flows.link(entry))];
            int step = 2 * (flows.link(entry) - last) + (share < 1 ? 1 : 0);
            for (; step >= 0x80; step >>= 7) {
                steps.write(step | 0x80);
            }
            steps.write(step);
            if (share < 1) {
                shares.add(share);
            }
            last = flows.link(entry);
        }
        IntStream.of(entries).forEach(entry -> arrivals[network.head(flows.link(entry))] = 0);
        return new Routes(steps.toByteArray(), shares.toDoubleArray());
    }

    void forEach(LinkVisitor visitor) {
        int link = 0;
        int shared = 0;
        int step = 0;
        int shift = 0;
        for (byte bits : steps) {
            step |= (bits & 0x7F) << shift;
            shift += 7;
            if (bits >= 0) {
                link += step >> 1;
                visitor.visit(link, (step & 1) == 0 ? 1 : shares[shared++]);
                step = 0;
                shift = 0;
            }
        }
    }
}
