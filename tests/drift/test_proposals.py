"""Wei's methods on a whole building."""

from dataclasses import replace

import pytest
from msgspec import structs

from calculators.checks.displacement_methods import twist
from calculators.checks.displacement_methods.forms import ProposalOptions
from calculators.engine.assessment import Assessment
from calculators.engine.drift.force_induced import splits, supports_of
from calculators.engine.drift.typed import typed_cases
from calculators.engine.model.basis import System
from calculators.engine.model.building import Building, Site, Storey
from calculators.engine.model.decisions import decide
from calculators.engine.model.displacements import Load
from calculators.engine.model.status import Status
from calculators.framework.declaration import all_checks
from calculators.framework.inputs import read_building
from calculators.framework.running import run_check
from calculators.sheets.model import Basis, Chart
from calculators.sheets.plotly import figure

COUPLED = {"torsional_stiffness_knm_rad": 2e8, "eccentricity_x_m": 2.0, "eccentricity_y_m": 3.0}


def building(count=3, **fields):
    storeys = tuple(Storey(number=n + 1, height_m=3, mass_t=500, **fields) for n in range(count))
    site = Site(alpha_max=0.08, tg_s=0.35)
    return Building(storeys=storeys, site=site, system=System.WALL, plan_x_m=30, plan_y_m=20)


def wind(drifts_mm, rotations=None):
    return [
        {"storey": n, "load": "wind", "x_drift_mm": mm, "x_rotation_rad": (rotations or {}).get(n)}
        for n, mm in drifts_mm.items()
    ]


def proposals(model, typed=(), **options):
    check = all_checks()["displacement_methods"]
    found = run_check(check, Assessment(model), {"displacements": typed, **options})[1]
    sheet = found.sheet
    assert all(verdict.basis is Basis.PROPOSAL for verdict in sheet.verdicts)
    assert sheet.status is Status.CALCULATED
    return sheet, found.result, {v.key: v for v in sheet.verdicts}


def walls(*areas_m2):
    return [{"storey": n, "wall_area_m2": a} for n, a in enumerate(areas_m2, start=1)]


def test_the_secant_estimate_matches_the_printed_share(model_files):
    model = read_building(model_files("yjk-core-54")).building
    case = next(
        c
        for c in Assessment(model).measures.cases
        if (c.load, c.direction, c.eccentric, c.two_way) == (Load.EARTHQUAKE, "x", False, False)
    )
    found = splits(case, supports_of(model.storeys), None)
    assert found[-1].share == pytest.approx(abs(2.68 / 4000 - 3.68 / 4500) / (2.68 / 4000))
    assert found[-1].share == pytest.approx(0.2189, abs=0.003)  # as printed
    # In the typical storeys, only the rounding of the printed drifts parts the two.
    for split, row in zip(found[10:], case.rows[10:], strict=True):
        assert split.share == pytest.approx(row.force_induced_share, abs=0.01)
    assert "estimate" in proposals(model)[2]["drift_force_induced"].title.en


def test_entered_rotations_come_before_the_secant():
    _, data, _ = proposals(building(), wind({1: 1, 2: 3, 3: 4}, {1: 0.0008}))
    storeys = data["force_induced"]["x"]["storeys"]
    assert [3000 * s["induced_angle"] for s in storeys] == pytest.approx([1, 0.6, 1])
    assert [s["rotation"] for s in storeys] == ["entered", "entered", "secant"]


def test_a_storey_left_out_is_never_a_pass():
    verdicts = proposals(building(), wind({1: 1, 3: 1}))[2]
    assert {verdict.status for verdict in verdicts.values()} == {Status.NOT_CHECKED}


def test_a_frame_has_no_wall_to_judge():
    assert not proposals(replace(building(), system=System.FRAME), wind({1: 1, 2: 1, 3: 1}))[2]


@pytest.mark.parametrize("more", [{}, COUPLED])
def test_a_cantilever_s_top_storey_bends_as_beam_theory_says(more):
    model = building(12, flexural_x_knm2=2e9, flexural_y_knm2=3e9, **more)
    shear_kn = Assessment(model).loads.action.building.storeys[-1].shear_x_kn
    top = proposals(model)[1]["force_induced"]["x"]["storeys"][-1]
    assert top["rotation"] == "storey_model"
    assert top["induced_angle"] == pytest.approx(shear_kn * 3**2 / (3 * 2e9))  # δ = V·h³/3EI


