from dataclasses import replace

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from calculators.engine.assessment import Assessment
from calculators.framework.example import example_building
from calculators.framework.inputs import read_building
from calculators.framework.running import run_check
from calculators.projects import buildings, services
from calculators.projects.models import Revision, RevisionFile, Run, SourceFile, Storey
from calculators.projects.permanent import PermanentError
from calculators.projects.services import Calculation, add_revision, add_run
from calculators.readers.files import File

RECORDS = [Revision, Storey, SourceFile, RevisionFile, Run]
TABLE = File("storeys.csv", b"content")


def with_storeys(count):
    building = example_building()
    return replace(building, storeys=building.storeys[:count], basement_storeys=0)


@pytest.fixture
def imported(project, model_files):
    reading = read_building(model_files("satwe-twin-39"))
    buildings._read.cache_clear()
    return add_revision(project, project.owner, reading.building, files=reading.files), reading


def test_a_building_comes_back_as_it_was_stored(revision):
    assert buildings.load(Revision.objects.get()).building == example_building()


def test_a_field_that_was_not_stored_takes_its_default(revision):
    del revision.parameters["site"]["damping"], revision.parameters["gravity_m_s2"]
    building = buildings.load(revision).building
    assert (building.site.damping, building.gravity_m_s2) == (0.05, 9.8)


def test_an_import_comes_back_with_its_analysis_and_reads_its_files_once(imported):
    revision, reading = imported
    building = buildings.load(Revision.objects.get()).building
    assert building == reading.building
    assert building.analysis.shear == reading.building.analysis.shear
    with CaptureQueriesContext(connection) as queries:
        assert buildings.load(revision).building.analysis is building.analysis
    assert not any("compressed" in query["sql"] for query in queries)


def test_a_first_load_decompresses_each_file_once(imported, monkeypatch):
    revision, opened, read = imported[0], [], SourceFile.read
    monkeypatch.setattr(SourceFile, "read", lambda self: opened.append(self.pk) or read(self))
    buildings.load(revision)
    assert sorted(opened) == sorted(revision.files.values_list("source_id", flat=True))


def test_a_revision_opens_with_a_notice_when_its_files_cannot_be_read(imported, monkeypatch):
    monkeypatch.setattr(buildings, "read_model", lambda files: 1 / 0)
    loaded = buildings.load(imported[0])
    assert loaded.building == imported[1].building
    assert loaded.building.analysis is None
    assert "could not be read again" in loaded.notices[0].text.en


@pytest.mark.parametrize("model", RECORDS)
def test_records_refuse_change_and_deletion(project, model):
    add_revision(project, project.owner, example_building(), files=[TABLE])
    row = model.objects.first()
    for attempt in (row.save, row.delete, model.objects.all().delete, model.objects.update):
        with pytest.raises(PermanentError):
            attempt()


def test_content_is_stored_once_and_an_edit_keeps_its_parents_files(project):
    owner, building = project.owner, example_building()
    first = add_revision(project, owner, building, files=[TABLE])
    add_revision(project, owner, building, files=[File("copy.csv", TABLE.data)])
    edited = add_revision(project, owner, building, parent=first)
    assert SourceFile.objects.get().read() == TABLE.data
    assert (edited.number, edited.files.get().name) == (3, "storeys.csv")


def test_a_failure_while_saving_leaves_nothing(project, monkeypatch):
    monkeypatch.setattr(services, "pack", lambda sheet: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        add_revision(project, project.owner, example_building(), files=[TABLE])
    assert [model.objects.count() for model in RECORDS] == [0] * 5


def test_a_check_that_refuses_the_building_is_stored_as_not_checked(project):
    run = add_revision(project, project.owner, with_storeys(1)).runs.get()
    assert run.status == run.result["status"] == "not_checked"
    assert run.read_verdicts()[0].note.en == "One storey is too few."


def test_edits_carry_changed_options_and_renew_the_defaults(project, checks):
    owner = project.owner
    first = add_revision(project, owner, with_storeys(5))
    add_run(
        first,
        owner,
        Calculation("count", *run_check(checks[0], Assessment(with_storeys(5)), {"limit": 6})),
    )
    refused = add_revision(project, owner, with_storeys(1), parent=first)
    run = add_revision(project, owner, with_storeys(7), parent=refused).runs.get()
    assert (run.options, run.status) == ({"limit": 6, "counted": 7}, "fail")


def test_a_revision_is_assessed_once_and_its_edit_afresh(project, revision):
    first = buildings.load(revision).assessment
    assert buildings.load(Revision.objects.get()).assessment is first
    edit = add_revision(project, project.owner, with_storeys(3), parent=revision)
    assert len(buildings.load(edit).assessment.given.storeys) == 3
    assert first.given == example_building()


def test_a_revision_that_was_rolled_back_is_not_taken_for_the_next(project):
    with transaction.atomic():
        buildings.load(add_revision(project, project.owner, with_storeys(3)))
        transaction.set_rollback(True)
    again = add_revision(project, project.owner, with_storeys(4))
    assert len(buildings.load(again).building.storeys) == 4


def test_files_that_could_not_be_read_once_are_tried_again(imported, monkeypatch):
    revision, _ = imported
    with monkeypatch.context() as patch:
        patch.setattr(buildings, "read_model", None)
        assert buildings.load(revision).notices
    assert buildings.load(revision).building.analysis
