"""Requests take turns, in the order of their arrival.

Python runs one thread at a time. Dozens that share it spend most of it on changing over, so that
a rush slows the server down and makes the rush worse.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event, Lock
from time import monotonic, process_time

LONGEST_S = 0.2  # then the next request starts beside it, so that a long one holds up no page
WATCH_S = 0.02  # longer than a tick of Windows' process clock


class _Turn:
    def __init__(self) -> None:
        self.begun, self.over, self.since = Event(), Event(), 0.0


_last: _Turn | None = None
_lock = Lock()
_own: ContextVar[_Turn | None] = ContextVar("turn", default=None)


@contextmanager
def in_turn() -> Iterator[None]:
    _begin()
    try:
        yield
    finally:
        _end()


@contextmanager
def stepping_aside() -> Iterator[None]:
    """While a request waits for another process. Afterwards it queues again."""
    had_turn = _end()
    try:
        yield
    finally:
        if had_turn:
            _begin()


def _begin() -> None:
    global _last
    turn = _Turn()
    with _lock:
        before, _last = _last, turn
    if before:
        _wait_for(before)
    turn.since = monotonic()
    turn.begun.set()
    _own.set(turn)


def _wait_for(turn: _Turn) -> None:
    """Until it is over or long, or is itself waiting, as for a disk or a database server."""
    turn.begun.wait()
    while (left_s := turn.since + LONGEST_S - monotonic()) > 0:
        used_s = process_time()
        if turn.over.wait(min(left_s, WATCH_S)) or process_time() - used_s < WATCH_S / 10:
            return


def _end() -> bool:
    if turn := _own.get():
        turn.over.set()
        _own.set(None)
    return turn is not None
