"""What the tests share: a small scenario that needs no SUMO, and ways to follow processes."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

JAVA = Path(__file__).with_name("java")
PROBES = {"*.node[*].applType": '"Probe"'}


class StreetCase(unittest.TestCase):
    """A roadside unit, and cars 50 m apart at 10 m/s from 1 s to 4 s. Car 2 leaves at 3 s, and car 3 enters at 2 s."""

    folder: Path
    scenario: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="a stréet ")
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cars = {1: [0, 1, 2], 2: [0, 1, 2, 3], 3: [0, 1, 3], 4: [0, 1, 3]}
        write_traffic(cls.folder / "street.xml", cars)
        cls.scenario = cls.folder / "omnetpp.ini"
        cls.scenario.write_text(
            """[General]
            sim-time-limit = 4s
            *.manager.fcdFile = "street.xml"
            *.rsuCount = 1
            *.rsu[0].mobility.x = 40
            *.rsu[0].mobility.y = 10
            **.analogueModels = xml("<AnalogueModels><AnalogueModel type='SimplePathlossModel'/></AnalogueModels>")
            **.useServiceChannel = false
            **.txPower = 20dBm
            **.setHostSpeed = true
            **.applType = "DemoBaseApplLayer"
            **.appl.beaconInterval = 0.1s
            """.replace("\n            ", "\n")
        )

    def start_program(self, code: str) -> subprocess.Popen[str]:
        """Another Python, whose first argument is the scenario and whose second the folder of the Java classes."""
        program = subprocess.Popen(
            [sys.executable, "-u", "-c", "import sys, venule\n" + code, self.scenario, JAVA],
            stdout=subprocess.PIPE,
            text=True,
        )
        self.addCleanup(program.communicate)
        self.addCleanup(program.kill)
        return program

    def assert_end(self, *pids: int) -> None:
        deadline = time.monotonic() + 60
        while set(pids) & _processes().keys():
            self.assertLess(time.monotonic(), deadline, f"one of the processes {pids} has stayed behind")
            time.sleep(0.05)


def write_traffic(file: Path, cars_by_second: dict[int, list[int]]) -> None:
    file.write_text(
        "<fcd-export>"
        + "".join(
            f'<timestep time="{second}">'
            + "".join(
                f'<vehicle id="car{car}" x="{50 * car + 10 * second}" y="0" angle="90" type="DEFAULT_VEHTYPE"'
                ' speed="10" lane="road_0"/>'
                for car in cars
            )
            + "</timestep>"
            for second, cars in cars_by_second.items()
        )
        + "</fcd-export>"
    )


def next_line(program: subprocess.Popen[str]) -> str:
    assert program.stdout is not None
    return str(program.stdout.readline()).strip()


def descendants(pid: int) -> list[int]:
    parents = _processes()
    found = [pid]
    for parent in found:
        found.extend(child for child, own in parents.items() if own == parent)
    return found[1:]


def _processes() -> dict[int, int]:
    """The parent of each that is alive."""
    table = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,stat="], text=True)
    return {int(pid): int(parent) for pid, parent, state in map(str.split, table.splitlines()) if state[0] != "Z"}
