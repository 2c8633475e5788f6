#!/usr/bin/env python3
"""A device for Venule's gateway, with nothing but the standard library. See docs/device-protocol.md.

As a program it attaches, sends frames at a steady rate and prints what it hears. As a module:

    with Device(4711) as device:
        device.attach("node[0]")
        device.send(b"hello")
        print(device.receive())

Times are simulated seconds. Headings are radians, anticlockwise from the east.
"""

from __future__ import annotations

import argparse
import codecs
import hmac
import socket
import struct
import sys
import time
from collections import deque
from pathlib import Path
from typing import Callable, NamedTuple, Union

BROADCAST = -1
CONTROL_CHANNEL = 178
SIMULATED_ETHER_TYPE = 0x88B5
DEVICE_ETHER_TYPE = 0x88B6

_MAGIC, _VERSION = b"VN", 1
_ATTACH, _DETACH, _PING, _SEND, _MOVE, _SPEED, _GRANT = range(0x01, 0x08)
_CHALLENGE, _ATTACHED, _NOTICE, _FRAME, _STATE, _TIME = range(0x81, 0x87)
_HEADER = struct.Struct(">2sBBIQ")
_FRAME_FIELDS = struct.Struct(">iiffBBBH")
_STATE_FIELDS = struct.Struct(">6dfB")
_BEACON_FIELDS = struct.Struct(">4d")
_TAG_BYTES = 16
_OWN_POWER = -0x8000
_PICOSECONDS = 10**12
_REPEAT_SECONDS = 0.25
_RECEIVE_BUFFER_BYTES = 1 << 22

NO_SUCH_NODE, NODE_LEFT, REPLACED, TIMED_OUT, RUN_ENDED = 1, 10, 128, 129, 130
_ATTACH_REFUSALS = range(1, 5)


class Attached(NamedTuple):
    """The device's node. `vehicle` is the SUMO id, and empty for a roadside unit."""

    time: float
    address: int
    node: str
    vehicle: str


class Beacon(NamedTuple):
    """What a simulated node says of itself."""

    x: float
    y: float
    speed: float
    heading: float


class Frame(NamedTuple):
    """A frame that the node's radio has decoded."""

    time: float
    sender: int
    destination: int
    power_dbm: float
    sinr_db: float
    priority: int
    channel: int
    mbps: float
    ether_type: int
    payload: bytes

    def beacon(self) -> Beacon | None:
        """The contents, if this is a simulated beacon in the plain format."""
        if self.ether_type == SIMULATED_ETHER_TYPE and self.payload[:1] == b"\x01":
            if len(self.payload) > _BEACON_FIELDS.size:
                return Beacon(*_BEACON_FIELDS.unpack_from(self.payload, 1))
        return None


class State(NamedTuple):
    """The node's place and channel load. It comes every 0.1 s."""

    time: float
    x: float
    y: float
    speed: float
    heading: float
    latitude: float
    longitude: float
    busy_ratio: float
    channel: int


class Notice(NamedTuple):
    """A refusal, or news of the node or the session."""

    time: float
    code: int
    text: str


class _Time(NamedTuple):
    picoseconds: int


Event = Union[Frame, State, Notice]
_Message = Union[Event, Attached, _Time]


class Refused(Exception):
    """The gateway will not let the device attach."""


class Ended(Exception):
    """The session is over, usually because the run is."""

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice.text)
        self.notice = notice


