"""The results of runs and studies. docs/results.md and docs/studies.md describe their files."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from ._errors import InputError
from ._options import PathLike
from ._tables import Table, parse_table

_FORMAT_VERSION = 1


class FolderFiles(Mapping[str, str]):
    """The text of a folder's files, read when it is asked for."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def __getitem__(self, name: str) -> str:
        try:
            return (self._folder / name).read_bytes().decode("utf-8-sig")
        except FileNotFoundError:
            raise KeyError(name) from None
        except (OSError, UnicodeDecodeError) as problem:
            raise InputError(f"{self._folder / name}: this file cannot be read as UTF-8: {problem}") from None

    def __contains__(self, name: object) -> bool:
        return (self._folder / str(name)).is_file()

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(file.name for file in self._folder.iterdir() if file.is_file()))

    def __len__(self) -> int:
        return sum(1 for _ in self)


class _Stored:
    def __init__(self, files: Mapping[str, str], folder: Path | None, description: str) -> None:
        self.files = files
        """The text of each file, by its name."""
        self.folder = folder
        """None for results that are only in memory."""
        where = Path(folder or "", description)
        try:
            self._description: dict[str, Any] = json.loads(self._text(description))
            is_later = self._description["formatVersion"] > _FORMAT_VERSION
        except (ValueError, KeyError, TypeError) as problem:
            raise InputError(f"{where}: this file is damaged, or not Venule's: {problem!r}") from None
        if is_later:
            raise InputError(
                f"{where}: this file has format {self._description['formatVersion']}, and this package reads up to"
                f" {_FORMAT_VERSION}\n  Use a later package, such as that of the Venule that wrote it."
            )

    def table(self, name: str) -> Table:
        """Any CSV file, such as "measures-by-distance.csv" or one that an application writes."""
        return parse_table(self._text(name), str(Path(self.folder or "", name)))

    def _text(self, name: str) -> str:
        if name not in self.files:
            raise InputError(f"{self.folder or 'the results'}: there is no {name}, only {', '.join(self.files)}")
        return self.files[name]


class Results(_Stored):
    """Those of one run. A table is a pandas frame if pandas is installed, and otherwise a structured array."""

    def __init__(self, files: Mapping[str, str], folder: Path | None = None) -> None:
        super().__init__(files, folder, "summary.json")

    def __repr__(self) -> str:
        return f"<Results of {self.summary.get('nodes', 0)} nodes{'' if self.complete else ', incomplete'}>"

    @property
    def summary(self) -> dict[str, Any]:
        return self._description

    @property
    def complete(self) -> bool:
        return bool(self.summary["complete"])

    @property
    def fingerprint(self) -> str:
        return str(self.summary["fingerprint"])

    @property
    def totals(self) -> dict[str, float]:
        """The MAC's scalars, summed over all nodes."""
        return dict(self.summary["totals"])

    @cached_property
    def scalars(self) -> Table:
        """With the columns node, module, name and value."""
        return self.table("scalars.csv")

    @cached_property
    def vectors(self) -> Table:
        """With the columns node, module, name, time_s and value. It is empty if the run has recorded none."""
        if "vectors.csv" not in self.files and "vectors.vec" not in self.files:
            return parse_table("node,module,name,time_s,value", "vectors.csv")
        return self.table("vectors.csv")

    @cached_property
    def pdr(self) -> Table:
        """With the columns distance_m, in_range and received."""
        return self.table("pdr-by-distance.csv")


class Study(_Stored):
    """Those of all runs of a config."""

    def __init__(self, files: Mapping[str, str], runs: Mapping[int, Results], folder: Path | None = None) -> None:
        super().__init__(files, folder, "study.json")
        self.runs = runs
        """The finished runs, by their numbers."""

    def __repr__(self) -> str:
        return f"<Study of {len(self.runs)} runs>"

    @cached_property
    def results(self) -> Table:
        """A row for each run and metric."""
        return self.table("results.csv")

    @cached_property
    def means(self) -> Table:
        """A row for each combination of variables and each metric, with its confidence interval."""
        return self.table("means.csv")


def load(folder: PathLike) -> Results | Study:
    """Reads what a run or a study has stored."""
    path = Path(folder).absolute()
    if (path / "study.json").is_file():
        return load_study(path)
    if (path / "summary.json").is_file():
        return Results(FolderFiles(path), path)
    raise InputError(f"{folder}: there is no summary.json or study.json\n  Name the folder of a run or a study.")


def load_study(folder: Path) -> Study:
    folders = (summary.parent for summary in folder.glob("runs/*/summary.json"))
    numbered = sorted((int(run.name), run) for run in folders if run.name.isdecimal())
    runs = {number: Results(FolderFiles(run), run) for number, run in numbered}
    return Study(FolderFiles(folder), {number: run for number, run in runs.items() if run.complete}, folder)
