"""An office at work on real servers, beside one designer alone.

The aim is no error and no lost run, and for up to 30 designers, at p95, page views within 3 times
and uploads within 8 times what they take alone. Each designer logs in and repeats one job:
a new project, a real model, three checks tried, saved and printed, and a Word report.
"""

import argparse
import math
import random
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from benchmarks.harness import model_files, site
from benchmarks.servers import FIRST_PORT, Server, add_users, postgres_url, serving, watching_host
from benchmarks.visitor import RequestError, Visitor
from calculators.readers.files import File

THINKING_S = (2, 8)  # between two clicks, evenly spread
ARRIVING_S = 30  # everyone logs in within this time
PAGES, UPLOAD = "all page views", "upload: both steps"
AIMS = {PAGES: 3, UPLOAD: 8}  # the most that p95 may be, over p95 alone,
USUAL_OFFICE = 30  # up to this many designers
MODELS = ("yjk-core-54", "satwe-wall-54", "yjk-frame-wall-29", "satwe-twin-39", "yjk-weak-base-46")
CHECKS = ("shear_ratio", "drift", "indices")


class Designer(Visitor):
    def __init__(self, name: str, ports: Sequence[int], files: Sequence[File]) -> None:
        super().__init__(ports)
        self.name, self.files = name, files
        self.random = random.Random(name)
        self.errors: list[str] = []
        self.uploads = self.saves = 0  # that the server acknowledged

    def work(self, arriving_s: float, until: float) -> None:
        time.sleep(self.random.uniform(0, arriving_s))
        clicks = self.job(logging_in=True)
        while time.monotonic() < until:
            try:
                next(clicks)
            except StopIteration:
                clicks = self.job()
            except RequestError as error:
                self.errors.append(str(error))
                clicks = self.job()
            time.sleep(max(0, min(self.random.uniform(*THINKING_S), until - time.monotonic())))

    def job(self, *, logging_in: bool = False) -> Iterator[None]:
        """Pauses wherever a person would think."""
        if logging_in:
            self.log_in(self.name)
        self.get("page: list or history", "/projects/")
        yield
        project = self.new_project(f"Tower of {self.name}")
        self.get("page: form", project)
        yield
        files = self._own_files()
        fields = self.preview_upload(project, files)
        preview_s = self.times_s[-1][1]
        yield
        revision = self.confirm_upload(project, fields)
        self.times_s.append((UPLOAD, preview_s + self.times_s[-1][1]))
        self.uploads += 1
        self.get("page: summary", revision)
        yield
        for check in CHECKS:
            yield from self._check(f"{revision}checks/{check}/")
        self.get("page: list or history", f"{project}history/")
        yield
        page = self.get("page: form", f"{revision}report/")
        report = self.submit("report: draft", f"{revision}report/", page.form("extent"))
        self.get("page: report", report)
        yield
        self.get("report: Word", f"{report}report.docx")

    def _check(self, address: str) -> Iterator[None]:
        page = self.get("page: check", address)
        yield
        self.preview("check: try", address, page.form("action"))
        yield
        saved = self.submit("check: save", address, page.form("action", action="save"))
        self.saves += 1
        page = self.get("page: check", saved)
        yield
        self.get("page: print", page.link("/print/"))
        yield

    def _own_files(self) -> list[File]:
        """Blank lines make each upload unique, so that no cache serves one designer another's."""
        ending = "".join(self.random.choices(" \n", k=48)).encode()
        return [File(file.name, file.data + b"\n" + ending) for file in self.files]


def times_ms(designers: Sequence[Designer]) -> dict[str, list[float]]:
    found = defaultdict(list)
    for kind, time_s in (each for designer in designers for each in designer.times_s):
        found[kind].append(time_s * 1000)
        if kind.startswith("page"):
            found[PAGES].append(time_s * 1000)
    return found


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[math.ceil(share * len(values)) - 1]


def lost_and_spare_runs(designers: Sequence[Designer]) -> tuple[int, int]:
    from calculators.framework.declaration import automatic_checks
    from calculators.projects.models import Run

    per_upload = len(automatic_checks())
    acknowledged = Counter({d.name: d.uploads * per_upload + d.saves for d in designers})
    stored = Counter(Run.objects.values_list("author__username", flat=True))
    print(f"Runs: {acknowledged.total()} acknowledged, {stored.total()} stored")
    return (acknowledged - stored).total(), (stored - acknowledged).total()


