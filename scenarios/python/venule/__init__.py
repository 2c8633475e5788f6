"""Runs, studies and steps Venule, the vehicular network simulator. See docs/python.md.

`venule.gym` has the environments for learning, and `venule.device` the client for a run's gateway.
"""

from ._actions import BROADCAST, Packet
from ._commands import run, study
from ._errors import ActionError, InputError, RunError, VenuleError
from ._results import Results, Study, load
from ._simulation import Simulation
from ._state import State

__all__ = [
    "BROADCAST",
    "ActionError",
    "InputError",
    "Packet",
    "Results",
    "RunError",
    "Simulation",
    "State",
    "Study",
    "VenuleError",
    "load",
    "run",
    "study",
]
