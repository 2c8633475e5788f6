"""Whole runs and studies, and what they store."""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path
from unittest import mock

import numpy as np
import pandas
from street import StreetCase

import venule
from venule._process import launcher


class ResultsTest(StreetCase):
    stored: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.stored = cls.folder / "stored"
        command = [launcher(), "run", str(cls.scenario), "--seed-set", "2", "--out", str(cls.stored)]
        subprocess.run(command, check=True, capture_output=True)

    def load(self, folder: Path) -> venule.Results:
        results = venule.load(folder)
        assert isinstance(results, venule.Results)
        return results

    def test_a_run_gives_what_the_command_line_stores(self) -> None:
        stored, made = self.load(self.stored), venule.run(self.scenario, seed=2)
        self.assertEqual((made.fingerprint, made.totals, made.folder), (stored.fingerprint, stored.totals, None))
        pandas.testing.assert_frame_equal(made.scalars, stored.scalars)
        pandas.testing.assert_frame_equal(made.pdr, pandas.read_csv(self.stored / "pdr-by-distance.csv"))
        sent = made.scalars.query("name == 'SentPackets'")["value"]
        self.assertEqual(sent.sum(), made.totals["SentPackets"])
        with self.assertRaisesRegex(venule.InputError, "results of an earlier run"):
            venule.run(self.scenario, out=self.stored)

    def test_a_study_has_its_tables_and_its_runs(self) -> None:
        study = venule.study(self.scenario, set={"repeat": 3, "**.txPower": "${power=20,-60}dBm"}, jobs=1)
        received = study.means.query("metric == 'ReceivedBroadcasts'")
        self.assertEqual(received[["power", "n"]].values.tolist(), [[20, 3], [-60, 3]])
        self.assertEqual(received["mean"].iloc[1], 0)
        self.assertEqual(list(study.runs), list(range(6)))
        self.assertEqual(study.runs[2].fingerprint, self.load(self.stored).fingerprint)
        with self.assertRaisesRegex(venule.InputError, "Missing"):
            venule.study(self.scenario, config="Missing")

    def test_without_pandas_tables_are_arrays(self) -> None:
        with mock.patch.dict(sys.modules, pandas=None):
            table = self.load(self.stored).vectors
        self.assertIsInstance(table, np.ndarray)
        pandas.testing.assert_frame_equal(pandas.DataFrame(table), self.load(self.stored).vectors)

    def test_text_stays_text_however_a_file_was_saved(self) -> None:
        copy = Path(shutil.copytree(self.stored, self.folder / "copy"))
        text = 'node,label,count,value\nNA,"\'=1,2",1,Inf\n007,1_0,2,\n\n'
        for saved in text.encode(), text.replace("\n", "\r\n").encode("utf-8-sig"):
            (copy / "own.csv").write_bytes(saved)
            table = self.load(copy).table("own.csv")
            self.assertEqual(table[["node", "label", "count"]].values.tolist(), [["NA", "=1,2", 1], ["007", "1_0", 2]])
            np.testing.assert_array_equal(table["value"], [np.inf, np.nan])
        (copy / "own.csv").write_text("a,b\n1,2\n3")
        with self.assertRaisesRegex(venule.InputError, "own.csv:3"):
            self.load(copy).table("own.csv")
        for summary, message in ('{"formatVersion": 2}', "has format 2"), ('{"formatV', "damaged"):
            (copy / "summary.json").write_text(summary)
            with self.assertRaisesRegex(venule.InputError, message):
                venule.load(copy)
        with self.assertRaisesRegex(venule.InputError, "no summary.json or study.json"):
            venule.load(self.folder)
