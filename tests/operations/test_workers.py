"""Real worker processes. Other tests run their jobs in the test's own process."""

import gc
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import psutil
import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError
from django.urls import reverse

from calculators import limits
from calculators.checks.report import assembly
from calculators.errors import InputError
from calculators.framework import turns, workers
from calculators.framework.example import example_building
from calculators.framework.inputs import read_building
from calculators.operations.management.commands.serve import worker_count
from calculators.projects import services
from calculators.projects.models import Project, Revision, Run, SourceFile
from calculators.readers.files import File
from calculators.reports.models import Draft
from calculators.text import Text
from tests.operations.processes import is_alive, stand_still, standing, until
from tests.readers import fixtures

TITLE = Text("Testing", "测试")
run = partial(workers.run, TITLE)


@pytest.fixture(scope="module", autouse=True)
def _two_workers():
    with workers.running(2, gc.enable):
        yield


@pytest.fixture
def threads():
    with ThreadPoolExecutor() as pool:
        yield pool


def test_jobs_run_elsewhere_and_give_way_to_pages():
    worker = psutil.Process(run(os.getpid))
    assert worker.pid != os.getpid()
    assert worker.nice() != psutil.Process().nice()


def test_a_request_that_waits_for_a_worker_holds_up_no_page(threads, tmp_path, client, monkeypatch):
    def request():
        with turns.in_turn():
            return run(stand_still, tmp_path / "flag")

    monkeypatch.setattr(turns, "LONGEST_S", 100)
    monkeypatch.setattr(turns, "WATCH_S", 100)
    waiting = threads.submit(request)
    standing(tmp_path / "flag")
    before = turns._last
    try:
        assert threads.submit(client.get, reverse("job")).result(timeout=60).json() == {}
        assert turns._last is not before  # the page took its turn
    finally:
        (tmp_path / "flag").unlink()
    assert waiting.result() == 0


def test_an_error_comes_back_with_its_place():
    with pytest.raises(InputError) as raised:
        run(read_building, [File("wmass.out", b"a letter")])
    assert raised.value.file == "wmass.out"
    assert "wmass.out" in raised.value.text.zh


def test_the_page_is_told_of_its_own_job_alone(threads, tmp_path, client):
    def start(browser):
        workers.browser.set(browser)
        return run(stand_still, tmp_path / browser)

    def state(browser):
        client.cookies["csrftoken"] = browser
        return client.get(reverse("job"), headers={"accept-language": "en"}).json()

    for browser in "abc":
        threads.submit(start, browser)
        until(partial(state, browser))
    for browser in "ab":
        standing(tmp_path / browser)
    told = [state(browser) for browser in "acd"]
    for browser in "abc":
        standing(tmp_path / browser)
        (tmp_path / browser).unlink()
    assert told[0]["text"].startswith("Testing: 2 of 3 (")
    assert told[1]["text"].startswith("Testing: waiting, jobs ahead: 2 (")
    assert told[2] == {}


@pytest.mark.django_db
def test_a_killed_worker_stores_nothing_and_fails_no_other_job(
    threads, tmp_path, client, monkeypatch
):
    owner = User.objects.create_user("wang")
    client.force_login(owner)
    address = reverse("projects:upload", args=[Project.objects.create(owner=owner).pk])
    fixtures.write(fixtures.yjk(), tmp_path / "model")
    files = [SimpleUploadedFile(p.name, p.read_bytes()) for p in (tmp_path / "model").iterdir()]
    preview = client.post(address, {"files": files}).json()["preview"]
    confirm = {"action": "confirm", "token": preview.split('name="token" value="')[1][:32]}

    other = threads.submit(run, stand_still, tmp_path / "other", 1)
    standing(tmp_path / "other")
    with monkeypatch.context() as patch:
        real = workers.run
        patch.setattr(
            workers, "run", lambda *_: real(services.CHECKING, stand_still, tmp_path / "a")
        )
        threads.submit(lambda: standing(tmp_path / "a").kill())
        assert client.post(address, confirm).json() == {"error": workers.INTERRUPTED.zh}
    assert [model.objects.count() for model in (Revision, Run, SourceFile)] == [0, 0, 0]
    assert client.post(address, confirm).json()["url"].endswith("/revisions/1/")
    (tmp_path / "other").unlink()
    assert other.result() == 2**20


@pytest.mark.django_db
def test_a_report_is_drafted_in_a_worker_whose_death_keeps_the_choices(
    threads, tmp_path, client, monkeypatch
):
    owner = User.objects.create_user("wang")
    client.force_login(owner)
    revision = services.add_revision(Project.objects.create(owner=owner), owner, example_building())
    address = reverse("reports:new", args=[revision.project_id, 1])
    chosen = {"token": "t", "extent": "summary", "with_drift": "on"}
    chosen["run_drift"] = revision.runs.get(check_name="drift").pk
    monkeypatch.setattr(assembly, "chapters", None)  # in this process alone
    with monkeypatch.context() as patch:
        real = workers.run
        patch.setattr(workers, "run", lambda title, *_: real(title, stand_still, tmp_path / "a"))
        threads.submit(lambda: standing(tmp_path / "a").kill())
        page = client.post(address, chosen).text
    assert workers.INTERRUPTED.zh in page
    assert 'value="summary" selected' in page
    assert not Draft.objects.exists()
    client.post(address, chosen)
    titles = [chapter.title.zh for chapter in Draft.objects.get().read().chapters]
    assert "结论" in "".join(titles)


@pytest.mark.parametrize("said", ["after 2 s", "memory"])
def test_a_job_beyond_a_limit_is_stopped(said, tmp_path, monkeypatch):
    before = [psutil.Process(run(os.getpid)) for _ in range(2)]  # both have started
    megabytes = 5 * max(p.memory_info().rss for p in before) >> 20 if said == "memory" else 0
    monkeypatch.setattr(limits, *(("JOB_BYTES", megabytes << 20) if megabytes else ("JOB_S", 2)))
    with pytest.raises(workers.JobError, match=said):
        run(stand_still, tmp_path / "flag", megabytes)
    until(lambda: sum(map(is_alive, before)) == 1)


def test_a_worker_that_died_while_idle_fails_no_job():
    dead = run(os.getpid)
    psutil.Process(dead).kill()
    assert dead not in {run(os.getpid) for _ in range(2)}


@pytest.mark.parametrize("asked", ["0", "many", "65"])
def test_a_wrong_number_of_workers_is_refused(settings, asked):
    settings.WORKERS = asked
    with pytest.raises(CommandError, match="TALLCHECK_WORKERS"):
        worker_count()
