"""Real servers on loopback, a throwaway PostgreSQL cluster, and what Linux counts of a process."""

import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

HOST = "127.0.0.1"
FIRST_PORT = 8157
PASSWORD = secrets.token_hex(12)
MANAGE = Path(__file__).resolve().parents[1] / "manage.py"


@dataclass(frozen=True)
class Server:
    port: int
    pid: int

    def processes(self) -> list[Any]:
        """The server and its workers."""
        server = psutil.Process(self.pid)
        return [server, *server.children()]

    def peaks_mb(self) -> list[float]:
        statuses = (Path(f"/proc/{each.pid}/status").read_text() for each in self.processes())
        return [int(kb) / 1024 for text in statuses for kb in re.findall(r"VmHWM:\s*(\d+)", text)]

    def peak_memory_mb(self) -> float:
        """Of its largest process."""
        return max(self.peaks_mb())

    def cpu_s(self) -> float:
        return sum(sum(each.cpu_times()[:4]) for each in self.processes())  # ended workers too

    def wait_until_idle(self) -> None:
        """Workers load their libraries after the server has begun to answer."""
        before = -1.0
        while (now := self.cpu_s()) > before + 0.02:
            before = now
            time.sleep(1)


@contextmanager
def serving(port: int = FIRST_PORT) -> Iterator[Server]:
    """`serve` on the database of the `site` that is open. Its log goes to our standard error."""
    command = [sys.executable, str(MANAGE), "serve", "--host", HOST, "--port", str(port)]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8")
    try:
        if not any(f"{HOST}:{port}" in line for line in process.stdout or ()):
            sys.exit("The server did not start.")
        server = Server(port, process.pid)
        server.wait_until_idle()
        yield server
    finally:
        process.terminate()
        process.communicate()


def add_users(names: list[str]) -> None:
    from django.contrib.auth.hashers import make_password
    from django.contrib.auth.models import User

    hashed = make_password(PASSWORD)
    User.objects.bulk_create(User(username=name, password=hashed) for name in names)


@contextmanager
def postgres_url() -> Iterator[str]:
    """DATABASE_URL if it is set, or else a cluster of our own that is removed afterwards."""
    if url := os.environ.get("DATABASE_URL"):
        yield url
        return
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=""
    )
    if not found:
        sys.exit("Install PostgreSQL, or set DATABASE_URL to an empty database.")
    owner = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as folder, socket.create_server((HOST, 0)) as free:
        port = free.getsockname()[1]
        free.close()
        if owner:
            shutil.chown(folder, owner)

        def run(program: str, *arguments: str) -> None:
            command = [str(Path(found).resolve().with_name(program)), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=owner, stdout=subprocess.DEVNULL, check=True)

        run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        run("pg_ctl", "-l", "log", "-o", f"-h {HOST} -p {port} -k {folder}", "start")
        try:
            yield f"postgresql://postgres@{HOST}:{port}/postgres"
        finally:
            run("pg_ctl", "-m", "immediate", "stop")


@contextmanager
def watching_host(label: str) -> Iterator[None]:
    """A virtual machine's host may keep its cores from it, which falsifies a ratio either way."""
    before_s, start = getattr(psutil.cpu_times(), "steal", 0.0), time.monotonic()
    yield
    share = (getattr(psutil.cpu_times(), "steal", 0.0) - before_s) / (time.monotonic() - start)
    print(f"Withheld by the host, {label}: {share:.1%} of one core", flush=True)
