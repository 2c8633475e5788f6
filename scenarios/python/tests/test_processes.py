"""What becomes of one side when the other ends."""

from __future__ import annotations

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

from street import JAVA, PROBES, StreetCase, descendants, next_line

from venule import InputError, RunError, Simulation, load

HANGS = f"""
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits deafness to it
simulation = venule.Simulation(sys.argv[1], act="values", classpath=sys.argv[2], set={PROBES})
simulation.reset()
print(simulation.pid)
try:
    simulation.step(1, values={{"hang": {{1: 1}}}})
except KeyboardInterrupt:
    print(simulation.reset().time)
"""


class ProcessesTest(StreetCase):
    def test_the_end_of_java_is_an_error_and_a_reset_starts_another(self) -> None:
        with Simulation(self.scenario, act="values", classpath=JAVA, set=PROBES) as simulation:
            simulation.reset()
            os.kill(simulation.pid, signal.SIGKILL)
            with self.assertRaisesRegex(RunError, "killed by signal 9"):
                simulation.step(1)
            simulation.reset()
            with self.assertRaisesRegex(RunError, "System.exit was called by the application Probe"):
                simulation.step(1, values={"exit": {1: 1}})
            self.assert_end(simulation.pid)

    def test_java_ends_with_python_even_in_an_endless_call(self) -> None:
        killed, interrupted = self.start_program(HANGS), self.start_program(HANGS)
        pids = [int(next_line(program)) for program in (killed, interrupted)]
        self.assertEqual([next_line(killed), next_line(interrupted)], ["hanging"] * 2)
        killed.kill()
        interrupted.send_signal(signal.SIGINT)
        self.assertEqual(next_line(interrupted), "1.0")
        self.assert_end(*pids)

    def test_a_study_ends_with_python(self) -> None:
        folder = self.folder / "endless"
        program = self.start_program(
            f"""import threading, pathlib, time
threading.Thread(target=lambda: venule.study(sys.argv[1], set="repeat = 5000", jobs=1, out={str(folder)!r})).start()
while not pathlib.Path({str(folder)!r}, "runs").exists():
    time.sleep(0.02)
print("studying")"""
        )
        self.assertEqual(next_line(program), "studying")
        started = descendants(program.pid)
        program.kill()
        self.assert_end(*started)
        self.assertLess(len(list(folder.glob("runs/*"))), 5000)

    def test_closing_saves_an_episode_with_a_folder_and_ends_java(self) -> None:
        with Simulation(self.scenario) as simulation:
            simulation.reset(out=self.folder / "cut")
            simulation.step(1)
        self.assert_end(simulation.pid)
        self.assertIn('"complete": false', load(self.folder / "cut").files["summary.json"])

    def test_four_run_side_by_side_and_episodes_leave_no_file_open(self) -> None:
        def episodes(count: int) -> set[str]:
            with Simulation(self.scenario, time_limit=1.2) as simulation:
                fingerprints, open_files = set(), []
                for _ in range(count):
                    simulation.reset(1)
                    simulation.step(1)
                    fingerprints.add(simulation.finish().fingerprint)
                    open_files.append(len(list(Path("/proc", str(simulation.pid), "fd").glob("*"))))
                self.assertLessEqual(min(open_files[-2:]), open_files[0])
                return fingerprints

        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(len(set[str]().union(*pool.map(episodes, [30, 2, 2, 2]))), 1)

    def test_a_bad_start_says_why(self) -> None:
        with mock.patch.dict(os.environ, VENULE_HOME=str(self.folder)):
            with self.assertRaisesRegex(InputError, "VENULE_HOME: there is no launcher"):
                Simulation(self.scenario)
        launcher = self.folder / "venule"
        launcher.write_text("#!/bin/sh\necho 'venule: java was not found' >&2\nexit 1\n")
        launcher.chmod(0o755)
        with mock.patch.dict(os.environ, VENULE_HOME="", PATH=str(self.folder)):
            with self.assertRaisesRegex(RunError, "status 1:\nvenule: java was not found"):
                Simulation(self.scenario)
        with mock.patch("venule._connection.VERSION", 99), self.assertRaisesRegex(InputError, "speaks version 99"):
            Simulation(self.scenario)
        with self.assertRaisesRegex(InputError, 'observe: there is no "lode"\n  Choose among position'):
            Simulation(self.scenario, observe="lode")
        with Simulation(self.scenario, act="speed") as simulation:
            with self.assertRaisesRegex(InputError, "no speed can be given in the recording"):
                simulation.reset()
