package org.wardrop.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Lets a customization keep its work in a small square table, in which it finds the arc between two ranks without a search. A rank has
 * a row, and the column of the same number, from its own visit to that of its last lower neighbour. Then another rank takes the row.
 */
final class TableRows {
    /** The ranks, each before all its lower neighbours. The largest subtree comes last, so that few rows are in use at once. */
    final int[] visits;

    final int[] rowOfRank;
    /** The row of each edge's top. */
    final int[] topRows;

    final int count;

    TableRows(int[] firstEdge, int[] tops) {
        int size = firstEdge.length - 1;
        visits = largestLast(firstEdge, tops);
        rowOfRank = new int[size];
        topRows = new int[tops.length];
        int[] waiting = new int[size];
        for (int top : tops) {
            waiting[top]++;
        }
        IntArrayList free = new IntArrayList();
        int rows = 0;
        for (int rank : visits) {
            rowOfRank[rank] = free.isEmpty() ? rows++ : free.popInt();
            if (waiting[rank] == 0) {
                free.add(rowOfRank[rank]);
            }
            for (int edge = firstEdge[rank]; edge < firstEdge[rank + 1]; edge++) {
                topRows[edge] = rowOfRank[tops[edge]];
                if (--waiting[tops[edge]] == 0) {
                    free.add(topRows[edge]);
                }
            }
        }
        count = rows;
    }

    private static int[] largestLast(int[] firstEdge, int[] tops) {
        int forest = firstEdge.length - 1;
        int[] parents = new int[forest];
        int[] sizes = new int[forest + 1];
        long[] bySize = new long[forest];
        for (int rank = 0; rank < forest; rank++) {
            parents[rank] = firstEdge[rank] == firstEdge[rank + 1] ? forest : tops[firstEdge[rank]];
            sizes[parents[rank]] += ++sizes[rank];
            bySize[rank] = (long) sizes[rank] << 32 | rank;
        }
        LongArrays.radixSort(bySize);
        int[] visits = new int[forest];
        int[] freeEnd = Arrays.copyOf(sizes, forest + 1);
        for (int at = forest - 1; at >= 0; at--) {
            int rank = (int) bySize[at];
            freeEnd[rank] = freeEnd[parents[rank]];
            freeEnd[parents[rank]] -= sizes[rank];
            visits[freeEnd[parents[rank]]] = rank;
        }
        return visits;
    }
}
