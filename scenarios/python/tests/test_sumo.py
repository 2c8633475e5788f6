"""With a live SUMO."""

from __future__ import annotations

import os
import signal
from pathlib import Path

from street import StreetCase, descendants, next_line

from venule import ActionError, RunError, Simulation

ROAD = Path(__file__).parents[3] / "docs" / "examples" / "advice" / "road.sumocfg"


class SumoTest(StreetCase):
    def test_a_vehicle_holds_its_speed_and_no_sumo_stays_behind(self) -> None:
        with Simulation(ROAD, act="speed", time_limit=60) as simulation:
            car = simulation.reset().ids[0]
            first = descendants(simulation.pid)
            self.assertEqual(simulation.step(8, speed={car: 3}).speed[0], 3)
            self.assertGreater(simulation.step(4, speed=-1).speed[0], 6)
            simulation.reset()
            self.assert_end(*first)

            second = descendants(simulation.pid)
            self.assertTrue(first and second)
            os.kill(simulation.pid, signal.SIGKILL)
            with self.assertRaisesRegex(RunError, "killed by signal 9"):
                simulation.step(1)
            self.assert_end(*second)

    def test_java_and_sumo_end_with_python(self) -> None:
        program = self.start_program(
            f"import signal\nkept = venule.Simulation({str(ROAD)!r})\nprint(kept.reset().time)\nsignal.pause()"
        )
        self.assertEqual(next_line(program), "1.0")
        started = descendants(program.pid)
        self.assertGreater(len(started), 1)
        program.kill()
        self.assert_end(*started)

    def test_a_cellular_network_is_observed_and_refuses_what_it_cannot_do(self) -> None:
        few = {"*.manager.penetrationRate": 0.05}
        with Simulation("edge", observe=["load", "receptions"], act="power_dbm", time_limit=2, set=few) as cellular:
            cellular.reset()
            self.assertGreater(len(cellular.step(0.5).receptions), 0)
            with self.assertRaisesRegex(ActionError, "follows no rule for power and rate"):
                cellular.step(1, power_dbm=3)
