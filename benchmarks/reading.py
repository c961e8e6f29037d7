"""Reading a model and running every automatic check, against decoding and splitting its lines."""

import gc
import io
import sys
import time
import zipfile
from collections.abc import Callable
from functools import cache
from statistics import median
from types import FunctionType

from benchmarks.harness import SHARED, model_files, site
from calculators.readers.files import File

ARCHIVE = SHARED / "folders" / "satwe-wall-54.zip"
_CACHED = type(cache(len))


def split_lines(files: list[File]) -> None:
    """The baseline, which uses none of our code: each file in turn as a list of split lines."""
    for file in files:
        _ = [line.split() for line in file.data.decode("gb18030", "replace").splitlines()]
        del _


def forget() -> None:
    """Empty our caches, so that no round gains from the one before."""
    ours = [module for name, module in sys.modules.items() if name.startswith("calculators.")]
    for value in (value for module in ours for value in vars(module).values()):
        if isinstance(value, FunctionType | _CACHED) and hasattr(value, "cache_clear"):
            value.cache_clear()
    gc.collect()


def compare(title: str, load: Callable[[], list[File]], rounds: int) -> None:
    from calculators.engine.assessment import Assessment
    from calculators.framework.declaration import automatic_checks
    from calculators.framework.inputs import read_building
    from calculators.framework.running import run_check

    def check(files: list[File]) -> None:
        assessment = Assessment(read_building(files).building)
        for each in automatic_checks().values():
            run_check(each, assessment)

    jobs: dict[str, Callable[[list[File]], object]] = {
        "Baseline: decode and split every line": split_lines,
        "Read": read_building,
        "Read and run every check": check,
    }
    check(load())  # loads the code
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):  # in turns, so that a busy machine slows all alike
        for job, own in zip(jobs.values(), times, strict=True):
            forget()
            start = time.process_time()
            job(load())
            own.append(time.process_time() - start)
    print(title)
    for label, own in zip(jobs, times, strict=True):
        ratio = median(each / baseline for each, baseline in zip(own, times[0], strict=True))
        print(f"  {label:<42}{median(own) * 1000:>8.1f} ms of CPU{ratio:>6.1f} times")


def unzipped(data: bytes) -> list[File]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return [File(name, archive.read(name)) for name in archive.namelist()]


def main() -> None:
    if not ARCHIVE.is_file():
        sys.exit(f"This benchmark needs ../shared/folders/{ARCHIVE.name}.")
    files, data = model_files("yjk-core-54"), ARCHIVE.read_bytes()
    with site():
        compare("yjk-core-54", lambda: [File(f.name, f.data) for f in files], rounds=45)
        compare(f"{ARCHIVE.name}, unpacked each time", lambda: unzipped(data), rounds=7)


if __name__ == "__main__":
    main()
