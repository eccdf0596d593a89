"""Reads a result folder without Java. ``docs/reference/results.md`` describes its files."""

from __future__ import annotations

import contextlib
import io
import itertools
import json
import os
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError, warn

_Folder = Path | zipfile.Path
_VERSION = 1
_RUN = ("dataset", "algorithm", "label", "seed", "threads", "run", "status", "clock")
_TRACE = ("iteration", "epochs", "seconds", "objective", "relative_gap", "bound_gap", "stored_bytes", "feasible")
_ROUNDING = 1e-11
_ROUNDING_OF_PROGRAMS = 1e-5


def read_results(folder: str | os.PathLike[str]) -> pd.DataFrame:
    """Return a row for each checkpoint of each run in a folder that ``wardrop run`` wrote.

    As in the report, only the runs that the experiment's code made on its data count. A warning names the others.

    Returns
    -------
    DataFrame
        With the columns ``dataset``, ``algorithm``, ``label`` (which tells the curves of a figure apart), ``seed``,
        ``threads``, ``run`` (its id), ``status`` and ``clock``; one for each parameter; and those of a trace.
        A recorded column whose name is taken, such as ``step``, ends in ``_recorded``.
    """
    path = Path(folder)
    if not (path / "experiment.json").is_file():
        fault = "no experiment.json here" if path.is_dir() else "no such folder"
        raise InputError(f"{path}: {fault}; name a folder that 'wardrop run' wrote, such as results/quick")
    experiment = _record(path / "experiment.json")
    runs, faults = [], []
    with _places(path) as places:
        for dataset in experiment.get("datasets", []):
            if "unavailable" in dataset:
                faults.append(f"{dataset['name']} was unavailable")
            for run_id in dataset.get("planned", []):
                try:
                    runs.append(_run(places, run_id, experiment, dataset))
                except InputError as fault:
                    faults.append(f"{run_id}: {fault}")
    faults += [f"{run['run']} has the status {run['status']}" for run, _, _ in runs if run["status"] != "finished"]
    if faults:
        more = f"; and {len(faults) - 3} more" if len(faults) > 3 else ""
        warn(f"{path} is not complete: {'; '.join(faults[:3])}{more}")
    return _frame(runs)


@contextlib.contextmanager
def _places(folder: Path) -> Iterator[list[_Folder]]:
    file = folder / "runs.zip"
    if not file.exists():
        yield [folder]
    elif not zipfile.is_zipfile(file):
        raise InputError(f"{file}: is damaged, or no ZIP archive")
    else:
        with zipfile.ZipFile(file) as archive:
            yield [folder, zipfile.Path(archive)]


def _record(file: _Folder) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads(file.read_bytes())
        version = record["version"]
    except (ValueError, KeyError, TypeError, zipfile.BadZipFile) as error:
        raise InputError(f"{file}: is damaged: {error}") from None
    if version != _VERSION:
        raise InputError(f"{file}: has version {version}, but this Wardrop reads version {_VERSION}")
    return record


_Run = tuple[dict[str, Any], dict[str, str], pd.DataFrame]
"""What identifies a run, its parameters, and its trace."""


def _run(places: list[_Folder], run_id: str, experiment: dict[str, Any], dataset: dict[str, Any]) -> _Run:
    found, fault = [], InputError("not run yet")
    for place in places:
        if (place / f"runs/{run_id}.json").is_file():
            try:
                found.append(_stored_run(place, run_id, experiment, dataset))
            except InputError as error:
                fault = error
            except (KeyError, TypeError, ValueError, OSError, zipfile.BadZipFile) as error:
                fault = InputError(f"is damaged: {error!r}")
    if not found:
        raise fault
    return min(found, key=lambda run: run[0]["status"] != "finished")


def _stored_run(place: _Folder, run_id: str, experiment: dict[str, Any], dataset: dict[str, Any]) -> _Run:
    record = _record(place / f"runs/{run_id}.json")
    if record["code"]["hash"] != experiment["code"]["hash"]:
        raise InputError("stored by other code, so left out")
    if dataset.get("data", record["data"]) != record["data"]:
        raise InputError("stored for other data, so left out")
    trace = _trace((place / f"runs/{run_id}.csv").read_bytes())
    if len(trace) != record["trace_rows"]:
        raise InputError(f"its trace has {len(trace)} rows, but its record counts {record['trace_rows']}")
    config, measured, status = record["config"], record.get("measured", {}), record["outcome"]["status"]
    if "judged" not in measured:
        _blank_unjudged(trace)
        if "implementation_sha256" in config or config["algorithm"] == "ustm":
            trace.loc[:, "stored_bytes"] *= int((trace["stored_bytes"] != 8 * dataset.get("links", 0)).any())
    trace["feasible"] = trace["relative_gap"].notna()
    if status == "finished" and len(trace) and not trace["feasible"].iloc[-1]:
        status = "infeasible"
    identity = {name: config.get(name) for name in _RUN} | {"run": run_id, "status": status}
    identity |= {"label": config.get("label", config["algorithm"]), "clock": measured.get("clock")}
    return identity, config.get("parameters", {}), trace


def _trace(content: bytes) -> pd.DataFrame:
    trace = pd.read_csv(io.BytesIO(content), float_precision="round_trip", skipinitialspace=True, index_col=False)
    trace = trace.rename(columns=str.lower)
    if "stored_bytes" not in trace:
        trace["stored_bytes"] = 0
    recorded = itertools.dropwhile(lambda name: name != "feasible", trace.columns)
    return trace[[*_TRACE[:-1], *recorded]].astype(float).astype({"iteration": int, "stored_bytes": int})


def _blank_unjudged(trace: pd.DataFrame) -> None:
    """In a record without ``judged``, a negative gap shows infeasible flows, which spoil the later bounds too."""
    infeasible = trace["relative_gap"] < -np.where(trace["epochs"].isna(), _ROUNDING_OF_PROGRAMS, _ROUNDING)
    bounds = (trace["objective"] / (1 + trace["bound_gap"])).tolist()
    spoilt, last = [], None  # The last bound that rests on infeasible flows, until a better one replaces it.
    for is_infeasible, bound in zip(infeasible, bounds, strict=True):
        if is_infeasible:
            last = bound
        elif last is not None and bound > 0:
            last = None if bound > last * (1 + _ROUNDING) else bound
        spoilt.append(last is not None)
    trace.loc[infeasible, ["objective", "relative_gap"]] = np.nan
    trace.loc[spoilt, "bound_gap"] = np.nan


def _frame(runs: list[_Run]) -> pd.DataFrame:
    if not runs:
        return pd.DataFrame(columns=[*_RUN, *_TRACE])
    identities = pd.DataFrame([identity for identity, _, _ in runs])
    parameters = pd.DataFrame([own for _, own, _ in runs], index=identities.index)
    settings = parameters.assign(threads=identities["threads"].astype(str))
    for _, curves in settings.groupby([identities["algorithm"], identities["label"]]):
        for name in curves.columns[curves.nunique() > 1]:
            identities.loc[curves.index, "label"] += f" {name}=" + curves[name].fillna("")
    for name in parameters.columns:
        with contextlib.suppress(ValueError):
            parameters[name] = parameters[name].astype(float)
    parameters = parameters.rename(columns={name: f"parameter_{name}" for name in (*_RUN, *_TRACE)})
    traces = [trace for _, _, trace in runs]
    repeated = identities.join(parameters).loc[identities.index.repeat([len(trace) for trace in traces])]
    return repeated.reset_index(drop=True).join(pd.concat(traces, ignore_index=True), rsuffix="_recorded")
