"""A server's requests share a few SQLite connections, and a stopped server leaves one file."""

import sqlite3
from contextlib import closing

import pytest
from django.db import OperationalError
from django.db.utils import ConnectionHandler

from config.database import database
from config.sqlite import base
from config.sqlite.base import MOST_IDLE, reusing_connections


@pytest.fixture
def connect(tmp_path, monkeypatch, django_db_blocker):
    monkeypatch.delenv("DATABASE_URL", raising=False)
    with closing(sqlite3.connect(tmp_path / "tallcheck.sqlite3")) as made:
        made.execute("CREATE TABLE t (n)")
    handler = ConnectionHandler({"default": database(tmp_path)})

    def connected():
        wrapper = handler.create_connection("default")
        wrapper.connect()
        return wrapper

    with django_db_blocker.unblock():
        yield connected


def handed_back(wrapper, statement="SELECT 1"):
    connection = wrapper.connection
    wrapper.cursor().execute(statement)
    wrapper.close()
    return connection


def test_a_few_are_kept_until_the_server_stops(connect, tmp_path):
    with reusing_connections():
        requests = [connect() for _ in range(MOST_IDLE + 2)]
        first = [handed_back(each, "INSERT INTO t VALUES (1)") for each in requests]
        requests = [connect() for _ in first]
        assert len({*first} & {handed_back(each) for each in requests}) == MOST_IDLE
    assert [file.name for file in tmp_path.iterdir()] == ["tallcheck.sqlite3"]
    with closing(sqlite3.connect(tmp_path / "tallcheck.sqlite3")) as stopped:
        assert stopped.execute("SELECT count(*) FROM t").fetchone() == (MOST_IDLE + 2,)
    assert handed_back(connect()) is not handed_back(connect())


def test_they_are_closed_once_the_server_is_quiet(connect, tmp_path, monkeypatch):
    log = tmp_path / "tallcheck.sqlite3-wal"
    with reusing_connections():
        handed_back(connect(), "INSERT INTO t VALUES (1)")
        for quiet_s, is_open in ((3600, True), (0, False)):
            monkeypatch.setattr(base, "QUIET_S", quiet_s)
            base.close_when_quiet()
            assert log.exists() is is_open


def test_none_is_passed_on_in_a_transaction_or_after_an_error(connect):
    with reusing_connections():
        unfinished = handed_back(connect(), "BEGIN IMMEDIATE")
        failing = connect()
        with pytest.raises(OperationalError):
            failing.cursor().execute("SELECT * FROM absent")
        failed = handed_back(failing)
        assert failed is not unfinished
        assert handed_back(connect(), "INSERT INTO t VALUES (1)") is not failed


def test_a_kept_connection_does_not_hide_that_the_database_is_gone(connect, tmp_path, monkeypatch):
    with reusing_connections():
        wrapper = connect()
        handed_back(wrapper)
        monkeypatch.setitem(wrapper.settings_dict, "NAME", tmp_path / "moved.sqlite3")
        with pytest.raises(OperationalError, match="no TallCheck database"):
            wrapper.connect()
