"""Drift of real models, against the summary lines of their own wdisp.out."""

import re
from dataclasses import replace

import pytest

from calculators.engine.assessment import Assessment
from calculators.engine.assessment.action import what_if
from calculators.engine.earthquake.spectrum import site_alpha_max
from calculators.engine.model.basis import System
from calculators.engine.model.status import Status
from calculators.framework.declaration import all_checks
from calculators.framework.running import run_check
from calculators.readers.model import read_model
from tests.samples import MODELS

SUMMARY = re.compile(r"向最大层间位移角[:：]\s*1/\s*(\d+)\.?\s*\(第?\s*(\d+)层第?\s*(\d+)塔")


def outcome(building, **options):
    return run_check(all_checks()["drift"], Assessment(building), options)[1]


def verdicts(building, **options):
    return {verdict.key: verdict for verdict in outcome(building, **options).sheet.verdicts}


@pytest.fixture(scope="module")
def transfer(model_files):
    return read_model(model_files("yjk-transfer-31")).building


@pytest.mark.parametrize("name", MODELS)
def test_every_case_peaks_where_the_file_says(name, model_files, shared):
    path = next(p for p in (shared / "models" / name).iterdir() if p.name.lower() == "wdisp.out")
    lines = SUMMARY.findall(path.read_bytes().decode("gb18030", "ignore"))
    cases = outcome(read_model(model_files(name)).building).result["cases"]
    assert lines
    assert [(case["max_angle"], case["storey"], case["tower"]) for case in cases] == [
        (1 / int(n), int(storey), int(tower)) for n, storey, tower in lines
    ]


def test_the_verdict_leaves_out_eccentricity_and_takes_one_model(transfer):
    found = verdicts(transfer)
    assert (found["drift_earthquake_y"].value, found["drift_earthquake_y"].limit) == (1 / 945, 1e-3)
    assert found["drift_earthquake_y"].status is Status.FAIL
    assert found["drift_earthquake_oblique"].value == 1 / 952
    assert found["drift_wind_y"].status is Status.PASS
    assert verdicts(transfer, unreduced_beams=True)["drift_earthquake_y"].value == 1 / 951


def test_a_failing_drift_says_what_unreduced_coupling_beams_would_give(transfer):
    def note(**options):
        return verdicts(transfer, **options)["drift_earthquake_y"].note.en

    assert "it is 1/951, which is beyond the limit too" in note()
    assert "it is 1/951, within the limit" in note(earthquake_limit=950)
    assert "unreduced" not in note(unreduced_beams=True)


def test_the_estimate_grows_with_the_earthquake(transfer):
    site = replace(transfer.site, alpha_max=3 * site_alpha_max(transfer.site))
    note = verdicts(replace(transfer, site=site))["drift_earthquake_y"].note.en
    assert "replayed shears: 1/315 at" in note  # three times the file's 1/945


def test_filed_cases_may_be_asked_for_their_peaks_before_an_assessment(model_files):
    building = read_model(model_files("yjk-transfer-31")).building
    assert all(case.peak_angle() for case in building.analysis.displacements if case.rows)
    assert verdicts(building)["drift_earthquake_y"].value == 1 / 945


def test_another_earthquake_leaves_only_an_estimate(transfer):
    found = verdicts(what_if(transfer, period_reduction=0.7))
    earthquake = found["drift_earthquake_x"]
    assert (earthquake.status, earthquake.value) == (Status.NOT_CHECKED, None)
    assert "Estimate only" in earthquake.note.en
    assert found["drift_wind_x"].status is Status.PASS


@pytest.mark.parametrize("edit", [{"mass_t": 999.0}, {"height_m": 9.0}])
def test_edited_storeys_make_the_file_stale(transfer, edit):
    *lower, top = transfer.storeys
    found = verdicts(replace(transfer, storeys=(*lower, replace(top, **edit))))
    assert found["drift_earthquake_x"].status is Status.NOT_CHECKED
    assert found["drift_wind_x"].status is Status.NOT_CHECKED


def test_the_files_transfer_storey_takes_its_own_limit(transfer):
    """JGJ 3 table 3.7.3: 1/1000 at a transfer storey, 1/800 elsewhere in a frame-wall."""
    building = replace(transfer, system=System.FRAME_WALL)
    named = Assessment(building).classification.drift_limits
    assert [named.elastic[n, 1] for n in (2, 3, 4)] == [1 / 800, 1 / 1000, 1 / 800]
    building = replace(building, transfer_storey=4)
    typed = Assessment(building).classification.drift_limits
    assert [typed.elastic[n, 1] for n in (3, 4)] == [1 / 800, 1 / 1000]


def test_shear_stiffness_takes_the_files_wall_area(model_files):
    """wmass.out prints 20.25 + 28.06 m² at storey 5; C40 has G = 0.4 × 32 500 MPa."""
    building = read_model(model_files("satwe-wall-54")).building
    check, walls = all_checks()["displacement_methods"], {"wall_grade": "C40", "floor_depth_m": 0}
    result = run_check(check, Assessment(building), walls)[1].result
    rows = {row["storey"]: row for row in result["shear_stiffness"]["storeys"]}
    expected = 13_000e3 * 48.31 / building.storeys[4].height_m
    assert rows[5]["stiffness_kn_m"] == pytest.approx(expected)
