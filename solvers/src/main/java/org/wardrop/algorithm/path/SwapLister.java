package org.wardrop.algorithm.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Pairs each path with the fullest path of its pair, and finds the links that the two do not share. */
final class SwapLister {
    private final IntArrayList runs = new IntArrayList();
    /** How much more often the first path uses each link than the second; zero between calls. */
    private final int[] surplus;

    SwapLister(int links) {
        surplus = new int[links];
    }

    /** Takes the paths written out in full, and returns runs that are valid until the next call. */
    IntArrayList list(Paths paths, int[] firstLink, int[] links) {
        runs.clear();
        for (int pair = 0; pair < paths.pairCount(); pair++) {
            int first = paths.firstPath[pair];
            int end = paths.firstPath[pair + 1];
            int fullest = first;
            for (int path = first + 1; path < end; path++) {
                fullest = paths.flows[path] > paths.flows[fullest] ? path : fullest;
            }
            for (int path = end - 1; path >= first; path--) {
                if (path != fullest) {
                    add(firstLink, links, fullest, path);
                }
            }
        }
        return runs;
    }

    private void add(int[] firstLink, int[] links, int first, int second) {
        int firstFrom = firstLink[first];
        int firstTo = firstLink[first + 1];
        int secondFrom = firstLink[second];
        int secondTo = firstLink[second + 1];
        while (firstFrom < firstTo && secondFrom < secondTo && links[firstFrom] == links[secondFrom]) {
            firstFrom++;
            secondFrom++;
        }
        while (firstFrom < firstTo && secondFrom < secondTo && links[firstTo - 1] == links[secondTo - 1]) {
            firstTo--;
            secondTo--;
        }
        count(links, firstFrom, firstTo, 1);
        count(links, secondFrom, secondTo, -1);
        int start = runs.size();
        runs.size(start + Swaps.LINKS + firstTo - firstFrom + secondTo - secondFrom);
        int[] out = runs.elements();
        out[start + Swaps.FIRST_PATH] = first;
        out[start + Swaps.SECOND_PATH] = second;
        out[start + Swaps.MIDDLE] = keepUnshared(links, firstFrom, firstTo, 1, start + Swaps.LINKS);
        out[start + Swaps.END] = keepUnshared(links, secondFrom, secondTo, -1, out[start + Swaps.MIDDLE]);
        runs.size(out[start + Swaps.END]);
    }

    private void count(int[] links, int from, int to, int sign) {
        for (int at = from; at < to; at++) {
            surplus[links[at]] += sign;
        }
    }

    private int keepUnshared(int[] links, int from, int to, int sign, int start) {
        int[] out = runs.elements();
        int end = start;
        for (int at = from; at < to; at++) {
            if (surplus[links[at]] * sign > 0) {
                surplus[links[at]] -= sign;
                out[end++] = links[at];
            }
        }
        return end;
    }
}
