"""The design parameters at the top of wmass.out."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

from calculators.engine.codes.gb50011 import table_alpha_max, table_tg_s
from calculators.engine.model.basis import CodeSet, Edition, Intensity, Region, SiteClass, System
from calculators.engine.model.building import Site
from calculators.engine.model.printed import Switches
from calculators.readers.document import Parameters, Remarks
from calculators.readers.switches import ADJUSTS_SHEAR, REGION, edition_of, read_switches
from calculators.text import Text

Choice = TypeVar("Choice")

# Patterns for the whole value without spaces. SATWE writes 0.15g as 7.50 and 0.30g as 8.50.
_INTENSITIES = {
    r"6(\.0+)?度?(\(0\.05g\))?": Intensity.G005,
    r"7\.0+|7度?\(0\.10?g\)": Intensity.G010,
    r"7\.50*|7度?\(0\.15g\)": Intensity.G015,
    r"8\.0+|8度?\(0\.20?g\)": Intensity.G020,
    r"8\.50*|8度?\(0\.30?g\)": Intensity.G030,
    r"9(\.0+)?度?(\(0\.40?g\))?": Intensity.G040,
}
_SITE_CLASSES = {f"{site_class.value}类?": site_class for site_class in SiteClass}
_GROUPS = {"第?[一1]组?": 1, "第?[二2]组?": 2, "第?[三3]组?": 3}
_SYSTEMS = {
    "框架(结构)?": System.FRAME,
    "(框剪|框架.?(剪力|抗震)墙)(结构)?": System.FRAME_WALL,
    "(剪力|抗震)墙(结构)?": System.WALL,
    "(部分)?框支(剪力|抗震)墙(结构)?": System.FRAME_SUPPORTED_WALL,
    "(框筒|框架.?(筒体|核心筒))(结构)?": System.FRAME_CORE,
    "筒中筒(结构)?": System.TUBE_IN_TUBE,
    "板柱.?(剪力|抗震)墙(结构)?": System.SLAB_COLUMN_WALL,
    "钢框架(.?(中心|偏心)?支撑)?(结构)?|(多层|高层|多高层)?钢结构": System.STEEL,
}
_REGIONS = {"全国.*": Region.NATIONAL, "广东.*": Region.GUANGDONG}
_YES_NO = {"是": True, "否": False}
_LOADS = {
    "地震(力|作用)计算信息": Text("Earthquake action", "地震作用"),
    "风荷载计算信息": Text("Wind load", "风荷载"),
}


@dataclass(frozen=True, kw_only=True)
class Settings:
    site: Site
    code_set: CodeSet
    region: Region
    system: System | None
    basement_storeys: int
    torsional: bool | None
    switches: Switches
    weak_storey_factor: float | None
    amplification: float | None
    custom_spectrum: bool
    displacement_shares: tuple[float | None, float | None]  # longer period's direction first


class _Reader:
    def __init__(self, parameters: Parameters, remarks: Remarks) -> None:
        self.document, self.stop, self.remarks = parameters.document, parameters.stop, remarks
        self.parameters = parameters
        self.get = self.parameters.get

    def positive(self, label: str, what: Text, at_most: float = math.inf) -> float | None:
        if value := self.get(label):
            return value.positive(what, at_most)
        self.remarks.lacks(self.document, what)
        return None

    def choice(self, label: str, what: Text, choices: Mapping[str, Choice]) -> Choice | None:
        value = self.get(label)
        if value is None:
            self.remarks.lacks(self.document, what)
            return None
        for pattern, choice in choices.items():
            if re.fullmatch(pattern, value.text.replace(" ", "")):
                return choice
        cause = Text(
            "{what} “{text}” is not one that TallCheck knows.", "无法识别{what}“{text}”。"
        ).asking("Set it by editing the building.", "请在编辑建筑时指定。")
        self.tell(cause.format(what=what, text=value.text), value.line)
        return None

    def says(self, label: str, pattern: str = "是") -> bool:
        value = self.get(label)
        return value is not None and re.search(pattern, value.text) is not None

    def tell(self, cause: Text, line: int | None = None) -> None:
        self.remarks.notices.append(self.document.notice(cause, line))


def read_settings(parameters: Parameters, remarks: Remarks) -> Settings:
    document, read = parameters.document, _Reader(parameters, remarks)
    for label, load in _LOADS.items():
        if read.says(label, "^不计算"):
            remarks.not_calculated(document, load)
    general = read.says("执行通用规范") or read.says("执行.*规范版本", "通用规范")
    torsional = read.choice(
        "(是否)?扭转效应(是否)?明显", Text("Marked torsion", "扭转效应是否明显"), _YES_NO
    )
    site = _site(read)
    switches = read_switches(read.parameters, site, remarks)
    if read.get(ADJUSTS_SHEAR) is None:
        remarks.lacks(document, Text("Whether shears are adjusted", "是否进行剪重比调整"))
    return Settings(
        site=site,
        code_set=CodeSet.Y2021 if general else CodeSet.Y2010,
        region=_region(read, switches.edition),
        system=_system(read),
        basement_storeys=_basement_storeys(read),
        torsional=torsional,
        switches=switches,
        weak_storey_factor=read.positive(
            "薄弱层地震内力放大系数", Text("Weak-storey factor", "薄弱层地震内力放大系数")
        ),
        amplification=read.positive(
            "全楼地震(力|作用)放大系数", Text("Seismic amplification", "全楼地震力放大系数")
        ),
        custom_spectrum=read.says(".*自定义地震影响系数曲线"),
        displacement_shares=(_share(read, "第一平动周期|弱轴"), _share(read, "第二平动周期|强轴")),
    )


def _site(read: _Reader) -> Site:
    intensity = read.choice("地震烈度|(抗震)?设防烈度", Text("Intensity", "设防烈度"), _INTENSITIES)
    site_class = read.choice("场地类别", Text("Site class", "场地类别"), _SITE_CLASSES)
    group = read.choice("设计地震分组", Text("Design group", "设计地震分组"), _GROUPS)
    alpha_max = read.positive("(多遇|水平)?地震影响系数最大值", Text("αmax", "地震影响系数最大值"))
    tg_s = read.positive("(场地)?特征周期", Text("Tg", "特征周期"))
    code_alpha_max = table_alpha_max(intensity) if intensity else None
    code_tg_s = table_tg_s(site_class, group) if site_class and group else None
    return Site(
        intensity=intensity,
        site_class=site_class,
        group=group,
        alpha_max=_site_specific(read, "αmax", alpha_max, code_alpha_max),
        tg_s=_site_specific(read, "Tg", tg_s, code_tg_s),
        damping=_damping(read),
        period_reduction=read.positive(
            "周期折减系数", Text("Period reduction factor", "周期折减系数"), at_most=1
        ),
    )


def _site_specific(
    read: _Reader, symbol: str, printed: float | None, code: float | None
) -> float | None:
    if printed is None or code is None:
        return printed
    if math.isclose(printed, code):
        return None
    if edition_of(read.parameters):  # it has tables of its own
        return printed
    cause = Text(
        "{symbol} is {printed:g} where the code's table gives {code:g}. The file's value is used.",
        "{symbol} 为 {printed:g}，规范表值为 {code:g}，按文件取值。",
    )
    read.tell(cause.format(symbol=symbol, printed=printed, code=code))
    return printed


def _damping(read: _Reader) -> float | None:
    label = "结构的?阻尼比"
    value = read.get(label)
    scale = 100 if value and "%" in read.document[value.line] else 1
    damping = read.positive(label, Text("Damping ratio", "结构阻尼比"), at_most=scale)
    return None if damping is None else damping / scale


def _region(read: _Reader, edition: Edition | None) -> Region:
    if edition:
        return Region.GUANGDONG if read.says(REGION, "^广东") else Region.NATIONAL
    region = read.choice(REGION, Text("Region", "所在地区"), _REGIONS)
    if region is None:
        read.tell(Text("The national codes are applied.", "按全国规范校核。"))
    return region or Region.NATIONAL


def _system(read: _Reader) -> System | None:
    if read.says("结构材料信息", "^(有填充墙|无填充墙)?钢结构"):
        return System.STEEL
    _compare_tower_systems(read)
    return read.choice("结构体系|结构类别", Text("Structural system", "结构体系"), _SYSTEMS)


def _compare_tower_systems(read: _Reader) -> None:
    """YJK repeats the system for each tower, where the designer may have changed it."""
    lines = read.document.find_all("^ *结构体系 *:", stop=read.stop)
    systems = {line: read.document[line].partition(":")[2].strip() for line in lines}
    whole = next(iter(systems.values()), "")
    if line := next((n for n, system in systems.items() if system != whole), None):
        cause = Text(
            "A tower is set to “{own}”, but the limits of “{whole}” are applied to all towers.",
            "有分塔的结构体系为“{own}”，而各塔均按“{whole}”的限值校核。",
        )
        read.tell(cause.format(own=systems[line][:40], whole=whole[:40]), line)


def _basement_storeys(read: _Reader) -> int:
    if value := read.get("地下室层数"):
        return value.integer()
    cause = Text(
        "The number of basement storeys (地下室层数) is not among the parameters.",
        "设计参数中没有地下室层数。",
    )
    raise read.document.error(cause, 1)


def _share(read: _Reader, axis: str) -> float | None:
    value = read.get(f"({axis})方向的?动位移比例(因子|系数)?")
    if value is None or read.says("(是否)?自动计算动位移比例(因子|系数)?"):
        return None
    if value.number() == 0:
        return 0.0
    return value.positive(Text("The displacement share", "动位移比例"), at_most=1)