def test_only_an_eccentric_coupled_model_twists():
    springs = {"stiffness_x_kn_m": 1e6, "stiffness_y_kn_m": 2e6}
    assert proposals(building(**springs))[1]["twist"]["x"] is None
    centred = {**COUPLED, "eccentricity_x_m": 0.0, "eccentricity_y_m": 0.0}
    assert proposals(building(**springs, **centred))[1]["twist"]["x"]["twist_rad"] < 1e-12
    _, data, _ = proposals(model := building(**springs, **COUPLED), edge_distance_m=10)
    exact = Assessment(model).measures.cases[0].peak_angle().value
    assert not data["twist"]["x"]["estimated"]
    assert exact <= data["twist"]["x"]["edge_angle"] < 1.3 * exact


def test_twist_is_estimated_from_the_largest_and_mean_drift():
    model = building(1)
    (case,) = typed_cases(model, wind({1: 3}), None)
    case = replace(case, rows=(structs.replace(case.rows[0], mean_drift_m=0.002),))
    found = twist.part(model, [case], None, {"edge_distance_m": 5}).data["twist"]["x"]
    assert found["estimated"]
    assert found["twist_rad"] == pytest.approx(1e-4)  # 1 mm over half of 20 m
    assert found["edge_angle"] == pytest.approx(2.5 / 3000)


@pytest.mark.parametrize(
    ("upper_m2", "status"),
    [(5, Status.PASS), (4.99, Status.ADVISORY), (20, Status.PASS), (20.01, Status.ADVISORY)],
)
def test_both_sides_of_even_shear_stiffness(upper_m2, status):
    options = {"wall_storeys": walls(10, upper_m2), "wall_grade": "C30", "floor_depth_m": 0.5}
    _, data, verdicts = proposals(building(2), **options)
    assert data["shear_stiffness"]["storeys"][0]["stiffness_kn_m"] == pytest.approx(4.8e7)
    assert verdicts["drift_shear_stiffness"].status is status


def test_unknown_walls_give_no_stiffness_and_no_pass():
    assert proposals(building(2), wall_storeys=walls(9, 9))[1]["shear_stiffness"]["storeys"] == []
    verdicts = proposals(building(3), wall_storeys=walls(9, 9), wall_grade="C30")[2]
    assert verdicts["drift_shear_stiffness"].status is Status.NOT_CHECKED


@pytest.mark.parametrize(
    "bad", [{"storey": 9}, {"grade": "C33"}, {"wall_area_m2": -1}, {"clear_height_m": 3.1}]
)
def test_a_bad_wall_row_is_named(bad):
    form = ProposalOptions({"wall_storeys": [{"storey": 1, **bad}]}, building=building())
    assert "wall_storeys" in form.errors


def test_the_stacked_bars_add_up_to_the_drift():
    found = proposals(building(), wind({1: 1, 2: 3, 3: 4}))[0]
    drawn = figure(next(b for b in found.sections[0].blocks if isinstance(b, Chart)), "en")
    induced, rigid = (trace["x"] for trace in drawn["data"] if trace["type"] == "bar")
    totals_mm = [3000 * (a + b) for a, b in zip(induced, rigid, strict=True)]
    assert totals_mm == pytest.approx([1, 3, 4], rel=1e-4)
    assert drawn["layout"]["barmode"] == "relative"


def test_rooftop_storeys_are_left_out_of_the_main_structures_figures():
    model = decide(building(), {"rooftop_storeys": [[3, 1]]})
    rows = wind({1: 1.5, 2: 2, 3: 9})
    sheet, data, found = proposals(model, rows, wall_storeys=walls(20, 20, 2), wall_grade="C40")
    assert found["drift_shear_stiffness"].value == pytest.approx(1)
    assert len(data["shear_stiffness"]["storeys"]) == 3
    (historical,) = sheet.sections[-1].blocks
    assert historical.rows[0][4] == pytest.approx(2 / 3000)


def test_a_rooftop_that_twists_is_not_the_main_structures_twist():
    model = building(stiffness_x_kn_m=1e6, stiffness_y_kn_m=1e6, **COUPLED)
    top = replace(model.storeys[2], torsional_stiffness_knm_rad=2e7)
    model = replace(model, storeys=(*model.storeys[:2], top))
    apart = decide(model, {"rooftop_storeys": [[3, 1]]})
    whole, main = (proposals(each)[1]["twist"]["x"]["storey"] for each in (model, apart))
    assert whole == 3 > main
