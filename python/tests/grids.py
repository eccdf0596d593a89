"""Seeded grids with classes, turns and delay functions, as frames and as files."""

import itertools

import numpy as np
import pandas as pd

import wardrop

ZONES = [1, 2, 3, 4]


def links(random, size=3):
    """Four zones, each joined to a corner of a two-way grid whose nodes count from 11."""
    node = np.arange(size * size).reshape(size, size) + 11
    ends = [*zip(ZONES, node[[0, 0, -1, -1], [0, -1, 0, -1]], strict=True)]
    ends += [pair for line in (*node, *node.T) for pair in itertools.pairwise(line)]
    return roads(random, [*ends, *(pair[::-1] for pair in ends)])


def roads(random, ends):
    count = len(ends)
    return pd.DataFrame(ends, columns=["init_node", "term_node"]).assign(
        capacity=random.uniform(40, 90, count),
        length=random.uniform(1, 2, count),
        free_flow_time=random.uniform(2, 3, count),
        b=random.uniform(1.2, 2, count),
        power=random.uniform(2, 4, count),
        toll=random.uniform(0.1, 0.5, count),
    )


def turns(random, frame):
    inner = frame[(frame["init_node"] > 10) & (frame["term_node"] > 10)]
    joined = inner.merge(inner, left_on="term_node", right_on="init_node")
    chosen = joined[["init_node_x", "term_node_x", "term_node_y"]].sample(8, random_state=random.integers(99))
    return chosen.set_axis(["from", "via", "to"], axis=1).assign(penalty=random.uniform(0.2, 1, 8))


def trips(random):
    return random.uniform(10, 40, (4, 4)) * (1 - np.eye(4))


def problem(seed, classes=False, with_turns=False, **options):
    random = np.random.default_rng(seed)
    frame = links(random)
    options = {"toll_factor": 0.5, "distance_factor": 0.2, "centroids": "closed"} | options
    if classes:
        options["classes"] = [
            {"name": "car", "trips": trips(random)},
            {"name": "truck", "trips": trips(random) / 4, "pce": 2},
        ]
        options["classes"][1] |= classes if isinstance(classes, dict) else {}
    if with_turns:
        options["turns"] = turns(np.random.default_rng(seed), frame)
    return wardrop.Problem(frame, None if classes else trips(random), **options)
