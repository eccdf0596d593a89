package org.wardrop.routes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Approximately inverts a weighted sum of the outer products of sparse vectors. Gaussian elimination on the vectors, with the heaviest
 * as each pivot, picks independent ones and makes them triangular; those stand for all. This is the LU preconditioner for least
 * squares, which is far sparser than a Cholesky factor. An unknown that gets no pivot is redundant, and stays 0.
 */
final class PairElimination {
    /** The entries start as 1 or -1, and stay simple fractions. */
    private static final double ROUNDING = 1e-7;

    private final int[][] unknowns;
    private final double[][] values;

    /** For each unknown, the vectors that have had it. */
    private final IntArrayList[] holders;

    /** For each unknown, the number of vectors that have it and are no pivots yet. */
    private final int[] counts;

    private final boolean[] isPivot;
    private final IntArrayList pivotVectors = new IntArrayList();
    private final IntArrayList pivotUnknowns = new IntArrayList();
    private final DoubleArrayList pivotWeights = new DoubleArrayList();
    private final int[] mergedUnknowns;
    private final double[] mergedValues;

    /** The entries that were visited. */
    long work;

    /** The entries of the pivots. */
    long size;

    /**
     * @param vectors each lists unknowns in rising order, as their complements for -1
     * @param least for each unknown, a weight that is added to its pivot's
     * @param mostWork after that much, the remaining unknowns get no pivot
     */
    PairElimination(List<int[]> vectors, double[] weights, double[] least, double mostWork) {
        unknowns = new int[vectors.size()][];
        values = new double[unknowns.length][];
        isPivot = new boolean[unknowns.length];
        holders = new IntArrayList[least.length];
        Arrays.setAll(holders, unknown -> new IntArrayList());
        counts = new int[least.length];
        mergedUnknowns = new int[least.length];
        mergedValues = new double[least.length];
        for (int vector = 0; vector < unknowns.length; vector++) {
            int[] signed = vectors.get(vector);
            unknowns[vector] = new int[signed.length];
            values[vector] = new double[signed.length];
            for (int at = 0; at < signed.length; at++) {
                int unknown = signed[at] < 0 ? ~signed[at] : signed[at];
                unknowns[vector][at] = unknown;
                values[vector][at] = signed[at] < 0 ? -1 : 1;
                holders[unknown].add(vector);
                counts[unknown]++;
            }
            work += signed.length;
        }
        int[] keys = counts.clone();
        IntHeapIndirectPriorityQueue rarest = new IntHeapIndirectPriorityQueue(
                keys, IntStream.range(0, keys.length).toArray());
        while (!rarest.isEmpty() && work <= mostWork) {
            int unknown = rarest.dequeue();
            for (int other : eliminate(unknown, weights, least[unknown])) {
                if (other != unknown) {
                    keys[other] = counts[other];
                    rarest.changed(other);
                }
            }
        }
    }

    /** Returns the unknowns of the pivot, whose counts have changed. */
    private int[] eliminate(int unknown, double[] weights, double least) {
        int pivot = -1;
        double heaviest = -1;
        double sum = least;
        IntArrayList holding = new IntArrayList();
        for (int vector : new IntLinkedOpenHashSet(holders[unknown])) {
            double value = isPivot[vector] ? 0 : value(vector, unknown);
            if (value != 0) {
                holding.add(vector);
                sum += weights[vector] * value * value;
                if (weights[vector] * value * value > heaviest) {
                    heaviest = weights[vector] * value * value;
                    pivot = vector;
                }
            }
        }
        work += holders[unknown].size();
        if (pivot < 0) {
            return new int[0];
        }
        isPivot[pivot] = true;
        double scale = value(pivot, unknown);
        for (int at = 0; at < unknowns[pivot].length; at++) {
            values[pivot][at] /= scale;
            counts[unknowns[pivot][at]]--;
        }
        for (int vector : holding) {
            if (vector != pivot) {
                subtract(vector, value(vector, unknown), pivot);
            }
        }
        pivotVectors.add(pivot);
        pivotUnknowns.add(unknown);
        pivotWeights.add(sum);
        size += unknowns[pivot].length;
        return unknowns[pivot];
    }

    private double value(int vector, int unknown) {
        int at = Arrays.binarySearch(unknowns[vector], unknown);
        return at < 0 ? 0 : values[vector][at];
    }

    private void subtract(int vector, double factor, int pivot) {
        int[] own = unknowns[vector];
        int length = 0;
        int mine = 0;
        for (int theirs = 0; theirs <= unknowns[pivot].length; theirs++) {
            int unknown = theirs < unknowns[pivot].length ? unknowns[pivot][theirs] : Integer.MAX_VALUE;
            for (; mine < own.length && own[mine] < unknown; mine++, length++) {
                mergedUnknowns[length] = own[mine];
                mergedValues[length] = values[vector][mine];
            }
            if (unknown < Integer.MAX_VALUE) {
                boolean had = mine < own.length && own[mine] == unknown;
                double value = (had ? values[vector][mine++] : 0) - factor * values[pivot][theirs];
                boolean has = Math.abs(value) > ROUNDING;
                counts[unknown] += (has ? 1 : 0) - (had ? 1 : 0);
                if (has && !had) {
                    holders[unknown].add(vector);
                }
                if (has) {
                    mergedUnknowns[length] = unknown;
                    mergedValues[length++] = value;
                }
            }
        }
        work += own.length + unknowns[pivot].length;
        unknowns[vector] = Arrays.copyOf(mergedUnknowns, length);
        values[vector] = Arrays.copyOf(mergedValues, length);
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] side) {
        double[] amounts = new double[pivotVectors.size()];
        for (int step = 0; step < amounts.length; step++) {
            int[] own = unknowns[pivotVectors.getInt(step)];
            double[] entries = values[pivotVectors.getInt(step)];
            amounts[step] = side[pivotUnknowns.getInt(step)];
            for (int at = 0; at < own.length; at++) {
                side[own[at]] -= amounts[step] * entries[at];
            }
        }
        Arrays.fill(side, 0);
        for (int step = amounts.length - 1; step >= 0; step--) {
            int[] own = unknowns[pivotVectors.getInt(step)];
            double[] entries = values[pivotVectors.getInt(step)];
            double value = amounts[step] / pivotWeights.getDouble(step);
            for (int at = 0; at < own.length; at++) {
                value -= entries[at] * side[own[at]];
            }
            side[pivotUnknowns.getInt(step)] = value;
        }
    }
}
