"""The arguments that say what is simulated."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TypeAlias

PathLike: TypeAlias = "str | os.PathLike[str]"
Paths: TypeAlias = "PathLike | Iterable[PathLike]"
Settings: TypeAlias = "Mapping[str, object] | Iterable[str]"
"""Ini lines, or keys with their values. A value's text stands in the line as it is, so a string needs its quotes."""


def words(given: Paths) -> list[str]:
    """One name or several."""
    return [os.fspath(each) for each in ([given] if isinstance(given, (str, os.PathLike)) else given)]


def ini_lines(settings: Settings, time_limit: float | None = None, seed: int | None = None) -> list[str]:
    lines = [] if seed is None else [f"seed-set = {seed}"]
    if time_limit is not None:
        lines.append(f"sim-time-limit = {time_limit}s")
    if not isinstance(settings, Mapping):
        return lines + words(settings)
    truth = {"True": "true", "False": "false"}
    return lines + [f"{key} = {truth.get(str(value), value)}" for key, value in settings.items()]
