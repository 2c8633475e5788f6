"""Reading Venule's CSV files, in which text stays text."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Table: TypeAlias = Any
"""A pandas frame if pandas is installed, and otherwise a structured array. Both give a column as `table[name]`."""

_TEXT_COLUMNS = frozenset({"node", "module", "name", "nic", "message", "measure", "metric", "fingerprint"})
_REAL_COLUMNS = frozenset({"value", "time_s", "mean", "stddev", "ci95_low", "ci95_high"})
_GUARDED = tuple("'" + start for start in "=+-@\t\r")


def parse_table(text: str, where: str) -> Table:
    reader = csv.reader(io.StringIO(text, newline=""))
    names = [_plain(name) for name in next(reader, [])]
    rows = []
    for row in filter(None, reader):
        if len(row) != len(names):
            raise InputError(f"{where}:{reader.line_num}: this row has {len(row)} fields, and not {len(names)}")
        rows.append(row)
    columns = {name: _column(name, [row[index] for row in rows]) for index, name in enumerate(names)}
    try:
        import pandas
    except ImportError:
        table = np.empty(len(rows), [(name, column.dtype) for name, column in columns.items()])
        for name, column in columns.items():
            table[name] = column
        return table
    return pandas.DataFrame(columns)


def _column(name: str, fields: Sequence[str]) -> NDArray[Any]:
    # Python would read "1_0" as a number.
    if name not in _TEXT_COLUMNS and not any("_" in field for field in fields):
        for kind in (float,) if name in _REAL_COLUMNS else (int, float):
            try:
                return np.array([kind(field or "nan") for field in fields], kind)
            except (ValueError, OverflowError):
                pass
    return np.array([_plain(field) for field in fields], object)


def _plain(field: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it."""
    return field[1:] if field.startswith(_GUARDED) else field
