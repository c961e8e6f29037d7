"""Long jobs run in worker processes, so that all cores work and pages keep the interpreter.

A job is a module's function whose arguments and result can be pickled. It uses no database: its
caller stores the result, so a job that is killed leaves nothing. Only `serve` starts workers;
elsewhere a job runs in the caller's process.
"""

import logging
import multiprocessing
import os
import signal
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from queue import Queue
from threading import Thread
from time import monotonic
from typing import Any, TypeVar

import django
from django.utils import translation

from calculators import limits
from calculators.errors import InputError
from calculators.framework import turns
from calculators.text import Text

log = logging.getLogger("tallcheck.workers")
Result = TypeVar("Result")

WATCH_S = 0.1
NICENESS = 5
_SPAWN = multiprocessing.get_context("spawn")  # as on Windows; forking threads is unsafe anyway
TOO_LONG = Text(
    "The job was stopped after {n:g} s, and nothing of it was saved. Try again with less data.",
    "任务运行超过 {n:g} s，已中止，结果未保存。请减少数据量后重试。",
)
TOO_LARGE = Text(
    "The job needed too much memory, and nothing of it was saved. Try again with less data.",
    "任务占用内存过多，已中止，结果未保存。请减少数据量后重试。",
)
INTERRUPTED = Text(
    "The job was interrupted on the server, and nothing of it was saved. Try again.",
    "任务在服务器上意外中断，结果未保存。请重试。",
)


class JobError(InputError):
    """A job that was stopped, or whose worker died."""


@dataclass(eq=False)
class Job:
    title: Text
    browser: str
    since: float
    steps: Any = None  # done and in all, once it has a worker


browser: ContextVar[str] = ContextVar("browser", default="")  # who waits for this thread's jobs
jobs: list[Job] = []  # waiting or running, oldest first
_idle: "Queue[_Worker] | None" = None
_steps: Any = [0, 0]  # in a worker, memory that it shares with the server


def run(title: Text, function: Callable[..., Result], *args: Any) -> Result:
    """Wait for the function's result or exception. Never call it inside a transaction."""
    if (idle := _idle) is None:
        return _here(function, *args)
    with turns.stepping_aside():
        return _elsewhere(idle, title, function, *args)


def _elsewhere(
    idle: "Queue[_Worker]", title: Text, function: Callable[..., Result], *args: Any
) -> Result:
    job = Job(title, browser.get(), monotonic())
    jobs.append(job)
    worker = idle.get()
    try:
        return worker.run(job, partial(_in_language, translation.get_language(), function, *args))
    except JobError as error:
        log.warning("%s: %s", function.__name__, error)
        raise
    finally:
        jobs.remove(job)
        idle.put(worker)


def counted(items: Collection[Result]) -> Iterator[Result]:
    """Within a job, a loop whose progress the user sees."""
    for done, item in enumerate(items):
        _steps[:] = done, len(items)
        yield item
    _steps[:] = 0, 0


@contextmanager
def running(count: int, warm_up: Callable[[], None]) -> Iterator[None]:
    """Each worker calls `warm_up` once Django is loaded."""
    global _idle
    started = [_Worker(warm_up) for _ in range(count)]
    _idle = Queue()
    for worker in started:
        _idle.put(worker)
    try:
        yield
    finally:
        _idle = None
        for worker in started:
            worker.retired = True
            worker.end()
            worker.pool.shutdown()


def _here(function: Callable[..., Result], *args: Any) -> Result:
    return function(*args)


class _Worker:
    """A pool of one process: a pool fails all its jobs when any of its processes dies."""

    def __init__(self, warm_up: Callable[[], None]) -> None:
        self.warm_up, self.retired = warm_up, False
        self.steps = _SPAWN.RawArray("i", 2)
        self._begin()

    def run(self, job: Job, call: Callable[[], Result]) -> Result:
        self.steps[:] = 0, 0
        job.steps = self.steps
        with suppress(JobError):  # one that died while idle is replaced, and fails no job
            self._call(os.getpid)
        return self._call(call)

    def end(self) -> None:
        import psutil

        with suppress(psutil.Error):
            self.process.kill()
        # Or the pool's thread would wait for ever for the rest of a half-sent result.
        self.result_pipe.close()

    def _begin(self) -> None:
        import psutil

        self.pool = ProcessPoolExecutor(1, _SPAWN, _prepare, (self.steps, self.warm_up))
        inside: Any = self.pool  # which has no public way to its process
        self.result_pipe = inside._result_queue._writer
        self.pool.submit(os.getpid)  # starts it
        self.process = psutil.Process(*inside._processes)
        with suppress(psutil.Error):
            lower = getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", None)  # Windows
            self.process.nice(lower or self.process.nice() + NICENESS)

    def _replace(self) -> None:
        if not self.retired:
            self.end()
            self._begin()

    def _call(self, call: Callable[[], Result]) -> Result:
        if self.retired:
            raise JobError(INTERRUPTED)
        try:
            result = self._watched(call)
        except (JobError, BrokenProcessPool, MemoryError) as error:
            self._replace()
            if isinstance(error, JobError):
                raise
            raise JobError(TOO_LARGE if isinstance(error, MemoryError) else INTERRUPTED) from error
        if self._memory_bytes() > limits.JOB_BYTES // 4:  # Python seldom gives memory back
            self._replace()
        return result

    def _watched(self, call: Callable[[], Result]) -> Result:
        future, deadline = self.pool.submit(call), monotonic() + limits.JOB_S
        while wait([future], WATCH_S).not_done:
            if not (used := self._memory_bytes()):
                raise JobError(INTERRUPTED)
            if used > limits.JOB_BYTES:
                raise JobError(TOO_LARGE)
            if monotonic() > deadline:
                raise JobError(TOO_LONG.format(n=limits.JOB_S))
        return future.result()

    def _memory_bytes(self) -> int:
        """Zero once it has died."""
        import psutil

        try:
            return self.process.memory_info().rss
        except psutil.Error:
            return 0


def _prepare(steps: Any, warm_up: Callable[[], None]) -> None:
    global _steps
    _steps = steps
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's, which lets jobs finish
    Thread(target=_end_with_server, daemon=True).start()
    django.setup()
    warm_up()


def _end_with_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


def _in_language(language: str | None, function: Callable[..., Result], *args: Any) -> Result:
    with translation.override(language):
        return function(*args)
