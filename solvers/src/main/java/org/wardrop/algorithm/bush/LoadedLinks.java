package org.wardrop.algorithm.bush;

import java.util.Arrays;
import org.wardrop.model.LinkCosts;

/** The total flow on each link, with the cost and slope at that flow kept current. */
final class LoadedLinks {
    final double[] flows;
    final double[] costs;
    final double[] slopes;
    private final LinkCosts functions;
    private final double[] costAndSlope = new double[2];

    LoadedLinks(LinkCosts functions, int linkCount) {
        this.functions = functions;
        flows = new double[linkCount];
        costs = new double[linkCount];
        slopes = new double[linkCount];
        priceAll();
    }

    void add(int link, double amount) {
        flows[link] = Math.max(0, flows[link] + amount);
        price(link);
    }

    /** Sums the bushes afresh, so that the rounding of millions of small shifts does not pile up. */
    void recount(Bush[] bushes) {
        Arrays.fill(flows, 0);
        for (Bush bush : bushes) {
            for (int slot = 0; slot < bush.size; slot++) {
                flows[bush.links[slot]] += bush.flows[slot];
            }
        }
        priceAll();
    }

    private void priceAll() {
        for (int link = 0; link < flows.length; link++) {
            price(link);
        }
    }

    private void price(int link) {
        functions.costAndSlope(link, flows[link], costAndSlope, 0);
        costs[link] = costAndSlope[0];
        slopes[link] = costAndSlope[1];
    }
}
