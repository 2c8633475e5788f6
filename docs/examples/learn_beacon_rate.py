"""Learns a beacon rate, and holds it against each fixed rate on seeds that it has not been trained on."""

from collections.abc import Callable
from typing import Any

import gymnasium
import numpy as np
from stable_baselines3 import PPO

import venule.gym  # noqa: F401
from venule.beacon_rate import RATES_HZ

env = gymnasium.make("venule/BeaconRate-v0")
model = PPO("MlpPolicy", env, learning_rate=2e-3, n_steps=512, gamma=0.5, seed=0, device="cpu").learn(12_000)


def age_ms(policy: Callable[[Any], Any], seed: int) -> float:
    observation, _ = env.reset(seed=seed)
    rewards, truncated = [], False
    while not truncated:
        observation, reward, _, truncated, _ = env.step(policy(observation))
        rewards.append(float(reward))
    return -1000 * float(np.mean(rewards))


def report(name: str, policy: Callable[[Any], Any]) -> None:
    print(f"{name:>7}: {np.mean([age_ms(policy, seed) for seed in range(1000, 1030)]):.1f} ms")


report("learnt", lambda observation: model.predict(observation, deterministic=True)[0])
for action, rate in enumerate(RATES_HZ):
    report(f"{rate} Hz", lambda observation: action)
env.close()
