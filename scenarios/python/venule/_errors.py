"""What goes wrong, with the messages that the command line would print."""


class VenuleError(Exception):
    """Any failure that Venule reports."""


class InputError(VenuleError):
    """Bad input, with its file, its line and a remedy."""


class RunError(VenuleError):
    """A failure during a run, or the end of Venule's process. The next reset starts afresh."""


class ActionError(VenuleError, ValueError):
    """An action that cannot be carried out. The step has not been made, and the episode can go on."""
