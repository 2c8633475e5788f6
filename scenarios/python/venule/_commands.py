"""Whole runs and studies."""

from __future__ import annotations

import math
import os
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

from ._options import PathLike, Paths, Settings, ini_lines, words
from ._process import Process
from ._results import Results, Study, load_study
from ._simulation import Simulation


def run(
    scenario: PathLike,
    *,
    config: str | None = None,
    run: int = 0,
    seed: int | None = None,
    set: Settings = (),
    time_limit: float | None = None,
    classpath: Paths = (),
    strategy: str = "auto",
    kernel: str = "sequential",
    threads: int | None = None,
    out: PathLike | None = None,
    overwrite: bool = False,
) -> Results:
    """Makes one run, as `venule run` does. The results stay in memory unless `out` names a folder."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with Simulation(
        scenario,
        observe=(),
        config=config,
        run=run,
        set=set,
        time_limit=time_limit,
        classpath=classpath,
        strategy=strategy,
        kernel=kernel,
        threads=cores if threads is None else threads,
    ) as simulation:
        if not simulation.reset(seed, out=out, overwrite=overwrite).ended:
            simulation.step(math.inf)
        return simulation.finish()


def study(
    scenario: PathLike,
    *,
    config: str | None = None,
    runs: str | None = None,
    set: Settings = (),
    time_limit: float | None = None,
    classpath: Paths = (),
    strategy: str | None = None,
    kernel: str | None = None,
    threads: int | None = None,
    jobs: int | None = None,
    out: PathLike | None = None,
    overwrite: bool = False,
) -> Study:
    """Makes all runs of a config, or those of the filter `runs`, as `venule study` does.

    With the folder `out`, a study that was stopped goes on. Without it, the results stay in memory.
    """
    options = {"--config": config, "-r": runs, "--strategy": strategy, "--kernel": kernel}
    counts = {"--threads": threads, "--jobs": jobs}
    arguments = [f"{option}={value}" for option, value in (*options.items(), *counts.items()) if value is not None]
    arguments += [f"--set={line}" for line in ini_lines(set, time_limit)]
    arguments += [f"--classpath={entry}" for entry in words(classpath)]
    arguments += ["--overwrite"] if overwrite else []
    if out is not None:
        return _make_study(scenario, arguments, Path(out).absolute())
    with tempfile.TemporaryDirectory(prefix="venule-") as scratch:
        made = _make_study(scenario, [*arguments, "--csv-only"], Path(scratch, "study"))
        return Study(_texts(made.files), {number: Results(_texts(run.files)) for number, run in made.runs.items()})


def _texts(files: Mapping[str, str]) -> dict[str, str]:
    return {name: files[name] for name in files if not name.startswith("sumo-")}


def _make_study(scenario: PathLike, arguments: list[str], folder: Path) -> Study:
    process = Process(["study", *arguments, f"--out={folder}", "--", os.fspath(scenario)])
    # The pipe closes however this process ends, and the shell then ends the study.
    script = ["sh", "-c", 'read -r _; kill "$0"', str(process.pid)]
    with subprocess.Popen(script, stdin=subprocess.PIPE, start_new_session=True) as guard:
        try:
            if process.wait() != 0:
                raise process.failure()
        finally:
            guard.kill()
            process.end(at_once=True)
    return load_study(folder)
