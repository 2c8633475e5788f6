"""The environment `venule/BeaconRate-v0`, which is also an example of one."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from . import Simulation, State
from .gym import Env

RATES_HZ = (2, 3, 4, 5, 7, 10, 14, 20)

_VEHICLES = 80
_LANES = 4
_SECONDS = 8
_OLDEST_SECONDS = 1.0
_SCENARIO = f"""[General]
sim-time-limit = {1 + _SECONDS}s
**.vector-recording = false
*.manager.fcdFile = "jam.fcd.xml"
**.analogueModels = xml("<AnalogueModels><AnalogueModel type='SimplePathlossModel'/></AnalogueModels>")
**.useServiceChannel = false
**.txPower = 100mW
**.bitrate = 3Mbps
**.queueSize = 1
**.applType = "DemoBaseApplLayer"
**.appl.beaconInterval = 0.1s
**.appl.beaconLengthBits = 4712bit  # 600 bytes with the header
"""


def _jam() -> str:
    """Floating car data of four lanes that crawl at 2 m/s, with a car every 15 m."""
    steps = (
        f'<timestep time="{time}">'
        + "".join(
            f'<vehicle id="{car}" x="{15 * (car // _LANES) + 2 * time}" y="{3.5 * (car % _LANES)}" angle="90"'
            f' type="DEFAULT_VEHTYPE" speed="2" lane="road_{car % _LANES}"/>'
            for car in range(_VEHICLES)
        )
        + "</timestep>"
        for time in range(1, 2 + _SECONDS)
    )
    return "<fcd-export>" + "\n".join(steps) + "</fcd-export>"


class BeaconRate(Env[NDArray[np.float32], np.int64]):
    """One agent sets the beacon rate of a traffic jam twice a second, so that all cars know the latest of each other.

    In each episode of 8 s, 16 to 80 cars on 300 m have a radio of IEEE 802.11p. They send 600 bytes at 3 Mbit/s.

    Action: the index of one of `RATES_HZ`.
    Observation: the cars' mean load, and the mean number of their neighbours over 80.
    Reward: minus the mean age in seconds, up to 1, of the newest beacon that each car has of each other one.
    """

    def __init__(self) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="venule-")
        Path(self._folder.name, "jam.fcd.xml").write_text(_jam())
        scenario = Path(self._folder.name, "omnetpp.ini")
        scenario.write_text(_SCENARIO)
        super().__init__(Simulation(scenario, observe=["load", "neighbours", "receptions"], act="beacon_interval"), 0.5)
        self.observation_space = spaces.Box(0, 1, (2,), np.float32)
        self.action_space = spaces.Discrete(len(RATES_HZ))
        self._newest = np.empty((0, 0))

    def settings(self) -> dict[str, float]:
        return {"*.manager.penetrationRate": self.np_random.uniform(0.2, 1)}

    def begin(self, state: State) -> None:
        self._newest = np.full((len(state.ids), len(state.ids)), -np.inf)

    def act(self, action: np.int64, state: State) -> dict[str, Any]:
        return {"beacon_interval": 1 / RATES_HZ[action]}

    def observe(self, state: State) -> NDArray[np.float32]:
        return np.array([state.load.mean(), state.neighbours.mean() / _VEHICLES], np.float32)

    def reward(self, state: State) -> float:
        heard = state.receptions
        pairs = np.searchsorted(state.ids, heard["receiver"]), np.searchsorted(state.ids, heard["sender"])
        np.maximum.at(self._newest, pairs, heard["queued_at"])
        ages = np.minimum(state.time - self._newest, _OLDEST_SECONDS)
        return -float(ages[~np.eye(len(ages), dtype=bool)].mean())

    def close(self) -> None:
        super().close()
        self._folder.cleanup()
