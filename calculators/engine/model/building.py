"""A building as every check sees it, whether it was typed or imported.

Units are kN, m, s and t. None always means "not known", never zero.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculators.engine.model.basis import (
    Category,
    CodeSet,
    Combination,
    Direction,
    Intensity,
    Program,
    Region,
    SiteClass,
    StoreyModel,
    System,
    Tail,
    Use,
)
from calculators.engine.model.displacements import DisplacementCase
from calculators.engine.model.members import Members
from calculators.engine.model.piers import Pier
from calculators.engine.model.printed import PrintedResults, Switches
from calculators.engine.model.record import Record
from calculators.engine.model.wind import Wind

Array = NDArray[np.float64]
StoreyKey = tuple[int, int]  # storey number, tower


@dataclass(frozen=True, kw_only=True)
class Site:
    """All that fixes the design spectrum of the frequent earthquake."""

    intensity: Intensity | None = None
    site_class: SiteClass | None = None
    group: int | None = None
    alpha_max: float | None = None  # site-specific; None takes the code's table
    tg_s: float | None = None  # site-specific; None takes the code's table
    damping: float | None = 0.05
    period_reduction: float | None = 1.0
    spectrum_tail: Tail = Tail.HOLD  # beyond 6 s


@dataclass(frozen=True, kw_only=True)
class Storey:
    number: int  # from 1 at the bottom, basements included
    tower: int = 1
    height_m: float
    mass_t: float  # of the gravity representative value
    shear_x_kn: float | None = None  # frequent earthquake, before any adjustment
    shear_y_kn: float | None = None
    weak: bool = False
    centre_x_m: float | None = None  # centre of mass, which tells what stands on what
    centre_y_m: float | None = None
    stiffness_x_kn_m: float | None = None  # the storey's shear spring
    stiffness_y_kn_m: float | None = None
    flexural_x_knm2: float | None = None  # EI of the walls and cores that resist sway along X
    flexural_y_knm2: float | None = None
    torsional_stiffness_knm_rad: float | None = None  # about the centre of stiffness
    rotational_inertia_tm2: float | None = None  # None takes a uniform rectangle of the plan
    eccentricity_x_m: float | None = None  # centre of stiffness less centre of mass
    eccentricity_y_m: float | None = None
    plan_x_m: float | None = None  # None takes the building's
    plan_y_m: float | None = None
    rooftop: bool = False  # 突出屋面的小塔楼
    # For an imported building, None in the following takes the file's figure.
    capacity_x_kn: float | None = None  # 楼层受剪承载力
    capacity_y_kn: float | None = None
    frame_shear_x_kn: float | None = None  # the frames' part of the storey shear, unadjusted
    frame_shear_y_kn: float | None = None
    design_weight_kn: float | None = None  # 重力荷载设计值
    wind_width_x_m: float | None = None  # None takes the building's `wind`, as for the next three
    wind_width_y_m: float | None = None
    shape_factor_x: float | None = None
    shape_factor_y: float | None = None

    @cached_property
    def key(self) -> StoreyKey:
        return self.number, self.tower

    def shear_kn(self, direction: Direction) -> float | None:
        return self.shear_x_kn if direction is Direction.X else self.shear_y_kn

    def with_shears(self, x_kn: float | None, y_kn: float | None) -> "Storey":
        """`replace` takes ten times as long, and each check does this to every storey."""
        changed = object.__new__(Storey)
        vars(changed).update(vars(self), shear_x_kn=x_kn, shear_y_kn=y_kn)
        return changed

    def capacity_kn(self, direction: Direction) -> float | None:
        return self.capacity_x_kn if direction is Direction.X else self.capacity_y_kn

    def frame_shear_kn(self, direction: Direction) -> float | None:
        return self.frame_shear_x_kn if direction is Direction.X else self.frame_shear_y_kn

    def stiffness_kn_m(self, direction: Direction) -> float | None:
        return self.stiffness_x_kn_m if direction is Direction.X else self.stiffness_y_kn_m

    def flexural_knm2(self, direction: Direction) -> float | None:
        return self.flexural_x_knm2 if direction is Direction.X else self.flexural_y_knm2


@dataclass(frozen=True, kw_only=True, eq=False)
class ModalForces:
    """Each mode's storey forces under one direction's earthquake, as [mode, storey row]."""

    along_kn: Array
    across_kn: Array
    torque_knm: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class Modes:
    """Arrays run over modes, longest period first. Storey rows are in the building's order."""

    periods_s: Array  # unreduced
    translation: Mapping[Direction, Array]  # 平动系数
    torsion: Array  # 扭转系数
    mass_share: Mapping[Direction, Array] = field(default_factory=dict)  # of the whole mass
    damping: Array | None = None
    forces: Mapping[Direction, ModalForces] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class PrintedShear:
    """The program's own shear-weight figures in one direction, as fractions."""

    limit: float | None = None
    ratios: Mapping[StoreyKey, float] = field(default_factory=dict)  # per tower
    ratio_step: float | None = None  # the value of the ratios' last printed digit
    factors: Mapping[StoreyKey, float] = field(default_factory=dict)
    adjusted_kn: Mapping[StoreyKey, float] = field(default_factory=dict)
    displacement_share: float | None = None  # 动位移比例 as set; None when automatic or absent


