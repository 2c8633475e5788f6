"""The environments."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import Any

import gymnasium
from gymnasium.utils.env_checker import check_env
from street import StreetCase, write_traffic

import venule.gym
from venule import Simulation, State


class Rates(venule.gym.ParallelEnv):
    def __init__(self, simulation: Simulation) -> None:
        super().__init__(simulation, 1, gymnasium.spaces.Discrete(10), gymnasium.spaces.Discrete(10, start=1))

    def observe(self, state: State) -> Any:
        return state.neighbours

    def act(self, actions: Mapping[int, Any], state: State) -> Mapping[str, Any]:
        return {"beacon_interval": {node: 1 / rate for node, rate in actions.items()}}

    def reward(self, state: State) -> Any:
        return state.received


class GymTest(StreetCase):
    def test_the_bundled_environment_passes_the_check_and_rewards_a_rate_that_suits_the_load(self) -> None:
        with gymnasium.make("venule/BeaconRate-v0") as env, warnings.catch_warnings():
            warnings.simplefilter("error")
            check_env(env.unwrapped)

            def reward(share: float, action: int) -> float:
                env.reset(seed=1, options={"set": {"*.manager.penetrationRate": share}})
                return [float(env.step(action)[1]) for _ in range(3)][-1]

            self.assertGreater(reward(0.2, 7), reward(0.2, 3))
            self.assertLess(reward(1, 7), reward(1, 3))

    def test_vehicles_enter_and_leave_as_agents(self) -> None:
        env = Rates(Simulation(self.scenario, act="beacon_interval", set={"*.rsu[0].appl.sendBeacons": False}))
        self.addCleanup(env.close)
        self.assertEqual(env.reset(seed=1)[0], {"node[0]": 0, "node[1]": 0, "node[2]": 0})

        observations, rewards, *_ = env.step({"node[0]": 1, "node[1]": 2, "node[2]": 4})
        self.assertEqual(rewards, {"node[0]": 6, "node[1]": 5, "node[2]": 3, "node[3]": 0})
        self.assertEqual(env.agents, list(observations))

        observations, rewards, terminations, truncations, _ = env.step({})
        self.assertEqual([agent for agent, has_left in terminations.items() if has_left], ["node[2]"])
        self.assertEqual((observations["node[2]"], rewards["node[2]"], any(truncations.values())), (2, 0, False))
        with self.assertRaisesRegex(venule.ActionError, "none of the agents"):
            env.step({"node[2]": 1})

        self.assertEqual(env.step({})[3], {"node[0]": True, "node[1]": True, "node[3]": True})
        self.assertEqual(env.agents, [])

        write_traffic(self.folder / "gaps.xml", {1: [], 2: [0], 3: [], 4: [1], 5: [1]})
        lines = {"*.manager.fcdFile": f'"{self.folder}/gaps.xml"', "sim-time-limit": "5s"}
        self.assertEqual(env.reset(options={"set": lines})[1], {"node[0]": {"time": 2}})
        self.assertEqual(env.step({})[2], {"node[0]": True, "node[1]": False})
