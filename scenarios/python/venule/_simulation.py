"""Stepping a run."""

from __future__ import annotations

import operator
import os
import struct
from collections.abc import Iterable, Mapping
from pathlib import Path

from . import _connection
from ._actions import Packet, PerNode, packet_bytes, row_bytes
from ._connection import Connection, json_body, texts
from ._errors import ActionError, RunError
from ._options import PathLike, Paths, Settings, ini_lines, words
from ._results import FolderFiles, Results
from ._state import PICOSECONDS, State

_TIME = struct.Struct("<q")
_NEVER = 2**62


class Simulation:
    """A scenario in a JVM of its own, which serves one episode after another. One thread uses it at a time."""

    def __init__(
        self,
        scenario: PathLike,
        *,
        observe: Iterable[str] = ("position", "speed", "heading", "load", "neighbours", "received"),
        act: Iterable[str] = (),
        nic: str | None = None,
        config: str | None = None,
        run: int = 0,
        set: Settings = (),
        time_limit: float | None = None,
        classpath: Paths = (),
        strategy: str = "auto",
        kernel: str = "sequential",
        threads: int = 1,
    ) -> None:
        """Starts Venule and checks the scenario.

        `observe` names properties of `State`, and `act` the arguments that `step` may be given. `nic` names the NIC
        that they mean, by default each node's first. The others are the options of `venule run`.
        """
        self._opening = {
            "scenario": os.fspath(scenario),
            "observe": words(observe),
            "act": words(act),
            "nic": nic,
            "config": config,
            "run": operator.index(run),
            "set": ini_lines(set, time_limit),
            "classpath": words(classpath),
            "strategy": strategy,
            "kernel": kernel,
            "threads": operator.index(threads),
        }
        self._folder = os.getcwd()
        self._running: State | None = None
        self._out: Path | None = None
        self._has_episode = False
        self._connection = Connection(self._opening, self._folder)

    def __enter__(self) -> Simulation:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def pid(self) -> int:
        """That of the JVM."""
        return self._connection.process.pid

    def reset(
        self, seed: int | None = None, *, set: Settings = (), out: PathLike | None = None, overwrite: bool = False
    ) -> State:
        """Begins an episode, and returns the state after its first mobility step.

        `seed` is the scenario's `seed-set`, and `set` holds further ini lines for this episode. The results stay in
        memory unless `out` names a folder. If Venule's process has ended, another is started.
        """
        if not self._connection.process.is_running():
            self._connection.close()
        self._stop()
        if not self._connection.is_usable():
            self._connection = Connection(self._opening, self._folder)
        self._out = None if out is None else Path(out).absolute()
        self._has_episode = False
        request = {"set": ini_lines(set, seed=seed), "out": str(self._out or ""), "overwrite": bool(overwrite)}
        state = State(self._connection.ask(_connection.RESET, json_body(request)), None)
        self._has_episode = True
        self._running = None if state.ended else state
        return state

    def step(
        self,
        seconds: float,
        *,
        power_dbm: PerNode | None = None,
        mcs: PerNode | None = None,
        beacon_interval: PerNode | None = None,
        resource: PerNode | None = None,
        speed: PerNode | None = None,
        values: Mapping[str, PerNode] | None = None,
        send: Iterable[Packet] = (),
    ) -> State:
        """Carries out the actions, lets that much time pass or the run end, and returns the state.

        Each of the first five actions holds until it is given again.

        power_dbm: of all packets from now on.
        mcs: likewise; -1 leaves it to the scenario again.
        beacon_interval: in seconds; infinity stops the beacons.
        resource: a slot within 100 ms and a first subchannel of the sidelink; -1 and -1 leave it to the scenario.
        speed: in metres a second, from SUMO's next step on; -1 leaves it to the driver.
        values: by name, for Java applications that implement `ValueExchange`.
        send: packets, each at a time of its own.
        """
        before = self._running
        if before is None or not self._connection.is_usable():
            raise RunError("no episode is running; call reset()")
        if not seconds >= 0:
            raise ActionError(f"a step cannot last {seconds} s")
        body = _TIME.pack(before.picoseconds + round(min(float(seconds) * PICOSECONDS, _NEVER)))
        for action, given in (
            ("power_dbm", power_dbm),
            ("mcs", mcs),
            ("beacon_interval", beacon_interval),
            ("resource", resource),
            ("speed", speed),
        ):
            if given is not None:
                body += row_bytes(action, given, before, 2 if action == "resource" else 1)
        if values:
            body += b"".join(row_bytes("values", given, before, None, name) for name, given in values.items())
        if send:
            body += b"".join(packet_bytes(packet, before) for packet in send)
        self._running = None
        try:
            state = State(self._connection.ask(_connection.STEP, body), before)
        except ActionError:
            self._running = before
            raise
        self._running = None if state.ended else state
        return state

    def finish(self) -> Results:
        """Ends the episode if it is still running, and returns its results. After a failure, those so far."""
        self._stop()
        if self._has_episode and self._out is not None:
            return Results(FolderFiles(self._out), self._out)
        if not self._has_episode or not self._connection.is_usable():
            raise RunError("there is no episode with results; call reset()")
        names_and_texts = texts(self._connection.ask(_connection.RESULTS))
        return Results(dict(zip(names_and_texts, names_and_texts)))

    def close(self) -> None:
        """Ends Venule's process and its SUMO. An episode with a folder leaves its results so far."""
        try:
            if self._out is not None:
                self._stop()
        finally:
            self._running = None
            self._connection.close()

    def _stop(self) -> None:
        running, self._running = self._running, None
        if running is not None and self._connection.is_usable():
            self._connection.ask(_connection.FINISH)
        elif running is not None:
            self._has_episode = False