def designers(prefix: str, count: int, servers: Sequence[Server]) -> list[Designer]:
    models, ports = [model_files(name) for name in MODELS], [server.port for server in servers]
    made = [Designer(f"{prefix}-{n}", ports, models[n % len(models)]) for n in range(count)]
    add_users([designer.name for designer in made])
    return made


def one_by_one(prefix: str, count: int, servers: Sequence[Server]) -> list[Designer]:
    alone = designers(prefix, count, servers)
    for designer in alone:
        list(designer.job(logging_in=True))
    return alone


def together(count: int, seconds: float, servers: Sequence[Server]) -> list[Designer]:
    office = designers(f"office{count}", count, servers)
    idle_s, until = sum(server.cpu_s() for server in servers), time.monotonic() + seconds
    with ThreadPoolExecutor(count) as pool:
        list(pool.map(lambda designer: designer.work(min(ARRIVING_S, seconds / 2), until), office))
    busy = (sum(server.cpu_s() for server in servers) - idle_s) / seconds
    memory = " + ".join(f"{mb:.0f}" for server in servers for mb in server.peaks_mb())
    print(f"\n{count} designers, {seconds:g} s, thinking {THINKING_S[0]} to {THINKING_S[1]} s")
    print(f"Servers and workers: {busy:.0%} of one core, peak memory {memory} MB")
    return office


def judge(alone: list[Designer], office: list[Designer]) -> Iterator[str]:
    """Print both, and yield each aim that is missed."""
    baseline, loaded, ratios = times_ms(alone), times_ms(office), {}
    print(f"{'ms':<24}{'alone p50':>11}{'p95':>11}{'office p50':>11}{'p95':>11}  ratio  requests")
    for kind, times in sorted(loaded.items()):
        figures = [percentile(of, share) for of in (baseline[kind], times) for share in (0.5, 0.95)]
        ratios[kind] = figures[3] / figures[1]
        shown = "".join(f"{figure:>11.0f}" for figure in figures)
        print(f"{kind:<24}{shown}{ratios[kind]:>7.1f}{len(times):>10}")
    errors = [error for designer in office for error in designer.errors]
    print(f"Errors: {len(errors)}", *errors[:10], sep="\n", flush=True)
    if errors:
        yield f"{len(office)} designers: {len(errors)} errors"
    for kind, most in AIMS.items():
        if kind not in ratios:
            yield f"{len(office)} designers, {kind}: none in so short a run"
        elif len(office) <= USUAL_OFFICE and ratios[kind] > most:
            yield f"{len(office)} designers, {kind}: {ratios[kind]:.1f} times, over {most}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=120, help="for each office")
    parser.add_argument("--designers", type=int, nargs="+", default=[USUAL_OFFICE, 100])
    parser.add_argument("--alone", type=int, default=4 * len(MODELS), help="jobs in the baseline")
    parser.add_argument("--port", type=int, default=FIRST_PORT, help="and the next, for PostgreSQL")
    parser.add_argument(
        "--postgres",
        action="store_true",
        help="two processes, on a throwaway cluster or the empty database of DATABASE_URL",
    )
    options = parser.parse_args()
    with ExitStack() as stack:
        stack.enter_context(site(stack.enter_context(postgres_url()) if options.postgres else ""))
        ports = range(options.port, options.port + (2 if options.postgres else 1))
        with ExitStack() as running:
            servers = [running.enter_context(serving(port)) for port in ports]
            # Untimed, or first uses would make the baseline slow and the ratios kind.
            everyone = one_by_one("first", min(options.alone, len(MODELS)), servers)
            with watching_host("alone"):
                alone, missed = one_by_one("alone", options.alone, servers), list[str]()
            for count in dict.fromkeys(options.designers):
                with watching_host("in the office"):
                    office = together(count, options.seconds, servers)
                missed += judge(alone, office)
                everyone += office
        lost, spare = lost_and_spare_runs(everyone + alone)  # once the servers have stopped
        if lost or spare:
            missed.append(f"Lost runs: {lost}; runs never acknowledged: {spare}")
    if missed:
        sys.exit("\n".join(["The aim is missed.", *missed]))


if __name__ == "__main__":
    main()
