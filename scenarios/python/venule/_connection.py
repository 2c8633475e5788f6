"""The frames between this package and Venule's PythonWire.java, over a pair of sockets that has no name."""

from __future__ import annotations

import contextlib
import json
import os
import select
import socket
import struct
import time
import weakref
from collections.abc import Iterator, Mapping

from ._errors import ActionError, InputError, RunError
from ._process import Process

VERSION = 1
OPEN, RESET, STEP, FINISH, RESULTS = range(5)
HEADER = struct.Struct("<ii")

_ERRORS = {3: RunError, 4: InputError, 5: ActionError}
_POLL_NANOS = 200_000
_FIRST_BYTES = 1 << 14


def counted(data: bytes) -> bytes:
    return struct.pack("<i", len(data)) + data


def json_body(members: Mapping[str, object]) -> bytes:
    return counted(json.dumps(members).encode())


def texts(frame: bytes) -> Iterator[str]:
    """Those of an answer that has nothing else."""
    at = HEADER.size
    while at < len(frame):
        (length,) = struct.unpack_from("<q", frame, at)
        yield frame[at + 8 : at + 8 + length].decode()
        at += 8 + length + -length % 8


class Connection:
    """One JVM. It ends with this object, and by itself if this process dies."""

    def __init__(self, opening: Mapping[str, object], folder: str) -> None:
        self._socket, theirs = socket.socketpair()
        self._socket.setblocking(True)  # whatever socket.setdefaulttimeout says
        try:
            self.process = Process(["python"], theirs.fileno(), folder)
        except BaseException:
            self._socket.close()
            raise
        finally:
            theirs.close()
        self.close = weakref.finalize(self, _close, self._socket, self.process, os.getpid())
        self._owner = os.getpid()
        self._readiness = select.poll()
        self._readiness.register(self._socket, select.POLLIN)
        self._polls = False
        try:
            self.ask(OPEN, struct.pack("<i", VERSION) + json_body({**opening, "pid": os.getpid()}))
        except BaseException:
            self.close()
            raise

    def is_usable(self) -> bool:
        """A forked process has a copy of the socket, which is not for it to use."""
        return self.close.alive and self._owner == os.getpid()

    def ask(self, kind: int, body: bytes = b"") -> bytes:
        """Returns the answer with its header, or raises the failure that it reports."""
        try:
            self._socket.sendall(HEADER.pack(len(body), kind) + body)
            frame = self._receive()
        except ConnectionError:
            self.close()
            raise self.process.failure() from None
        except BaseException:
            # After Ctrl-C the answer would be taken for that of the next request.
            self.process.end(at_once=True)
            self.close()
            raise
        error = _ERRORS.get(frame[4])
        if error is not None:
            raise error(next(texts(frame)).strip().removeprefix("venule: "))
        return frame

    def _receive(self) -> bytes:
        """Waking takes longer than a short step. So it polls for a moment, as long as answers have come quickly."""
        deadline = time.monotonic_ns() + _POLL_NANOS
        while self._polls and not self._readiness.poll(0) and time.monotonic_ns() < deadline:
            os.sched_yield()
        frame = self._socket.recv(_FIRST_BYTES)
        self._polls = time.monotonic_ns() < deadline
        if len(frame) < HEADER.size:
            frame = self._completed(frame, HEADER.size)
        length = HEADER.size + HEADER.unpack_from(frame)[0]
        return frame if len(frame) == length else self._completed(frame, length)

    def _completed(self, begun: bytes, length: int) -> bytes:
        parts = [begun]
        missing = length - len(begun)
        while missing:
            parts.append(self._socket.recv(missing, socket.MSG_WAITALL))
            if not parts[-1]:
                raise ConnectionResetError
            missing -= len(parts[-1])
        return b"".join(parts)


def _close(own: socket.socket, process: Process, owner: int) -> None:
    with own:
        if os.getpid() == owner:
            with contextlib.suppress(OSError):
                own.shutdown(socket.SHUT_RDWR)  # also for the copies that forked processes hold
            process.end()
