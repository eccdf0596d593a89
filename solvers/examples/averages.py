"""Successive weighted averages as an outside program, in Python's standard library alone.

Usage: averages.py NETWORK TRIPS OUTPUT GAP POWER TOLL_FACTOR DISTANCE_FACTOR

It reads plain TNTP files, and finds the user equilibrium of their trips as they stand.
"""

import heapq
import re
import sys
import time
from collections import defaultdict


def read(path):
    """The metadata, and the lines after it without their comments."""
    with open(path, encoding="utf-8") as file:
        head, body = file.read().split("<END OF METADATA>")
    lines = [line.split("~")[0].replace(";", " ") for line in body.splitlines()[1:]]
    return dict(re.findall(r"<([A-Z ]+)>[ \t]*(\S+)", head)), [line for line in lines if line.strip()]


def read_trips(path):
    trips = defaultdict(lambda: defaultdict(float))
    for line in read(path)[1]:
        if line.split()[0] == "Origin":
            origin = int(line.split()[1])
        for destination, amount in re.findall(r"(\d+)\s*:\s*(\S+)", line):
            if float(amount) > 0:
                trips[origin][int(destination)] += float(amount)
    return trips


def load(links, leaving, first_through, trips, costs):
    """All trips on their shortest paths, by Dijkstra's algorithm."""
    flows = [0.0] * len(links)
    for origin, wanted in trips.items():
        last_link, heap = {}, [(0.0, origin, -1)]
        while heap:
            distance, node, link = heapq.heappop(heap)
            if node not in last_link:
                last_link[node] = link
                if node == origin or node >= first_through:
                    for onward in leaving[node]:
                        heapq.heappush(heap, (distance + costs[onward], int(links[onward][1]), onward))
        for node, amount in wanted.items():
            while node != origin:
                flows[last_link[node]] += amount
                node = int(links[last_link[node]][0])
    return flows


def main(network, trip_file, output, *numbers):
    gap, power, toll_factor, distance_factor = map(float, numbers)
    tags, rows = read(network)
    links = [[float(cell) for cell in row.split()[:9]] for row in rows]
    trips = read_trips(trip_file)

    start = time.perf_counter()
    leaving = defaultdict(list)
    for index, link in enumerate(links):
        leaving[int(link[0])].append(index)
    flows, weights, loadings = [0.0] * len(links), 0.0, 0
    while True:
        costs = [
            free * (1 + (b * (flow / capacity) ** exponent if b else 0)) + toll_factor * toll + distance_factor * length
            for flow, (_, _, capacity, length, free, b, exponent, _, toll) in zip(flows, links, strict=True)
        ]
        target = load(links, leaving, int(tags.get("FIRST THRU NODE", 1)), trips, costs)
        total, least = (sum(flow * cost for flow, cost in zip(each, costs, strict=True)) for each in (flows, target))
        if loadings > 0 and total - least <= gap * total:
            break
        loadings += 1
        weights += loadings**power
        flows = [flow + loadings**power / weights * (aim - flow) for flow, aim in zip(flows, target, strict=True)]
    print(f"solved in {time.perf_counter() - start:.6f} s")

    with open(output, "w", encoding="utf-8") as file:
        print("From To Volume", file=file)
        for link, flow in zip(links, flows, strict=True):
            print(int(link[0]), int(link[1]), repr(flow), file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
