"""An upload between its preview and its confirmation."""

import re

import pytest
from django.utils import timezone

from calculators.framework import workers
from calculators.operations.backup.saving import back_up
from calculators.projects import buildings, pending
from calculators.projects.models import PendingUpload, Project, Revision
from calculators.projects.views import upload
from calculators.readers.files import File
from tests.projects.test_pages import as_posted, send, url
from tests.readers import fixtures


@pytest.fixture
def files(tmp_path):
    fixtures.write(fixtures.yjk(), tmp_path / "model")
    return [File(path.name, path.read_bytes()) for path in sorted((tmp_path / "model").iterdir())]


def confirming(answer):
    hidden = re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', answer["preview"])
    return {**dict(hidden), "action": "confirm"}


def test_files_are_sent_and_read_once(visit, project, files, monkeypatch):
    client = visit("editor")
    fields = confirming(send(client, project, files))
    with monkeypatch.context() as patch:
        patch.setattr(upload, "read_building", None)
        patch.setattr(buildings, "read_model", None)
        first, twin = (send(client, project, [], **fields) for _ in range(2))
        kept = buildings.load(Revision.objects.get())
    assert first == twin == {"url": url("revision_summary", project, 1)}
    assert not PendingUpload.objects.exists()
    buildings._cache.clear()
    buildings._open.clear()
    assert kept.building.analysis
    assert repr(kept) == repr(buildings.load(Revision.objects.get()))


def test_a_preview_from_before_an_upgrade_has_expired(visit, project, files, monkeypatch):
    client = visit("owner")
    with monkeypatch.context() as patch:
        patch.setattr(pending, "_source_digest", lambda: "of the earlier code")
        fields = confirming(send(client, project, files))
    assert send(client, project, [], **fields)["expired"]
    assert not Revision.objects.exists()


def test_a_token_serves_only_its_user_project_and_content(visit, project, files):
    fields = confirming(send(visit("owner"), project, files))
    other = Project.objects.create(owner=project.owner)
    assert send(visit("editor"), project, [], **fields)["expired"]
    assert send(visit("owner"), other, [], **fields)["expired"]
    PendingUpload.objects.update(packed=b"damaged")
    assert send(visit("owner"), project, [], **fields)["expired"]
    assert not Revision.objects.exists()


def test_an_abandoned_upload_is_pruned_and_can_be_sent_again(visit, project, files):
    client = visit("owner")
    old = confirming(send(client, project, files))
    PendingUpload.objects.update(created_at=timezone.now() - pending.KEPT)
    recent = [confirming(send(client, project, files))["token"] for _ in range(2)]
    assert sorted(PendingUpload.objects.values_list("token", flat=True)) == sorted(recent)
    assert send(client, project, [], **old)["expired"]
    assert "url" in send(client, project, files, **old)


def test_a_backup_leaves_previews_out(visit, project, files, tmp_path):
    send(visit("owner"), project, files)
    tables = back_up(tmp_path / "all.tcbackup").tables
    assert "projects.project" in tables
    assert "projects.pendingupload" not in tables


def test_a_stopped_job_says_so_and_keeps_what_was_typed(visit, revision, monkeypatch):
    def stopped(*_):
        raise workers.JobError(workers.INTERRUPTED)

    client, address = visit("editor"), url("edit", revision.project, 1)
    data = as_posted(client.get(address).context["building_form"]) | {"note": "stiffer core"}
    monkeypatch.setattr(workers, "run", stopped)
    page = client.post(address, data).text
    assert workers.INTERRUPTED.en in page
    assert 'value="stiffer core"' in page
    example = client.post("/projects/example/")
    assert (example.status_code, workers.INTERRUPTED.en in example.text) == (503, True)
    assert (Project.objects.count(), Revision.objects.count()) == (1, 1)
