"""Measures the figures of docs/python.md.

    python measure.py steps|motorway|episodes

`episodes` needs Linux and the JDK's jcmd.
"""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import venule
from venule._process import launcher


def twenty_vehicles(folder: Path) -> venule.Simulation:
    """The first seconds of the motorway, recorded, with a radio in one vehicle of fifteen."""
    trace = folder / "motorway.vtrace"
    subprocess.run([launcher(), "record", "motorway", "--sim-time-limit=3s", f"--out={trace}"], check=True)
    lines = {"*.manager.traceFile": f'"{trace}"', "*.manager.penetrationRate": 1 / 15}
    return venule.Simulation("motorway", set=lines, time_limit=3)


def time_calls(name: str, count: int, call: Callable[[], object]) -> None:
    """The first half is left out, in which the JVM compiles."""
    micros = []
    for _ in range(2 * count):
        start = time.perf_counter_ns()
        call()
        micros.append((time.perf_counter_ns() - start) / 1e3)
    percentiles = statistics.quantiles(micros[count:], n=100)
    print(f"{name}: median {percentiles[49]:.1f} us, 99% {percentiles[98]:.1f} us, first {micros[0]:.0f} us")


def steps(folder: Path) -> None:
    with twenty_vehicles(folder) as simulation:
        time_calls("reset", 100, lambda: simulation.reset(1))
        print(simulation.step(1))
        time_calls("empty step", 100_000, lambda: simulation.step(1e-6))
        time_calls("and reading an array", 50_000, lambda: simulation.step(1e-6).load)


def motorway(folder: Path) -> None:
    """Each run has a new JVM, all cores and a live SUMO."""
    cores = os.cpu_count() or 1

    def plain() -> Any:
        command = [launcher(), "run", "motorway", "--no-replay", f"--threads={cores}", f"--out={folder}", "--overwrite"]
        subprocess.run(command, check=True, capture_output=True)
        return venule.load(folder)

    def stepped(declared: dict[str, Any], **actions: Any) -> Any:
        with venule.Simulation("motorway", threads=cores, **declared) as simulation:
            state = simulation.reset()
            while not state.ended:
                state = simulation.step(0.1, **actions)
            return simulation.finish()

    more = {"observe": ["position", "load", "receptions"], "act": ["mcs", "beacon_interval"]}
    rounds = [[plain(), stepped({}), stepped(more, mcs=2, beacon_interval=0.1)] for _ in range(5)]
    assert len({results.fingerprint for each in rounds for results in each}) == 1
    for index, name in enumerate(["plain", "stepped", "with receptions and actions"]):
        seconds = sorted(each[index].summary["loopSeconds"] for each in rounds)
        print(f"{name}: median {statistics.median(seconds):.2f} s, from {seconds[0]:.2f} to {seconds[-1]:.2f}")


def episodes(folder: Path) -> None:
    with twenty_vehicles(folder) as simulation:
        for episode in range(1, 10_001):
            simulation.reset(episode)
            simulation.step(0.1)
            if episode in (100, 1_000, 5_000, 10_000):
                simulation.finish()
                total = subprocess.check_output(["jcmd", str(simulation.pid), "GC.class_histogram"]).split()[-1]
                files, threads = (len(os.listdir(f"/proc/{simulation.pid}/{each}")) for each in ("fd", "task"))
                print(f"{episode} episodes: {int(total) / 1e6:.2f} MB of heap, {files} files, {threads} threads")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        {"steps": steps, "motorway": motorway, "episodes": episodes}[sys.argv[1]](Path(scratch))
