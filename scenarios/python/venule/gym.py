"""Environments for learning, with your own observation and reward. Importing this registers `venule/BeaconRate-v0`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, TypeVar

import gymnasium

from ._episodes import begin_episode
from ._options import Settings
from ._parallel import ParallelEnv
from ._simulation import Simulation
from ._state import State

__all__ = ["Env", "ParallelEnv"]

_Observation = TypeVar("_Observation")
_Action = TypeVar("_Action")


class Env(gymnasium.Env[_Observation, _Action], ABC):
    """One agent. A subclass sets `observation_space` and `action_space`, and has `observe`, `act` and `reward`.

    An episode is truncated when the run ends. `options={"set": ...}` gives `reset` ini lines for one episode.
    """

    def __init__(self, simulation: Simulation, step_seconds: float) -> None:
        self.simulation = simulation
        self.step_seconds = step_seconds
        self._state: State | None = None

    @abstractmethod
    def observe(self, state: State) -> _Observation:
        """Is called once for each state, before `reward`."""

    @abstractmethod
    def act(self, action: _Action, state: State) -> Mapping[str, Any]:
        """The arguments of `Simulation.step` that carry out an action."""

    @abstractmethod
    def reward(self, state: State) -> float:
        """For the step that has led to this state."""

    def is_terminal(self, state: State) -> bool:
        """Whether the episode is over before the run is, as when the agent's vehicle has left."""
        return False

    def settings(self) -> Settings:
        """Ini lines for the episode that is about to begin. They may be drawn from `self.np_random`."""
        return ()

    def begin(self, state: State) -> None:
        """An episode has begun, and this state is about to be observed."""

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[_Observation, dict[str, Any]]:
        super().reset(seed=seed)
        self._state = begin_episode(self.simulation, seed, self.np_random, self.settings(), options)
        self.begin(self._state)
        return self.observe(self._state), {"time": self._state.time}

    def step(self, action: _Action) -> tuple[_Observation, float, bool, bool, dict[str, Any]]:
        if self._state is None:
            raise gymnasium.error.ResetNeeded("no episode is running; call reset()")
        state = self._state = self.simulation.step(self.step_seconds, **self.act(action, self._state))
        observation = self.observe(state)
        return observation, float(self.reward(state)), bool(self.is_terminal(state)), state.ended, {"time": state.time}

    def close(self) -> None:
        self.simulation.close()


gymnasium.register("venule/BeaconRate-v0", entry_point="venule.beacon_rate:BeaconRate")