class Device:
    """One session with a gateway. It stays alive only while a method waits, or frames are sent."""

    def __init__(self, port: int, host: str = "127.0.0.1", key: str | None = None, patience: float = 60) -> None:
        """Raises TimeoutError later on if the gateway is silent for `patience` seconds of wall time."""
        family, kind, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_DGRAM)[0]
        self._socket = socket.socket(family, kind)
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _RECEIVE_BUFFER_BYTES)
        self._socket.connect(address)
        self._key = None if key is None else key.strip().encode()
        self._patience = patience
        self._token = self._sent = self._received = 0
        self._sent_at = self._heard_at = time.monotonic()
        self._events: deque[Event] = deque()
        self._end: Notice | None = None
        self.time = 0.0
        """The latest simulated time that the gateway has named."""
        self.lost = 0
        """How many datagrams from the gateway never arrived."""

    def __enter__(self) -> Device:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def attach(
        self, node: str | None = "", keep_application: bool = False, grant_time: bool = False, wait: bool = False
    ) -> Attached:
        """Takes a node by its name or SUMO id, any free vehicle with "", or no node with None.

        With `wait`, a node that is not there yet is waited for instead of raising Refused.
        """
        body = bytes([keep_application | grant_time << 1 | (node is None) << 2]) + (node or "").encode()
        self._end = None

        def answers(message: _Message) -> bool:
            return isinstance(message, Attached) or isinstance(message, Notice) and message.code in _ATTACH_REFUSALS

        while True:
            answer = self._ask(_ATTACH, body, answers)
            if isinstance(answer, Attached):
                return answer
            assert isinstance(answer, Notice)
            if not wait or answer.code != NO_SUCH_NODE:
                raise Refused(answer.text)
            time.sleep(_REPEAT_SECONDS)

    def send(
        self,
        payload: bytes,
        destination: int = BROADCAST,
        priority: int = 7,
        channel: int = CONTROL_CHANNEL,
        mbps: float = 0,
        power_dbm: float | None = None,
        ether_type: int = DEVICE_ETHER_TYPE,
    ) -> None:
        """Hands a frame to the node's MAC, by default at the MAC's own bit rate and power."""
        power = _OWN_POWER if power_dbm is None else round(100 * power_dbm)
        fields = struct.pack(">iBBBhH", destination, priority, channel, round(2 * mbps), power, ether_type)
        self._write(_SEND, fields + payload)

    def move_to(self, x: float, y: float, heading: float) -> None:
        """Puts the vehicle's front bumper there in the next mobility step. The run needs --drive."""
        self._write(_MOVE, struct.pack(">3d", x, y, heading))

    def set_speed(self, meters_per_second: float) -> None:
        """Holds a speed as far as safety allows; a negative one gives control back. The run needs --drive."""
        self._write(_SPEED, struct.pack(">d", meters_per_second))

    def grant(self, until: float) -> list[Event]:
        """In lockstep: lets the run go up to and including this time, and returns what happened meanwhile."""
        target = round(until * _PICOSECONDS)
        try:
            self._ask(_GRANT, struct.pack(">q", target), lambda m: isinstance(m, _Time) and m.picoseconds >= target)
        except Ended:
            if not self._events:
                raise
        events = list(self._events)
        self._events.clear()
        return events

    def receive(self, timeout: float | None = None) -> Event | None:
        """The next event, or None after `timeout` seconds of wall time."""
        deadline = float("inf") if timeout is None else time.monotonic() + timeout
        while not self._events:
            if time.monotonic() - self._sent_at > _REPEAT_SECONDS:
                self._write(_PING)
            self._keep(self._read(min(deadline, self._sent_at + _REPEAT_SECONDS)))
            if not self._events and time.monotonic() >= deadline:
                return None
        return self._events.popleft()

    def close(self) -> None:
        """Gives the node back."""
        if self._token and self._end is None:
            self._write(_DETACH)
        self._token = 0
        self._socket.close()

    def _ask(self, kind: int, body: bytes, answers: Callable[[_Message], bool]) -> _Message:
        """Repeats a request until it is answered. A challenge changes the token, and is answered at once."""
        self._heard_at = time.monotonic()
        while True:
            token = self._token
            self._write(kind, body)
            while token == self._token and time.monotonic() < self._sent_at + _REPEAT_SECONDS:
                message = self._read(self._sent_at + _REPEAT_SECONDS)
                if message is not None and answers(message):
                    return message
                self._keep(message)
            if kind == _GRANT:
                self._write(_PING)  # its answer shows that a gateway which waits for other devices is alive

    def _keep(self, message: _Message | None) -> None:
        if isinstance(message, (Frame, State, Notice)):
            self._events.append(message)

    def _tag(self, data: bytes) -> bytes:
        return b"" if self._key is None else hmac.digest(self._key, data, "sha256")[:_TAG_BYTES]

    def _write(self, kind: int, body: bytes = b"") -> None:
        self._sent += 1
        self._sent_at = time.monotonic()
        data = _HEADER.pack(_MAGIC, _VERSION, kind, self._sent, self._token) + body
        try:
            self._socket.send(data + self._tag(data))
        except ConnectionError:
            pass  # nobody listens yet, or any more; _read notices the silence

    def _read(self, deadline: float) -> _Message | None:
        if self._end is not None:
            raise Ended(self._end)
        self._socket.settimeout(max(1e-6, deadline - time.monotonic()))
        try:
            data = self._socket.recv(1 << 16)
        except (socket.timeout, ConnectionError):
            if time.monotonic() - self._heard_at > self._patience:
                raise TimeoutError("the gateway does not answer; check its address, its port and the key") from None
            return None
        data, tag = (data, b"") if self._key is None else (data[:-_TAG_BYTES], data[-_TAG_BYTES:])
        if len(data) < _HEADER.size or not hmac.compare_digest(tag, self._tag(data)):
            return None
        magic, version, kind, sequence, token = _HEADER.unpack_from(data)
        if (magic, version) != (_MAGIC, _VERSION):
            return None
        self._heard_at = time.monotonic()
        if kind == _CHALLENGE and token != self._token:
            self._token, self._received = token, 0
        if token != self._token or sequence <= self._received:
            return None
        self.lost += sequence - self._received - 1
        self._received = sequence
        return self._decode(kind, data[_HEADER.size :])

    def _decode(self, kind: int, body: bytes) -> _Message | None:
        picoseconds, body = int.from_bytes(body[:8], "big"), body[8:]
        now = picoseconds / _PICOSECONDS
        self.time = max(self.time, now)
        if kind == _FRAME:
            *fields, rate, ether_type = _FRAME_FIELDS.unpack_from(body)
            return Frame._make([now, *fields, rate / 2, ether_type, body[_FRAME_FIELDS.size :]])
        if kind == _STATE:
            return State(now, *_STATE_FIELDS.unpack_from(body))
        if kind == _ATTACHED:
            address, length = struct.unpack_from(">iB", body)
            node, rest = body[5 : 5 + length], body[5 + length :]
            return Attached(now, address, node.decode(errors="replace"), rest[1 : 1 + rest[0]].decode(errors="replace"))
        if kind == _NOTICE:
            notice = Notice(now, body[0], body[1:].decode())
            if notice.code >= REPLACED:
                self._end = notice
                raise Ended(notice)
            return notice
        return _Time(picoseconds) if kind == _TIME else None


