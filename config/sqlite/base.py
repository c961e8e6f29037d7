"""Django's SQLite backend, except that it never makes a database and may keep connections."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Lock
from time import monotonic
from typing import Any

from django.core.management import CommandError
from django.db import OperationalError
from django.db.backends.sqlite3 import base

MOST_IDLE = 8
QUIET_S = 1.0
_idle: list[Any] | None = None
_last_used = 0.0
_lock = Lock()


class NoDatabaseError(OperationalError, CommandError):
    """As a CommandError, it ends any command with one line."""


@contextmanager
def reusing_connections() -> Iterator[None]:
    """Opening one takes as long as a small page, and Django would keep one for each thread."""
    global _idle
    _idle = []
    try:
        yield
    finally:
        with _lock:
            _close_idle()
            _idle = None


def close_when_quiet() -> None:
    """Closing the last connection moves SQLite's write-ahead log into the database file.

    So a server that is switched off while idle, as by closing its window, leaves that file whole.
    """
    with _lock:
        if monotonic() - _last_used >= QUIET_S:
            _close_idle()


def _close_idle() -> None:
    while _idle:
        _idle.pop().close()


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        file = Path(self.settings_dict["NAME"])
        if not self.is_in_memory_db() and not file.exists():
            raise NoDatabaseError(
                f"There is no TallCheck database in {file.parent}. Check TALLCHECK_DATA and "
                "DATABASE_URL. 该目录中没有 TallCheck 数据库，请检查上述环境变量。",
                returncode=2,
            )
        with _lock:
            if _idle:
                return _idle.pop()
        return super().get_new_connection(conn_params)

    def _close(self) -> None:
        global _last_used
        connection = self.connection
        if connection and not (self.errors_occurred or connection.in_transaction):
            with _lock:
                if _idle is not None and len(_idle) < MOST_IDLE and not self.in_atomic_block:
                    _idle.append(connection)
                    _last_used = monotonic()
                    return
        super()._close()  # type: ignore[misc]
