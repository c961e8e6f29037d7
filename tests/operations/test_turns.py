"""Requests run one at a time, in order, but never wait for a long one or for a worker."""

from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from calculators.framework import turns
from tests.operations.processes import until


@pytest.fixture
def arrive(monkeypatch):
    """Starts a request, and returns once it has its place in the queue."""
    monkeypatch.setattr(turns, "LONGEST_S", 100)
    monkeypatch.setattr(turns, "process_time", count().__next__)  # always at work

    def request(work):
        with turns.in_turn():
            return work()

    def start(work):
        before = turns._last
        started = pool.submit(request, work)
        until(lambda: turns._last is not before)
        return started

    with ThreadPoolExecutor(10) as pool:
        yield start


def test_requests_wait_and_run_in_the_order_of_arrival(arrive):
    done = []
    with turns.in_turn():
        waiting = [arrive(lambda n=n: done.append(n)) for n in range(8)]
        done.append("first")
    for each in waiting:
        each.result(timeout=60)
    assert done == ["first", *range(8)]


def test_one_that_fails_passes_its_turn_on(arrive):
    failing, following = arrive(lambda: 1 / 0), arrive(lambda: "served")
    assert following.result(timeout=60) == "served"
    assert isinstance(failing.exception(), ZeroDivisionError)


def test_a_long_request_holds_up_no_other(arrive, monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_S", 0.01)
    with turns.in_turn():
        assert arrive(lambda: "served").result(timeout=60) == "served"


def test_one_that_waits_for_its_disk_holds_up_no_other(arrive, monkeypatch):
    monkeypatch.setattr(turns, "process_time", lambda: 7.0)
    with turns.in_turn():
        assert arrive(lambda: "served").result(timeout=60) == "served"


def test_one_that_stepped_aside_has_the_turn_again_afterwards(arrive):
    done = []
    with turns.in_turn():
        with turns.stepping_aside():
            arrive(lambda: done.append("meanwhile")).result(timeout=60)
        later = arrive(lambda: done.append("later"))
        done.append("resumed")
    later.result(timeout=60)
    assert done == ["meanwhile", "resumed", "later"]
