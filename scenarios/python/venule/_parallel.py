"""All vehicles as agents, in PettingZoo's parallel form."""

from __future__ import annotations

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import gymnasium
import numpy as np
from numpy.typing import ArrayLike

from ._episodes import begin_episode
from ._errors import ActionError
from ._options import Settings
from ._simulation import Simulation
from ._state import State

_Base = object
if not TYPE_CHECKING:
    try:
        _Base = importlib.import_module("pettingzoo").ParallelEnv  # its wrappers ask for this class
    except ImportError:
        pass

_Step = tuple[dict[str, Any], dict[str, float], dict[str, bool], dict[str, bool], dict[str, dict[str, Any]]]


class ParallelEnv(ABC, _Base):
    """Each vehicle is an agent with the name of its node. A subclass has `observe`, `act` and `reward`.

    A vehicle that enters is in the results of that step, and acts from the next on. One that leaves is terminated with
    its last observation and a reward of 0. While the road is empty, time passes without steps.
    """

    metadata: dict[str, Any] = {"name": "venule", "render_modes": []}
    render_mode: str | None = None

    def __init__(
        self,
        simulation: Simulation,
        step_seconds: float,
        observation_space: gymnasium.Space[Any],
        action_space: gymnasium.Space[Any],
    ) -> None:
        if not step_seconds > 0:
            raise ValueError(f"a step cannot last {step_seconds} s")
        self.simulation = simulation
        self.step_seconds = step_seconds
        self.np_random = np.random.default_rng()
        self.agents: list[str] = []
        self.possible_agents: list[str] = []
        """All that have been there so far, in any episode."""
        self._spaces = observation_space, action_space
        self._state: State | None = None
        self._ids: dict[str, int] = {}
        self._observations: dict[str, Any] = {}

    @abstractmethod
    def observe(self, state: State) -> Any:
        """An observation for each row of the state, as an array or a list. Only the vehicles' are used."""

    @abstractmethod
    def act(self, actions: Mapping[int, Any], state: State) -> Mapping[str, Any]:
        """The arguments of `Simulation.step` that carry out the agents' actions, which are given by node id."""

    @abstractmethod
    def reward(self, state: State) -> ArrayLike:
        """One for each row of the state, or one for all."""

    def settings(self) -> Settings:
        """Ini lines for the episode that is about to begin. They may be drawn from `self.np_random`."""
        return ()

    def begin(self, state: State) -> None:
        """An episode has begun, and this state is about to be observed."""

    def observation_space(self, agent: str) -> gymnasium.Space[Any]:
        return self._spaces[0]

    def action_space(self, agent: str) -> gymnasium.Space[Any]:
        return self._spaces[1]

    @property
    def num_agents(self) -> int:
        return len(self.agents)

    @property
    def unwrapped(self) -> ParallelEnv:
        return self

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
        if seed is not None:
            self.np_random = np.random.default_rng(seed)
        state = self._with_vehicles(begin_episode(self.simulation, seed, self.np_random, self.settings(), options))
        self.begin(state)
        self._take(state)
        return dict(self._observations), {agent: {"time": state.time} for agent in self._observations}

    def step(self, actions: Mapping[str, Any]) -> _Step:
        if self._state is None:
            raise gymnasium.error.ResetNeeded("no episode is running; call reset()")
        strangers = [agent for agent in actions if agent not in self._ids]
        if strangers:
            raise ActionError(f"{strangers[0]!r} is none of the agents")
        arguments = self.act({self._ids[agent]: action for agent, action in actions.items()}, self._state)
        state = self._with_vehicles(self.simulation.step(self.step_seconds, **arguments))
        before = self._observations
        rows = self._take(state)
        rewards = np.broadcast_to(np.asarray(self.reward(state), float), state.ids.shape) if rows else np.empty(0)
        observations = {**before, **self._observations}
        return (
            observations,
            {agent: float(rewards[rows[agent]]) if agent in rows else 0.0 for agent in observations},
            {agent: agent not in rows for agent in observations},
            {agent: state.ended and agent in rows for agent in observations},
            {agent: {"time": state.time} for agent in observations},
        )

    def close(self) -> None:
        self.simulation.close()

    def _with_vehicles(self, state: State) -> State:
        """Users take an empty list of agents for the end of the episode."""
        while not state.ended and not state.is_vehicle.any():
            state = self.simulation.step(self.step_seconds)
        return state

    def _take(self, state: State) -> dict[str, int]:
        """Returns the row of each vehicle."""
        rows = {state.names[row]: int(row) for row in np.flatnonzero(state.is_vehicle)}
        observed = self.observe(state) if rows else ()
        self._state = state
        self._observations = {agent: observed[row] for agent, row in rows.items()}
        self._ids = {agent: int(state.ids[row]) for agent, row in rows.items()}
        self.agents = [] if state.ended else list(rows)
        self.possible_agents = list(dict.fromkeys([*self.possible_agents, *rows]))
        return rows
