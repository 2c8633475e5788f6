"""Observations and actions, against what the scenario and the results say."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from street import JAVA, PROBES, StreetCase

from venule import ActionError, InputError, Packet, Results, RunError, Simulation, State

ANY_NIC = ["position", "speed", "heading", "load", "neighbours", "received", "receptions", "published"]
CELLULAR = ["cell", "rsrp_dbm"]
SIDELINK = ["sensing", "reservations", "resource"]
ACTIONS = ["power_dbm", "mcs", "beacon_interval", "resource", "values", "send"]
NICS = ["Nic80211p", "NicLteV2x", "NicNrV2x"]


def with_nic(nic: str) -> dict[str, object]:
    return {"**.nicType": f'"{nic}"'}


def tables(results: Results) -> dict[str, list[str]]:
    return {name: sorted(text.splitlines()) for name, text in results.files.items() if name.endswith(".csv")}


def sent_by(state: State, sender: int, receiver: int) -> Any:
    heard = state.receptions
    return heard[(heard["sender"] == sender) & (heard["receiver"] == receiver)]


class SimulationTest(StreetCase):
    full: Simulation
    plain: Simulation

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.full = Simulation(cls.scenario, observe=ANY_NIC + SIDELINK + CELLULAR, act=ACTIONS, classpath=JAVA)
        cls.addClassCleanup(cls.full.close)
        cls.plain = Simulation(cls.scenario, observe=())
        cls.addClassCleanup(cls.plain.close)

    def test_observing_changes_no_result(self) -> None:
        own_rule = {**with_nic("NicLteV2x"), "**.resourceRule": '"random"'}
        for settings in [*map(with_nic, NICS), own_rule, with_nic("NicNrV2x Nic80211p")]:
            with self.subTest(settings):
                self.plain.reset(3, set=settings)
                self.plain.step(math.inf)
                state = self.full.reset(3, set=settings)
                while not state.ended:
                    state = self.full.step(0.037)
                watched, expected = self.full.finish(), self.plain.finish()
                self.assertGreater(expected.totals["ReceivedBroadcasts"], 100)
                self.assertEqual(watched.fingerprint, expected.fingerprint)
                self.assertEqual(tables(watched), tables(expected))

    def episode(self, simulation: Simulation, seed: int, nic: str) -> tuple[str, list[bytes]]:
        random = np.random.default_rng(0)
        state = simulation.reset(seed, set=with_nic(nic))
        seen = []
        while not state.ended:
            count = len(state.ids)
            state = simulation.step(
                0.25,
                power_dbm=random.uniform(0, 20, count),
                mcs=random.integers(3, 7, count),
                beacon_interval=random.uniform(0.1, 0.3, count),
                resource=None if nic == "Nic80211p" else random.integers(0, 2, (count, 2)),
                send=[Packet(state.ids[0], b"hello", state.time + random.uniform(0, 0.5))],
            )
            seen += [state[name].tobytes() for name in ANY_NIC + (SIDELINK if nic != "Nic80211p" else [])]
        return simulation.finish().fingerprint, seen

    def test_a_seed_repeats_an_episode_under_every_kernel_and_another_differs(self) -> None:
        expected = [self.episode(self.full, 1, nic) for nic in NICS]
        for nic, first in zip(NICS, expected):
            self.assertNotEqual(self.episode(self.full, 2**32 + 1, nic)[0], first[0])
            self.assertEqual(self.episode(self.full, 1, nic), first)
        for kernel in "horizon", "unison":
            with Simulation(self.scenario, observe=ANY_NIC + SIDELINK, act=ACTIONS, kernel=kernel, threads=2) as other:
                self.assertEqual([self.episode(other, 1, nic) for nic in NICS], expected)

    def test_nodes_enter_move_and_leave(self) -> None:
        first = self.full.reset()
        self.assertEqual((first.time, first.names), (1, ("rsu[0]", "node[0]", "node[1]", "node[2]")))
        self.assertEqual(first.kinds.tolist(), ["roadside", "vehicle", "vehicle", "vehicle"])
        assert_allclose(self.full.step(0.5).position[1:] - first.position[1:], [[5, 0]] * 3, atol=1e-9)
        self.assertEqual(self.full.step(0.5).sumo_ids, ("", "car0", "car1", "car2", "car3"))
        last = self.full.step(10)
        self.assertEqual((last.time, last.ended, last.ids.tolist()), (4, True, [0, 1, 2, 4]))
        assert_array_equal(last.speed, [0, 10, 10, 10])
        assert_allclose(last.heading, 0, atol=1e-9)
        assert_allclose(np.diff(first.position[1:, 0]), 50)
        with self.assertRaisesRegex(RunError, "call reset"):
            self.full.step(1)

    def test_counts_agree_with_the_receptions_and_the_results(self) -> None:
        for nic in NICS:
            state = self.full.reset(set=with_nic(nic))
            heard = state.receptions
            while not state.ended:
                state = self.full.step(0.7)
                heard = np.concatenate([heard, state.receptions])
                recent = heard[heard["time"] > state.time - 1]
                for row, node in enumerate(state.ids):
                    self.assertEqual(state.received[row], np.sum(state.receptions["receiver"] == node))
                    self.assertEqual(state.neighbours[row], len(set(recent["sender"][recent["receiver"] == node])))
            results = self.full.finish()
            self.assertEqual(len(heard), results.totals["ReceivedBroadcasts"])
            loads = results.vectors.query("node == 'node[0]' and name == 'channelBusyRatio'")["value"]
            self.assertEqual(state.load[1], loads.iloc[-1])
            self.assertGreater(state.load[1], 0)

    def test_power_holds_for_the_nodes_that_are_given_one(self) -> None:
        for nic in NICS:
            self.full.reset(set=with_nic(nic))
            before = self.full.step(0.5)
            self.full.step(0.2, power_dbm={1: 13})
            after = self.full.step(0.25)
            for car, change in (1, -7), (3, 0):
                old, new = (sent_by(state, car, 2)["power_dbm"][0] for state in (before, after))
                self.assertAlmostEqual(new - old, change)

    def test_the_rate_sets_the_air_time(self) -> None:
        self.full.reset()
        for mcs, bits_a_symbol in (0, 24), (7, 216), (-1, 48):
            heard = sent_by(self.full.step(0.3, mcs=mcs), 1, 2)
            air_time = 40e-6 + 8e-6 * math.ceil((22 + heard["bits"][0]) / bits_a_symbol)
            self.assertAlmostEqual(np.min(heard["time"] - heard["queued_at"]), air_time, delta=15e-6)

    def test_each_node_beacons_at_its_interval(self) -> None:
        self.full.reset()
        state = self.full.step(1, beacon_interval=[math.inf, 0.05, math.nan, 0.5])
        assert_array_equal(np.bincount(state.receptions["sender"][state.receptions["receiver"] == 0]), [0, 20, 10, 2])
        self.assertNotIn(0, state.receptions["sender"])

    def test_a_resource_is_taken_sensed_and_heard_as_reserved(self) -> None:
        for nic, transmissions in ("NicLteV2x", 1), ("NicNrV2x", 1), ("NicLteV2x", 2):
            self.full.reset(set={**with_nic(nic), "**.transmissions": transmissions})
            self.full.step(0.3, beacon_interval={0: math.inf, 3: math.inf})
            for slot, subchannel in (17, 1), (60, 0):
                state = self.full.step(0.3, resource={1: (slot, subchannel), 2: (90, 0)})
                assert_array_equal(state.resource[1], [slot, subchannel])
                sensed = state.sensing[0]
                self.assertGreater(sensed[slot, subchannel], 100 * np.nanmedian(sensed))
                self.assertTrue(np.isnan(state.sensing[1, slot]).all(), "a radio does not listen while it sends")
                heard = state.reservations[state.reservations["node"] == 0]
                self.assertIn((slot, subchannel), zip(heard["slot"] % len(sensed), heard["subchannel"]))

    def test_a_packet_is_sent_at_its_time(self) -> None:
        for nic in NICS:
            self.full.reset(set={**with_nic(nic), "**.sendBeacons": False})
            packets = [Packet(1, b"now"), Packet(2, b"later", time=1.5, destination=0)]
            self.assertEqual(self.full.step(0.3, send=packets).payloads, [b"now"] * 3)
            state = self.full.step(0.5)
            self.assertEqual(state.payloads, [b"later"])
            self.assertEqual(state.receptions[["receiver", "queued_at", "bits"]].tolist(), [(0, 1.5, 8 * 43)])

    def test_values_reach_a_java_application_and_come_back(self) -> None:
        for _ in "static fields", "start afresh":
            published = self.full.reset(set=PROBES).published
            self.assertEqual(list(published), ["started"])
            assert_array_equal(published["started"], [np.nan, 3, 3, 3])
        kept = self.full.step(0, values={"keep": {2: [1.5, 2.5]}}).published["kept"]
        assert_array_equal(kept, [[np.nan] * 2, [np.nan] * 2, [1.5, 2.5], [np.nan] * 2])

    def test_a_bad_action_changes_nothing(self) -> None:
        self.plain.reset()
        with self.assertRaisesRegex(ActionError, r'act=\["mcs"\]'):
            self.plain.step(1, mcs=1)
        self.plain.step(math.inf)
        self.full.reset()
        cases: list[tuple[dict[str, Any], str]] = [
            ({"mcs": 1.5}, r"mcs of node\[0\]: 1.5 is no whole number"),
            ({"mcs": [1, 2]}, r"there are 4 nodes"),
            ({"mcs": {9: 1}}, "has the id 9"),
            ({"mcs": "fast"}, "mcs: could not convert"),
            ({"beacon_interval": 0}, "under a microsecond"),
            ({"resource": (1, 1)}, "its first NIC is no sidelink radio"),
            ({"values": {"keep": 1}}, "implements ValueExchange"),
            ({"send": [Packet(1, b"", time=0.5)]}, "0.5 s is over"),
            ({"send": [Packet(1, b"", nic="NicNrV2x")]}, r"no NIC NicNrV2x, only \[Nic80211p\]"),
            ({"send": [Packet(1, bytes(5000))]}, "bytes at most"),
            ({"send": [Packet(7, b"")]}, "has the id 7"),
        ]
        for actions, message in cases:
            with self.subTest(message), self.assertRaisesRegex(ActionError, message):
                self.full.step(1, power_dbm=0, **actions)
        with self.assertRaisesRegex(ActionError, "cannot last -1 s"):
            self.full.step(-1)
        self.full.step(math.inf)
        self.assertEqual(self.full.finish().fingerprint, self.plain.finish().fingerprint)

    def test_what_a_node_cannot_do_is_refused(self) -> None:
        state = self.full.reset(set={**with_nic("Mute"), "*.node[*].applType": '"CaService"'})
        with self.assertRaisesRegex(InputError, "sensing: no node has a sidelink radio"):
            state.sensing
        with self.assertRaisesRegex(ActionError, "follows no rule for power and rate"):
            self.full.step(1, power_dbm=3)
        with self.assertRaisesRegex(ActionError, "is a DemoBaseApplLayer"):
            self.full.step(1, beacon_interval=1)
        with self.assertRaisesRegex(InputError, r'observe=\["load"\]'):
            self.plain.reset().load

    def test_terminals_tell_their_cell_and_refuse_what_it_decides(self) -> None:
        with self.assertRaisesRegex(InputError, "cell: the run has no base stations"):
            self.full.reset().cell
        sites = self.folder / "sites.csv"
        sites.write_text("x_m,y_m,sectors,azimuth_deg\n40,20,2,90\n")
        settings = {
            "*.node[*].nicType": '"NicNrUu"',
            "*.server[*].applType": '"EdgeServer"',
            "*.cellular.siteFile": f'"{sites}"',
            "*.cellular.shadowing": "false",
        }
        self.full.reset(set=settings)
        state = self.full.step(0.5)
        mast = state.ids[state.names.index("gnb[0]")]
        assert_array_equal(state.cell[state.is_vehicle], [[mast, 1], [mast, 0], [mast, 0]])
        assert_array_equal(state.cell[:, 0] < 0, ~state.is_vehicle)
        heard = state.receptions[state.receptions["receiver"] == state.ids[-1]]
        blocks = 10 ** ((heard["power_dbm"] - state.rsrp_dbm[-1]) / 10) / 12
        self.assertGreater(len(blocks), 0)
        assert_allclose(blocks, np.maximum(1, blocks.round()), rtol=1e-4)
        with self.assertRaisesRegex(ActionError, r"follows no rule for power and rate; its NICs are \[NicNrUu"):
            self.full.step(1, power_dbm=np.where(state.is_vehicle, 3, np.nan))

    def test_a_second_nic_is_chosen_by_its_name(self) -> None:
        with Simulation(self.scenario, observe=["received", "receptions"], act=["send"], nic="NicLteV2x") as second:
            with self.assertRaisesRegex(InputError, "no node has the NIC NicLteV2x"):
                second.reset().received
            second.reset(set=with_nic("Nic80211p NicLteV2x"))
            state = second.step(0.5, send=[Packet(1, b"sidelink")])
            assert_array_equal(state.received, [1, 0, 1, 1])
            assert_array_equal(state.receptions["nic"] == 1, [payload == b"sidelink" for payload in state.payloads])

    def test_javas_errors_arrive_with_their_messages_and_the_next_episode_runs(self) -> None:
        with self.assertRaisesRegex(InputError, "--set.*txPower"):
            self.full.reset(set={"**.txPower": "3m"})
        self.full.reset()
        with self.assertRaisesRegex(RunError, r"of node\[\d\] made an illegal choice .* the MCS 8 is not one of"):
            self.full.step(1, mcs=8)
        self.full.reset(set=PROBES)
        self.full.step(0.5)
        with self.assertRaisesRegex(RunError, r"(?s)Probe of node\[1\] failed at 1.5.*told to fail.*Probe.java:\d+"):
            self.full.step(1, values={"fail": {2: 1}})
        self.assertIn("told to fail", self.full.finish().summary["stoppedBy"])
        self.assertEqual(self.full.reset().time, 1)
