"""Finding Venule, and starting and ending its process."""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Sequence

from ._errors import InputError, RunError, VenuleError

_BAD_INPUT = 2
_KEPT_LINES = 30
_EXIT_SECONDS = 2
_SAVING_SECONDS = 60


def launcher() -> str:
    home = os.environ.get("VENULE_HOME")
    found = shutil.which(os.path.join(home, "venule") if home else "venule")
    if found is None:
        problem = f"VENULE_HOME: there is no launcher venule in {home}" if home else "there is no venule on the PATH"
        raise InputError(f"{problem}\n  Set VENULE_HOME to the folder of an unpacked release or of a checkout.")
    return os.path.abspath(found)


class Process:
    """A command of Venule. What it says on its standard error goes to `sys.stderr`, and so to a notebook too."""

    def __init__(self, arguments: Sequence[str], stdin: int = subprocess.DEVNULL, folder: str | None = None) -> None:
        # In a session of its own, Ctrl-C reaches only Python, which decides what becomes of the run.
        self._child = subprocess.Popen(
            [launcher(), *arguments], stdin=stdin, stderr=subprocess.PIPE, cwd=folder, start_new_session=True
        )
        self.pid = self._child.pid
        self._last_lines: deque[str] = deque(maxlen=_KEPT_LINES)
        self._reader = threading.Thread(target=self._forward, name="venule-stderr", daemon=True)
        self._reader.start()

    def is_running(self) -> bool:
        return self._child.poll() is None

    def wait(self) -> int:
        return self._child.wait()

    def end(self, at_once: bool = False) -> None:
        """Lets it exit, then asks it to, and at last kills it with all that it has started."""
        for patience, sign in (0 if at_once else _EXIT_SECONDS, signal.SIGTERM), (_SAVING_SECONDS, signal.SIGKILL):
            try:
                self._child.wait(patience)
            except subprocess.TimeoutExpired:
                with contextlib.suppress(ProcessLookupError):
                    (os.kill if sign == signal.SIGTERM else os.killpg)(self.pid, sign)
        self._child.wait()
        if threading.current_thread() is not self._reader:
            self._reader.join(_EXIT_SECONDS)

    def failure(self) -> VenuleError:
        """Why it has ended, in its own last words."""
        self.end()
        status = self._child.returncode
        said = "".join(self._last_lines).strip()
        if status == _BAD_INPUT:
            return InputError(said.removeprefix("venule: "))
        how = f"was killed by signal {-status}" if status < 0 else f"has ended with status {status}"
        return RunError(f"Venule's process {how}" + (f":\n{said}" if said else ""))

    def _forward(self) -> None:
        assert self._child.stderr is not None
        # Unbuffered, because a buffer's lock would stay taken in a process that is forked meanwhile.
        with self._child.stderr, open(self._child.stderr.fileno(), "rb", buffering=0, closefd=False) as stream:
            for line in stream:
                text = line.decode(errors="replace")
                self._last_lines.append(text)
                with contextlib.suppress(OSError, ValueError):
                    print(text, end="", file=sys.stderr, flush=True)