def read_key(file: Path) -> str:
    """The text of a key file, which PowerShell writes in UTF-16. Line ends stay as they are, as in the gateway."""
    data = file.read_bytes()
    try:
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        raise OSError(f"{file} is not in UTF-8 or UTF-16; make a key with: openssl rand -hex 32") from None


def _beacon(device: Device, options: argparse.Namespace) -> None:
    """Sends and prints until the run ends. Any vehicle will do again when the device's own has left."""
    print(device.attach(options.node, options.keep_application, wait=True), flush=True)
    sent = heard = 0
    due = time.monotonic()
    try:
        while True:
            if time.monotonic() >= due:
                device.send(f"frame {sent}".encode().ljust(options.bytes))
                sent += 1
                due = max(due + 1 / options.rate, time.monotonic())
            event = device.receive(due - time.monotonic())
            heard += isinstance(event, Frame)
            if isinstance(event, Notice):
                print(event, flush=True)
                if event.code == NODE_LEFT:
                    print(device.attach(options.node, options.keep_application, wait=True), flush=True)
                    due = time.monotonic()
            elif isinstance(event, Frame) and not options.quiet:
                contents = event.beacon() or event.payload[:32]
                print(f"{event.time:.6f} s from {event.sender} at {event.power_dbm:.1f} dBm: {contents!r}")
            elif event is not None and not options.quiet:
                print(event)
    finally:
        print(f"sent {sent} frames, heard {heard}, lost {device.lost} datagrams")


def main() -> int:
    parser = argparse.ArgumentParser(description="Attaches to a node of a Venule run, sends frames and prints others.")
    parser.add_argument("port", type=int, help="the port of venule run --gateway")
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--node", default="", help="a node's name or a SUMO id (default: any vehicle)")
    parser.add_argument("--rate", type=float, default=10, help="frames a second (default: 10)")
    parser.add_argument("--bytes", type=int, default=312, help="the payload's length (default: 312)")
    parser.add_argument("--keep-application", action="store_true", help="let the node's own application send too")
    parser.add_argument("--key-file", type=Path)
    parser.add_argument("--quiet", action="store_true", help="print no frames and states")
    options = parser.parse_args()
    if not options.rate > 0:
        parser.error("--rate must be above 0")
    try:
        key = read_key(options.key_file) if options.key_file else None
        with Device(options.port, options.host, key) as device:
            _beacon(device, options)
    except Ended as end:
        print(end)
        return 0 if end.notice.code == RUN_ENDED else 1
    except KeyboardInterrupt:
        return 130
    except (OSError, Refused) as failure:
        print(failure, file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main())
