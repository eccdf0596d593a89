package org.wardrop.model;

import java.util.Arrays;

/** The values of a network's links that a variant may change. The arrays are never changed, so variants share them. */
@SuppressWarnings("ArrayRecordComponent")
record LinkValues(
        double[] capacities, double[] lengths, double[] freeFlowTimes, double[] bs, double[] powers, double[] tolls) {
    private static LinkValues of(double[][] all) {
        return new LinkValues(all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    /** In the order of {@link LinkValue}. */
    double[][] all() {
        return new double[][] {capacities, lengths, freeFlowTimes, bs, powers, tolls};
    }

    LinkValues with(LinkValue kind, double[] others) {
        if (others.length != capacities.length) {
            throw new InputException(
                    "there are " + others.length + " " + kind.plural + " for " + capacities.length + " links");
        }
        double[][] all = all();
        all[kind.position()] = others.clone();
        return of(all);
    }

    LinkValues withClosed(int... links) {
        double[] times = freeFlowTimes.clone();
        for (int link : links) {
            if (link < 0 || link >= times.length) {
                throw new InputException(
                        "link " + link + " cannot be closed: links are numbered from 0 to " + (times.length - 1));
            }
            times[link] = Double.POSITIVE_INFINITY;
        }
        return with(LinkValue.FREE_FLOW_TIME, times);
    }

    /** These values for the first links, and those of {@code longer} for the rest. */
    LinkValues over(LinkValues longer) {
        double[][] all = all();
        Arrays.setAll(all, kind -> over(all[kind], longer.all()[kind]));
        return of(all);
    }

    private static double[] over(double[] first, double[] longer) {
        double[] all = longer.clone();
        System.arraycopy(first, 0, all, 0, first.length);
        return all;
    }

    boolean closesTheSameLinksAs(LinkValues other) {
        for (int link = 0; link < freeFlowTimes.length; link++) {
            if (Double.isInfinite(freeFlowTimes[link]) != Double.isInfinite(other.freeFlowTimes[link])) {
                return false;
            }
        }
        return true;
    }
}
