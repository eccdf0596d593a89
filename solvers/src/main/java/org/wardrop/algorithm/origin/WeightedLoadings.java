package org.wardrop.algorithm.origin;

import java.util.Arrays;
import org.wardrop.routing.LinkVisitor;
import org.wardrop.routing.OriginFlows;

/**
 * One origin's flows as a weighted mean of some all-or-nothing loadings. A link on which all of them agree is stored once. The others
 * are the columns of a table, which has a row for each loading, oldest first.
 */
final class WeightedLoadings {
    private int[] commonLinks;
    private double[] commonFlows;
    private int commonCount;

    private int[] links = {};
    private int columns;
    private final double[][] rows;
    private final double[] weights;
    private int count = 1;

    /** It has room for one loading more than {@code most}. */
    WeightedLoadings(OriginFlows first, int most) {
        commonCount = first.size();
        commonLinks = new int[commonCount];
        commonFlows = new double[commonCount];
        Arrays.setAll(commonLinks, first::link);
        Arrays.setAll(commonFlows, first::flow);
        rows = new double[most + 1][0];
        weights = new double[most + 1];
        weights[0] = 1;
    }

    int count() {
        return count;
    }

    /** Oldest first. The caller may change them, as long as they add up to 1. */
    double[] weights() {
        return weights;
    }

    int columns() {
        return columns;
    }

    /** The link of each column. */
    int[] links() {
        return links;
    }

    /** A loading's flow in each column. */
    double[] row(int loading) {
        return rows[loading];
    }

    /** Adds a loading with no weight. {@code work} is a vector over all links, which is zero before and after. */
    void add(OriginFlows loading, double[] work) {
        loading.addTo(work, 1);
        double[] row = new double[links.length];
        for (int column = 0; column < columns; column++) {
            row[column] = work[links[column]];
            work[links[column]] = 0;
        }
        weights[count] = 0;
        rows[count++] = row;
        int kept = 0;
        for (int at = 0; at < commonCount; at++) {
            int link = commonLinks[at];
            if (work[link] == commonFlows[at]) {
                commonLinks[kept] = link;
                commonFlows[kept++] = commonFlows[at];
            } else {
                addColumn(link, commonFlows[at], work[link]);
            }
            work[link] = 0;
        }
        commonCount = kept;
        for (int entry = 0; entry < loading.size(); entry++) {
            int link = loading.link(entry);
            if (work[link] != 0) {
                addColumn(link, 0, work[link]);
                work[link] = 0;
            }
        }
    }

    private void addColumn(int link, double earlier, double newest) {
        if (columns == links.length) {
            resizeTable(columns + columns / 4 + 8);
        }
        for (int loading = 0; loading < count - 1; loading++) {
            rows[loading][columns] = earlier;
        }
        rows[count - 1][columns] = newest;
        links[columns++] = link;
    }

    private void resizeTable(int room) {
        links = Arrays.copyOf(links, room);
        for (int loading = 0; loading < count; loading++) {
            rows[loading] = Arrays.copyOf(rows[loading], room);
        }
    }

    /** Drops the loadings that have no weight, and merges two if there are too many. */
    void tidy() {
        int before = count;
        for (int loading = count - 1; loading >= 0; loading--) {
            if (weights[loading] == 0) {
                remove(loading);
            }
        }
        if (count == rows.length) {
            mergeLightestNeighbours();
        }
        if (count < before) {
            dropCommonColumns();
        }
    }

    /**
     * Loadings of a like age are alike, and merging light ones takes the least freedom from later steps. Where the two agree, the mean has
     * exactly their flow, so a link that neither uses stays empty.
     */
    private void mergeLightestNeighbours() {
        int kept = 0;
        for (int loading = 1; loading < count - 1; loading++) {
            kept = weights[loading] + weights[loading + 1] < weights[kept] + weights[kept + 1] ? loading : kept;
        }
        weights[kept] += weights[kept + 1];
        double share = weights[kept + 1] / weights[kept];
        double[] mean = rows[kept];
        double[] row = rows[kept + 1];
        for (int column = 0; column < columns; column++) {
            mean[column] += share * (row[column] - mean[column]);
        }
        remove(kept + 1);
    }

    private void remove(int loading) {
        count--;
        System.arraycopy(rows, loading + 1, rows, loading, count - loading);
        System.arraycopy(weights, loading + 1, weights, loading, count - loading);
        rows[count] = new double[0];
    }

    private void dropCommonColumns() {
        for (int column = columns - 1; column >= 0; column--) {
            if (isCommon(column)) {
                if (rows[0][column] != 0) {
                    addCommon(links[column], rows[0][column]);
                }
                links[column] = links[--columns];
                for (int loading = 0; loading < count; loading++) {
                    rows[loading][column] = rows[loading][columns];
                }
            }
        }
        if (links.length > columns + columns / 2 + 16) {
            resizeTable(columns + columns / 4 + 8);
        }
    }

    private boolean isCommon(int column) {
        for (int loading = 1; loading < count; loading++) {
            if (rows[loading][column] != rows[0][column]) {
                return false;
            }
        }
        return true;
    }

    private void addCommon(int link, double flow) {
        if (commonCount == commonLinks.length) {
            commonLinks = Arrays.copyOf(commonLinks, commonCount + commonCount / 4 + 8);
            commonFlows = Arrays.copyOf(commonFlows, commonLinks.length);
        }
        commonLinks[commonCount] = link;
        commonFlows[commonCount++] = flow;
    }

    void forEachLink(LinkVisitor visitor) {
        for (int at = 0; at < commonCount; at++) {
            visitor.visit(commonLinks[at], commonFlows[at]);
        }
        for (int column = 0; column < columns; column++) {
            double flow = 0;
            for (int loading = 0; loading < count; loading++) {
                flow += weights[loading] * rows[loading][column];
            }
            if (flow > 0) {
                visitor.visit(links[column], flow);
            }
        }
    }

    long bytes() {
        return (long) commonCount * (Integer.BYTES + Double.BYTES)
                + (long) columns * (Integer.BYTES + count * Double.BYTES)
                + (long) count * Double.BYTES;
    }
}