@dataclass(frozen=True, kw_only=True, eq=False)
class Analysis:
    """What an analysis program ran and printed. Editing the building leaves it as it was."""

    program: Program
    version: str
    date: str = ""
    as_run: "Building"
    modes: Modes | None = None  # the modes that the forces belong to
    rigid_floor_modes: Modes | None = None  # a separate table with forced rigid floors
    shear: Mapping[Direction, PrintedShear] = field(default_factory=dict)
    switches: Switches = field(default_factory=Switches)
    weak_storey_factor: float | None = None
    amplification: float | None = None  # 全楼地震力放大系数
    custom_spectrum: bool = False
    figures: PrintedResults = field(default_factory=PrintedResults)
    states_torsion: bool = True  # False where the files omit 扭转效应是否明显
    displacements: tuple[DisplacementCase, ...] = ()


@dataclass(frozen=True)
class Answer:
    """A designer's decision about the building, under the name that `--set` takes."""

    name: str
    value: Any = field(hash=False)  # plain JSON
    author: str = ""
    at: str = ""  # ISO 8601; empty until it is stored

    @property
    def time(self) -> datetime | None:
        try:
            return datetime.fromisoformat(self.at)
        except ValueError:
            return None


@dataclass(frozen=True, kw_only=True)
class Building:
    storeys: tuple[Storey, ...]  # sorted by key
    site: Site = Site()
    wind: Wind = field(default_factory=Wind)
    code_set: CodeSet = CodeSet.Y2021
    region: Region = Region.NATIONAL
    system: System | None = None
    basement_storeys: int = 0
    gravity_m_s2: float = 9.8  # both programs take 10
    period_x_s: float | None = None  # unreduced, of the dominant mode in that direction
    period_y_s: float | None = None
    torsional: bool = False  # 扭转效应明显
    category: Category = Category.C
    plan_x_m: float | None = None  # the plan's length along X
    plan_y_m: float | None = None
    storey_model: StoreyModel | None = None  # None takes the simplest that uses every stiffness
    second_period_ratio_x: float | None = None  # T2/T1, to fit a model that has no stiffness yet
    second_period_ratio_y: float | None = None
    combination: Combination = Combination.CQC
    mode_count: int | None = None  # per direction in a planar model; None takes enough
    p_delta: bool = False
    two_way: bool = False  # 双向地震
    accidental_eccentricity: bool = False  # 偶然偏心
    # The first storey above the embedding (嵌固端). None takes the file's, else that above ground.
    embedded_storey: int | None = None
    transfer_storey: int | None = None  # 转换层; None takes the file's, if it names one
    use: Use | None = None
    mixed: bool = False  # 混合结构 (JGJ 3 chapter 11)
    complex: bool = False  # 复杂高层建筑 (JGJ 3 chapter 10)
    outdoor_ground_m: float | None = None  # from the top of the basements; below is negative
    # A False in `torsional`, `mixed` or a storey's mark may mean "never asked". These tell.
    answers: tuple[Answer, ...] = ()
    analysis: Analysis | None = field(default=None, compare=False)
    piers: tuple[Pier, ...] = field(default=(), compare=False)  # from its files, like the analysis
    members: Members = field(default=Members(), compare=False)  # columns and over-limit marks
    records: tuple[Record, ...] = field(default=(), compare=False)  # given to a command with it

    def answer(self, name: str) -> Answer | None:
        return next((answer for answer in self.answers if answer.name == name), None)

    def decided(self, name: str, otherwise: Any = None) -> Any:
        answer = self.answer(name)
        return otherwise if answer is None else answer.value

    @property
    def printed(self) -> PrintedResults:
        """Empty for a typed building. An assessment's building holds only those that stand."""
        return self.analysis.figures if self.analysis else PrintedResults()

    @property
    def switches(self) -> Switches:
        return self.analysis.switches if self.analysis else Switches()

    def period_s(self, direction: Direction) -> float | None:
        return self.period_x_s if direction is Direction.X else self.period_y_s

    def second_period_ratio(self, direction: Direction) -> float | None:
        along_x = direction is Direction.X
        return self.second_period_ratio_x if along_x else self.second_period_ratio_y

    def plan_m(self, storey: Storey, direction: Direction) -> float | None:
        """A storey's plan length along the direction: its own, or else the building's."""
        if direction is Direction.X:
            return self.plan_x_m if storey.plan_x_m is None else storey.plan_x_m
        return self.plan_y_m if storey.plan_y_m is None else storey.plan_y_m

    @cached_property
    def towers(self) -> tuple[int, ...]:
        return tuple(sorted({storey.tower for storey in self.storeys}))

    @cached_property
    def above_ground(self) -> tuple[Storey, ...]:
        return tuple(s for s in self.storeys if s.number > self.basement_storeys)

    @property
    def weights_kn(self) -> Array:
        return np.array([storey.mass_t for storey in self.storeys]) * self.gravity_m_s2
