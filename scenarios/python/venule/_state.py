"""What is observed after a step. Venule's StateWriter.java describes the bytes."""

from __future__ import annotations

import json
import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

PICOSECONDS = 10**12

_START = struct.Struct("<8xqq")
_SHAPE = struct.Struct("<4i")
_LENGTH = struct.Struct("<i")
_PUBLISHED = "published."


def _dtype(text: str) -> np.dtype[Any]:
    if ":" not in text:
        return np.dtype(text)
    return np.dtype([(name, kind) for name, kind in (column.split(":") for column in text.split())])


def _read_only(values: object, kind: type) -> NDArray[Any]:
    array: NDArray[Any] = np.array(values, kind)
    array.flags.writeable = False
    return array


class _Layout:
    """The nodes and the arrays, which most states share with the one before."""

    def __init__(self, text: bytes) -> None:
        members = json.loads(text)
        self.ids = _read_only(members["ids"], np.int64)
        self.rows: dict[int, int] = {node: row for row, node in enumerate(members["ids"])}
        self.names: tuple[str, ...] = tuple(members["names"])
        self.sumo_ids: tuple[str, ...] = tuple(members["sumoIds"])
        self.kinds = _read_only(members["kinds"], np.str_)
        self.is_vehicle = _read_only([kind == "vehicle" for kind in members["kinds"]], np.bool_)
        self.arrays = [(name, _dtype(kind)) for name, kind, refusal in members["arrays"] if not refusal]
        self.refusals: dict[str, str] = {name: refusal for name, _, refusal in members["arrays"] if refusal}


class State:
    """All nodes at one moment. Row i of each array belongs to the node `ids[i]`.

    The arrays cannot be changed, and stay valid after further steps.
    """

    __slots__ = ("_frame", "_layout", "_places", "picoseconds", "ended")
    picoseconds: int
    """`time`, exactly."""
    ended: bool
    """Whether the time limit or the end of the traffic has been reached."""

    def __init__(self, frame: bytes, before: State | None) -> None:
        self._frame = frame
        self._places: dict[str, tuple[tuple[int, ...], np.dtype[Any], int]] | None = None
        self.picoseconds, ended = _START.unpack_from(frame)
        self.ended = ended != 0
        (length,) = _LENGTH.unpack_from(frame, -4)
        self._layout: _Layout = _Layout(frame[-4 - length : -4]) if length or before is None else before._layout

    def __repr__(self) -> str:
        return f"<State of {len(self.ids)} nodes at {self.time} s>"

    def __getitem__(self, name: str) -> NDArray[Any]:
        """An observation by its name."""
        place = self._find().get(name)
        if place is None:
            problem = self._layout.refusals.get(name, f'it is not observed; give the Simulation observe=["{name}"]')
            raise InputError(f"{name}: {problem}")
        shape, kind, offset = place
        return np.ndarray(shape, kind, self._frame, offset)

    def row(self, node: int) -> int | None:
        """The row of the node with that id, or None if it is not there."""
        return self._layout.rows.get(node)

    @property
    def time(self) -> float:
        """In seconds on SUMO's clock. All events up to and including it have run."""
        return self.picoseconds / PICOSECONDS

    @property
    def ids(self) -> NDArray[np.int64]:
        """The nodes' addresses, ascending. No other node of the episode ever has the same."""
        return self._layout.ids

    @property
    def names(self) -> tuple[str, ...]:
        """As in the results, such as "node[3]"."""
        return self._layout.names

    @property
    def sumo_ids(self) -> tuple[str, ...]:
        """Empty for a node that does not follow the traffic."""
        return self._layout.sumo_ids

    @property
    def kinds(self) -> NDArray[np.str_]:
        """Each is "vehicle", "person", "roadside" or "server"."""
        return self._layout.kinds

    @property
    def is_vehicle(self) -> NDArray[np.bool_]:
        return self._layout.is_vehicle

    @property
    def position(self) -> NDArray[np.float64]:
        """x and y in metres, in SUMO's frame; NaN for a server."""
        return self["position"]

    @property
    def speed(self) -> NDArray[np.float64]:
        """In metres a second, at the last mobility step."""
        return self["speed"]

    @property
    def heading(self) -> NDArray[np.float64]:
        """In radians, anticlockwise from the east."""
        return self["heading"]

    @property
    def load(self) -> NDArray[np.float64]:
        """The busy share of the last whole 100 ms; NaN without the NIC."""
        return self["load"]

    @property
    def neighbours(self) -> NDArray[np.int64]:
        """How many nodes the NIC has heard within the last second."""
        return self["neighbours"]

    @property
    def received(self) -> NDArray[np.int64]:
        """How many packets the NIC has received in this step."""
        return self["received"]

    @property
    def receptions(self) -> NDArray[np.void]:
        """A row for each packet that has reached a node's applications in this step, over any NIC.

        The columns are time, receiver, sender, nic, queued_at, power_dbm, sinr_db, bits and payload_bytes.
        """
        return self["receptions"]

    @property
    def payloads(self) -> list[bytes]:
        """That of each row of `receptions`; empty unless the packet consists of real bytes."""
        lengths = self.receptions["payload_bytes"].tolist()
        joined = self["payloads"].tobytes()
        return [joined[end - length : end] for end, length in zip(np.cumsum(lengths, dtype=int).tolist(), lengths)]

    @property
    def sensing(self) -> NDArray[np.float64]:
        """The milliwatts last sensed, by node, slot within 100 ms and subchannel; NaN where a radio did not listen."""
        return self["sensing"]

    @property
    def reservations(self) -> NDArray[np.void]:
        """A row for each reservation that a sidelink radio has heard in its sensing window.

        The columns are node, slot (counted from time 0), subchannel, length, period_slots, priority and rsrp_dbm.
        """
        return self["reservations"]

    @property
    def resource(self) -> NDArray[np.int64]:
        """The slot within 100 ms and the first subchannel that each sidelink radio has last chosen, or -1 and -1."""
        return self["resource"]

    @property
    def cell(self) -> NDArray[np.int64]:
        """The id of the base station that serves each node, and the sector; -1 and -1 where none does."""
        return self["cell"]

    @property
    def rsrp_dbm(self) -> NDArray[np.float64]:
        """The power of one subcarrier of that cell, at the last mobility step; NaN where none serves."""
        return self["rsrp_dbm"]

    @property
    def published(self) -> dict[str, NDArray[np.float64]]:
        """What Java applications publish, by name: a number or a row for each node, NaN where there is none."""
        self["published"]
        return {name.removeprefix(_PUBLISHED): self[name] for name in self._find() if name.startswith(_PUBLISHED)}

    def _find(self) -> dict[str, tuple[tuple[int, ...], np.dtype[Any], int]]:
        if self._places is None:
            self._places = {}
            at = _START.size
            for name, kind in self._layout.arrays:
                header = _SHAPE.unpack_from(self._frame, at)
                self._places[name] = header[1 : 1 + header[0]], kind, at + _SHAPE.size
                at += _SHAPE.size + (kind.itemsize * header[1] * header[2] * header[3] + 7 & -8)
        return self._places
