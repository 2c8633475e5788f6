"""What is done before a step. Venule's ActionReader.java describes the bytes."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._connection import counted
from ._errors import ActionError
from ._state import PICOSECONDS, State

BROADCAST = -1

PerNode: TypeAlias = "ArrayLike | Mapping[Any, ArrayLike]"
"""One value for all vehicles, a row for each node of the last state with NaN for no change, or values by node id."""


class Packet(NamedTuple):
    """A frame of real bytes. On air it is 38 bytes longer, as a device's is."""

    sender: int
    payload: bytes
    time: float | None = None
    """When the node hands it to its layers, in this step or a later one. The default is at once."""
    destination: int = BROADCAST
    priority: int = 7
    nic: str = ""
    """The default is the simulation's."""


def packet_bytes(packet: Packet, state: State) -> bytes:
    try:
        # A time in seconds has fewer digits than one in picoseconds, so the present may round to the past.
        at = state.picoseconds if packet.time in (None, state.time) else round((packet.time or 0) * PICOSECONDS)
        fields = struct.pack("<qiii", at, packet.sender, packet.destination, packet.priority)
        return counted(b"send") + fields + counted(packet.nic.encode()) + counted(memoryview(packet.payload).tobytes())
    except (struct.error, TypeError, ValueError, OverflowError) as problem:
        raise ActionError(f"send: {packet!r:.200} is no packet: {problem}") from None


def row_bytes(action: str, given: PerNode, state: State, width: int | None = 1, name: str = "") -> bytes:
    """A `width` of None takes any."""
    try:
        rows = _by_id(given, state, width) if isinstance(given, Mapping) else _by_row(given, state, width)
    except (TypeError, ValueError) as problem:
        raise ActionError(f"{action}: {problem}") from None
    return counted(action.encode()) + counted(name.encode()) + struct.pack("<i", rows.shape[1]) + rows.tobytes()


def _by_id(given: Mapping[Any, ArrayLike], state: State, width: int | None) -> NDArray[np.float64]:
    width = width or max((np.size(values) for values in given.values()), default=1)
    rows = np.full((len(state.ids), width), np.nan, "<f8")
    for node, values in given.items():
        row = state.row(node)
        if row is None:
            raise ValueError(f"no node that is there has the id {node!r}")
        if np.size(values) != width:
            raise ValueError(f"{state.names[row]} is given {np.size(values)} numbers, and not {width}")
        rows[row] = values
    return rows


def _by_row(given: ArrayLike, state: State, width: int | None) -> NDArray[np.float64]:
    values = np.asarray(given, "<f8")
    count = len(state.ids)
    one = () if width in (1, None) else (width,)
    if values.shape == one:
        return np.where(state.is_vehicle[:, None], values, np.nan).astype("<f8", copy=False)
    if values.shape == (count, *one):
        return values.reshape(count, width or 1)
    if values.ndim == 2 and len(values) == count and width in (None, values.shape[1]):
        return values
    raise ValueError(f"there are {count} nodes, so the shape is {one} or {(count, *one)}, and not {values.shape}")
