"""Requests take turns, in the order of their arrival.

Python runs one thread at a time. Dozens that share it spend most of it on changing over, so that
a rush slows the server down and makes the rush worse.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event, Lock
from time import monotonic

LONGEST_S = 0.2  # then the next request starts beside it, so that a long one holds up no page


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
        before.begun.wait()
        before.over.wait(before.since + LONGEST_S - monotonic())
    turn.since = monotonic()
    turn.begun.set()
    _own.set(turn)


def _end() -> bool:
    if turn := _own.get():
        turn.over.set()
        _own.set(None)
    return turn is not None
