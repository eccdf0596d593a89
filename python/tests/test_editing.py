import pickle

import grids
import numpy as np
import pandas as pd
import pytest
from support import TOWN, flows_of, mirror, needs, two_links, two_routes

import wardrop


def from_files(folder, links, trips, turns, **options):
    links.to_csv(folder / "links.csv", index=False)
    pd.DataFrame(trips, grids.ZONES, grids.ZONES).to_csv(folder / "trips.csv")
    if turns is not None:
        turns.to_csv(folder / "turns.csv", index=False)
        options["turns"] = folder / "turns.csv"
    return wardrop.load(net=folder / "links.csv", trips=folder / "trips.csv", centroids="closed", **options)


@pytest.mark.filterwarnings("ignore:links:")
@pytest.mark.parametrize("seed", range(24))
def test_an_edited_problem_has_the_flows_of_the_same_one_from_files(seed, tmp_path):
    random = np.random.default_rng(seed)
    links, trips = grids.links(random), grids.trips(random)
    turns = grids.turns(random, links) if seed % 2 else None
    options = {"toll_factor": 0.5, "delay": "conical" if seed % 3 == 0 else "bpr", "demand_scale": 1.2}
    links = links.assign(preload=random.uniform(0, 9, len(links)), **({"power": 4} if seed % 3 == 0 else {}))
    if seed % 4 > 1:
        links["toll_truck"] = random.uniform(0, 2, len(links))
        options["classes"] = [
            {"name": "car", "share": 0.8},
            {"name": "truck", "share": 0.2, "pce": 2, "banned": ["15-16"]},
        ]
    problem = from_files(tmp_path, links, trips, turns, **options)
    base = wardrop.solve(problem, gap=1e-10)

    removed = [(12, 15), (14, 15), (15, 18)][seed % 3]
    added = grids.roads(random, [(11, 15), (15, 16), (13, 30), (30, 17)][: 1 + seed % 4]).assign(power=4)

    def edited(frame):
        frame = frame[(frame["init_node"] != removed[0]) | (frame["term_node"] != removed[1])]
        frame = frame.assign(b=frame["b"] * np.where(frame["init_node"] == 14, 1.5, 1))
        return pd.concat([frame, added], ignore_index=True).sample(frac=1, random_state=seed).reset_index(drop=True)

    changes = [{}, {"distance_factor": 0.3, "toll_factor": 2}, {"objective": "system"}][seed // 8]
    source = pickle.loads(pickle.dumps(problem)) if seed % 5 == 0 else problem
    project = source.replace(links=edited(source.links), **changes)
    if "classes" in options:
        project = project.replace(classes={"truck": {"pce": 3}})
        options["classes"][1]["pce"] = 3

    table = edited(links).fillna({"preload": 0})
    table = table.fillna({"toll_truck": table["toll"]}) if "toll_truck" in table else table
    if turns is not None:
        uses = [(turns[ends].to_numpy() == removed).all(axis=1) for ends in (["from", "via"], ["via", "to"])]
        turns = turns[~(uses[0] | uses[1])]
    afresh = flows_of(from_files(tmp_path, table, trips, turns, **options | changes))
    assert flows_of(project, start=base) == pytest.approx(afresh, abs=1e-4)
    assert flows_of(pickle.loads(pickle.dumps(project))) == pytest.approx(afresh, abs=1e-4)


def test_a_closed_link_opens_again_with_its_last_time():
    shut = two_routes().replace(free_flow_time={0: 12}).replace(closed=0)
    shut = shut.replace(free_flow_time=shut.links["free_flow_time"] + [0, 2])
    assert flows_of(shut).tolist() == [0, 300]
    for closed in (shut, shut.replace(links=shut.links), pickle.loads(pickle.dumps(shut))):
        assert closed.replace(opened=0).links["free_flow_time"].tolist() == [12, 22]
    assert shut.replace(free_flow_time={0: 9}).links["free_flow_time"].tolist() == [9, 22]
    assert shut.replace(free_flow_time=[9, 20]).links["free_flow_time"].tolist() == [np.inf, 20]
    assert flows_of(shut.replace(links=two_links())) == pytest.approx([200, 100])


def test_classes_can_be_added_changed_and_removed():
    split = two_routes().replace(classes=[{"name": "car", "share": 0.5}, {"name": "van", "share": 0.25, "pce": 2}])
    assert flows_of(split) == pytest.approx([200, 100])
    banned = split.replace(classes={"van": {"banned": 0}}, distance_factor=1)
    assert banned.class_table.to_numpy().tolist() == [[150, 1, 0, 1], [75, 2, 0, 1]]
    assert flows_of(banned) == pytest.approx([150, 150])
    assert banned.replace(classes=[{"name": "van"}]).links["banned_van"].tolist() == [True, False]
    with pytest.raises(wardrop.InputError, match="every class has its own"):
        split.replace(classes=[{"name": "car", "value_of_time": 20}]).replace(toll_factor=1)


def test_a_problem_shows_its_nodes_and_turns():
    problem = grids.problem(1, with_turns=True)
    assert problem.centroids.tolist() == grids.ZONES
    assert problem.nodes.query("zone")["node"].tolist() == grids.ZONES
    assert len(problem.turns) == 8
    assert flows_of(problem.replace(turns=problem.turns)) == pytest.approx(flows_of(problem), abs=1e-6)
    assert flows_of(problem.replace(turns=problem.turns[:0])) == pytest.approx(flows_of(grids.problem(1)), abs=1e-6)


def test_a_new_problem_from_the_links_of_another_loses_nothing():
    problem = grids.problem(1, objective="system", delay="conical", column={"power": "none"})
    links = pd.concat([problem.links, problem.links[:0]])
    assert flows_of(wardrop.Problem(links, problem.trips)) == pytest.approx(flows_of(problem), abs=1e-6)
    assert wardrop.Problem(links, problem.trips, toll_factor=0).toll_factor == 0
    with pytest.raises(wardrop.InputError, match="whose centroids"):
        wardrop.Problem(links, problem.trips[:3, :3])
    for other, part in ((grids.problem(1, classes=True), "classes"), (grids.problem(1, with_turns=True), "turns")):
        with pytest.raises(wardrop.InputError, match=f"whose {part} a new one would lose"):
            wardrop.Problem(other.links, other.trips)


def test_edits_that_would_not_count_are_refused():
    town = wardrop.load(scenario=TOWN / "model.yaml")
    assert flows_of(town.replace(links=town.links)) == pytest.approx(flows_of(town), abs=1e-4)
    with pytest.raises(wardrop.InputError, match="row 0: the column free_speed is not read here"):
        town.replace(links=town.links.assign(free_speed=1))
    with pytest.raises(wardrop.InputError, match="row 2: it has no b"):
        two_routes().replace(links=pd.concat([two_links(), two_links()[:1].drop(columns="b")]))


@pytest.mark.parametrize(
    "cells", [{"closed": True}, {"Preload": 9}, {"directed": False}, {"alpha": 1}, {"toll_van": 2}]
)
def test_columns_that_only_a_file_could_have_are_refused(cells):
    for links in (two_links().assign(**cells), pd.concat([two_links(), two_links()[:1].assign(**cells)])):
        with pytest.raises(wardrop.InputError, match=f"the column {next(iter(cells))} is not read here"):
            two_routes().replace(links=links)


def test_splitting_a_link_tells_of_its_turns_and_a_slip_of_a_new_node():
    problem = grids.problem(1, with_turns=True)
    at = int(problem.turns["from_link"][0])
    halves = [problem.links.iloc[[at]].assign(**{end: 99}) for end in ("term_node", "init_node")]
    with pytest.warns(wardrop.InputWarning, match="a removed link had turn rules"):
        problem.replace(links=pd.concat([problem.links.drop(at), *halves]))
    with pytest.warns(wardrop.InputWarning, match="the new node 99"):
        problem.replace(links=pd.concat([problem.links, halves[0]]))


def test_turns_name_parallel_links_by_their_ids():
    links = pd.concat([two_links(), two_links()[:1].assign(init_node=2, term_node=3)], ignore_index=True).assign(
        link_id=[1, 2, 3]
    )
    turns = pd.DataFrame({"ib_link_id": [1], "ob_link_id": 3, "from": 1, "via": 2, "to": 3, "penalty": 10})
    problem = wardrop.Problem(links, [[0, 0, 300], [0] * 3, [0] * 3], turns=turns)
    swapped = problem.replace(links=problem.links.iloc[[1, 0, 2]], turns=problem.turns)
    assert flows_of(swapped) == pytest.approx([150, 150, 300])


def test_the_benefit_of_two_roads_by_hand(tmp_path):
    base = wardrop.solve(two_routes(toll_factor=2), gap=1e-14)
    project = base.problem.replace(links=pd.concat([two_links(), two_links()[:1].assign(toll=5)]))
    appraisal = wardrop.appraise(base, wardrop.solve(project, start=base, gap=1e-14))
    # The cost falls from 30 to 80 / 3, and 200 / 3 trips pay the toll.
    assert (appraisal.benefit, appraisal.revenue) == pytest.approx((1000, 1000 / 3))
    assert appraisal.change.time == pytest.approx(-1000 - 2 * 1000 / 3)
    assert appraisal.by_zone.to_numpy() == pytest.approx(np.array([[1000, 0], [0, 1000]]))
    assert appraisal.clear

    before, after = (
        wardrop.solve(each.replace(demand_model="linear", sensitivity=2), gap=1e-12) for each in (base.problem, project)
    )
    fall = before.skims().cost[0, 1] - after.skims().cost[0, 1]
    assert wardrop.appraise(before, after).benefit == pytest.approx(fall * (before.trips + after.trips)[0, 1] / 2)


@pytest.mark.parametrize("gap", [1e-2, 1e-4, 1e-6])
def test_the_noise_covers_the_error_of_loose_gaps(city, base, gap):
    project = city.replace(capacity={int(np.argmax(base.times * base.flows)): 1e5})
    exact = wardrop.appraise(base, wardrop.solve(project, gap=1e-12)).benefit
    loose = [
        wardrop.solve(each, algorithm="bfw", gap=gap)
        for each in (city, project, city.replace(b=city.links["b"] * 1.00001))
    ]
    with pytest.warns(wardrop.InputWarning, match="cannot be told from noise"):
        found = [wardrop.appraise(loose[0], each) for each in loose[1:]]
    assert abs(found[0].benefit - exact) <= found[0].noise
    assert not found[1].clear


def test_a_new_road_in_chicago_keeps_the_cost_factors():
    mirror()
    problem = wardrop.load(dataset="Chicago-Sketch")
    links = pd.concat([problem.links, problem.links.iloc[[900]].assign(term_node=600)], ignore_index=True)
    edited, rebuilt = problem.replace(links=links), wardrop.Problem(links, problem.trips, zones=problem.zones)
    assert (edited.distance_factor, rebuilt.distance_factor) == (problem.distance_factor,) * 2 == (0.04,) * 2
    assert wardrop.solve(edited).objective == pytest.approx(wardrop.solve(rebuilt).objective, rel=1e-7)


def test_a_geodataframe_comes_back_as_it_was(tmp_path):
    needs("geopandas")
    import geopandas
    import shapely

    own = {"opened": pd.to_datetime(["2001-02-03", None]), "kind": pd.Categorical(["b", "a"]), "code": ["007", "8"]}
    lines = [shapely.LineString([(0, 0), (1, side), (2, 0)]) for side in (1, -1)]
    frame = two_links().rename(columns={"init_node": "from"}).assign(**own, directed=True).set_axis(["x", "y"])
    frame = geopandas.GeoDataFrame(frame, geometry=lines, crs="EPSG:3035").rename_geometry("geom")
    result = wardrop.solve(wardrop.Problem(frame, [[0, 300], [0, 0]]))
    for links in (
        result.links,
        pickle.loads(pickle.dumps(result)).links,
        result.problem.replace(links=result.links).links,
    ):
        assert (type(links), links.crs, links.geometry.name) == (geopandas.GeoDataFrame, frame.crs, "geom")
        pd.testing.assert_frame_equal(links[frame.columns], frame)
    assert flows_of(wardrop.Problem(result.links, result.trips)) == pytest.approx([200, 100])


def test_verify_judges_one_solution_or_a_batch(city, base):
    loose = wardrop.solve(city, algorithm="fw", max_epochs=3)
    verdicts = wardrop.verify(city, [base.flows, loose.flows, 0.9 * base.flows])
    assert verdicts.feasible.tolist() == [True, True, False]
    assert verdicts.relative_gap == pytest.approx([0, loose.relative_gap, np.nan], abs=1e-11, nan_ok=True)
    assert wardrop.verify(city, loose.flows).objective == pytest.approx(loose.objective, rel=1e-12)

    result = wardrop.solve(grids.problem(2, classes={"toll_factor": 3}, with_turns=True), gap=1e-12)
    assert "not given by class" in wardrop.verify(result.problem, result.flows).unchecked
    assert abs(wardrop.verify(result.problem, dict(result.class_flows), turns=result.turns()).relative_gap) < 1e-9


def test_each_problem_of_a_batch_may_have_its_own_start(city, base):
    variants = [city, city.replace(capacity=city.links["capacity"] / 2)]
    starts = [base, wardrop.solve(variants[1], gap=1e-12)]
    assert [each.epochs for each in wardrop.solve_all(variants, start=starts)] == [0, 0]
    with pytest.raises(wardrop.InputError, match="1 starts, but there are 2"):
        wardrop.solve_all(variants, start=starts[:1])
