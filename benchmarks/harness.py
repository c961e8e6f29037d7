"""Timing, the reference models, and a throwaway site to send requests to."""

import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from calculators.readers.files import File

if TYPE_CHECKING:
    from django.test import Client

SHARED = Path(__file__).resolve().parents[2] / "shared"


def model_files(name: str) -> list[File]:
    folder = SHARED / "models" / name
    if not folder.is_dir():
        sys.exit(f"This benchmark needs ../shared/models/{name}.")
    return [File(path.name, path.read_bytes()) for path in sorted(folder.iterdir())]


def measure(label: str, job: Callable[[], object], repeats: int = 9) -> float:
    """Print and return the median time in seconds, after one run to warm up."""
    job()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    median = statistics.median(times)
    print(f"{label:<62}{median * 1000:>9.1f} ms  (worst {max(times) * 1000:.1f})")
    return median


@contextmanager
def site(database_url: str = "") -> Iterator["Client"]:
    """A logged-in client of an empty site: SQLite on disk, unless another database is named."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ.update(TALLCHECK_DATA=folder, DJANGO_SETTINGS_MODULE="config.settings")
        os.environ["DATABASE_URL"] = database_url  # never an office's own, by inheritance
        import django

        django.setup()
        from django.contrib.auth.models import User
        from django.core.management import call_command
        from django.db import connection
        from django.test import Client

        if database_url and connection.introspection.table_names():
            sys.exit("The database must be empty: a benchmark fills it with invented projects.")
        call_command("migrate", verbosity=0)
        client = Client(headers={"host": "localhost"})
        client.force_login(User.objects.create_user("benchmark"))
        yield client


def upload(client: "Client", files: list[File]) -> str:
    """Preview, confirm and open the summary of a new project. Returns the revision's address."""
    from django.core.files.uploadedfile import SimpleUploadedFile

    from benchmarks.visitor import confirming

    project = client.post("/projects/new/", {"name": "Benchmark"})["Location"]
    sent = [SimpleUploadedFile(file.name, file.data) for file in files]
    preview = client.post(f"{project}upload/", {"files": sent}).json()["preview"]
    answer = client.post(f"{project}upload/", dict(confirming(preview))).json()
    address: str = answer["url"]
    if b'class="action"' not in client.get(address).content:
        sys.exit("The summary shows no findings.")
    return address
