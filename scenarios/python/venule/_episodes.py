"""How both kinds of environment begin an episode."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ._options import Settings, ini_lines
from ._simulation import Simulation
from ._state import State


def begin_episode(
    simulation: Simulation,
    seed: int | None,
    random: np.random.Generator,
    settings: Settings,
    options: Mapping[str, Any] | None,
) -> State:
    """A seed is the run's `seed-set`. Without one it is drawn, so that episodes differ."""
    lines = ini_lines((options or {}).get("set", ())) + ini_lines(settings)
    return simulation.reset(int(random.integers(2**31)) if seed is None else seed, set=lines)
