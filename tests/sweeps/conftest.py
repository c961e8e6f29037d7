"""An office with one of everything that an address can name."""

from types import SimpleNamespace

import pytest
from django.contrib.auth.models import User
from django.db import transaction

from calculators.checks.time_history.library import store
from calculators.checks.time_history.library.preview import Contents, Preview
from calculators.checks.time_history.models import LibraryRecord
from calculators.engine.assessment import Assessment
from calculators.framework.calculator import attempt
from calculators.framework.declaration import all_checks
from calculators.framework.example import example_building
from calculators.framework.running import default_options
from calculators.projects import buildings
from calculators.projects.additions import stored_reading, with_added
from calculators.projects.models import Project
from calculators.projects.services import Calculation, add_revision, add_run
from calculators.readers.files import File
from calculators.reports.drafting import make_draft
from tests.readers.wall_fixture import wall_files
from tests.sweeps.routes import NAME, RECORD

PEOPLE = ("outsider", "administrator", "viewer", "editor", "owner", "leaver")


@pytest.fixture(scope="module")
def office(django_db_setup, django_db_blocker):
    """Built once, in a transaction that is undone afterwards; each test's is inside it."""
    with django_db_blocker.unblock(), transaction.atomic():
        yield _build()
        transaction.set_rollback(True)


def _build():
    people = {
        name: User.objects.create_user(
            name, is_superuser=name == "administrator", is_active=name != "leaver"
        )
        for name in PEOPLE
    }
    owner = people["owner"]
    project = Project.objects.create(name=NAME, owner=owner)
    for role in ("editor", "viewer"):
        project.memberships.create(user=people[role], role=role)
    first = add_revision(project, owner, example_building())
    walls = with_added(stored_reading(first), wall_files())
    revision = add_revision(project, owner, walls.building, files=walls.files, parent=first)
    own = Project.objects.create(name="Elsewhere", owner=people["outsider"])
    for _ in project.revisions.all():
        add_revision(own, own.owner, example_building())

    file = File("wave.txt", RECORD)
    store.add(Preview.of(Contents.of([file]), {}).rows[0].record, file, owner, unit="cm/s2")
    key = LibraryRecord.objects.get().key
    draft = make_draft(revision, owner, list(revision.runs.all()), full=False, token="first")
    return SimpleNamespace(
        people=people,
        project=project,
        own=own,
        revision=revision,
        draft=draft,
        key=key,
        history=_time_history(revision),
    )


def _time_history(revision):
    check, building = all_checks()["time_history"].in_project, buildings.load(revision).building
    data = {**default_options(check, building), **check.example}
    tried = attempt(check, Assessment(building), data)
    calculation = Calculation(check.name, tried.options_form.cleaned_data, tried.outcome)
    return add_run(revision, revision.author, calculation)
