"""Wind by GB 50009-2012 (chapter 8, appendices E, G and J) and GB 55001-2021 (4.6).

Tables hold their end values beyond their range; callers name that.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calculators.engine.model.wind import Terrain

LEAST_PRESSURE_KN_M2 = 0.30  # 8.1.2
PEAK_FACTOR = 2.5  # 8.4.3
LEAST_X1 = 5.0  # 8.4.4
LEAST_BETA_Z = 1.2  # GB 55001, 4.6.5
LEAST_TERRAIN_FACTOR = 0.75  # GB 55001, 4.6.6
LEAST_DIRECTION_FACTOR = 0.8  # GB 55001, 4.6.7
SENSITIVE_ABOVE_M = 60.0  # JGJ 3-2010, 4.2.2
STRENGTH_FACTOR = 1.1
COMFORT_DAMPING = 0.02  # JGJ 3-2010, 3.7.6
AIR_DENSITY_KG_M3 = 1.25
GREATEST_MU_Z = 2.91


class Roughness(NamedTuple):
    mu_10: float  # μz = mu_10·(z/10)^exponent
    exponent: float
    cut_off_m: float
    gradient_m: float
    intensity: float  # I10
    kw: float
    k: float
    a1: float


ROUGHNESS = {
    Terrain.A: Roughness(1.284, 0.24, 5, 300, 0.12, 1.28, 0.944, 0.155),
    Terrain.B: Roughness(1.000, 0.30, 10, 350, 0.14, 1.00, 0.670, 0.187),
    Terrain.C: Roughness(0.544, 0.44, 15, 450, 0.23, 0.54, 0.295, 0.261),
    Terrain.D: Roughness(0.262, 0.60, 30, 550, 0.39, 0.26, 0.112, 0.346),
}


def table_rows(text: str) -> list[list[float]]:
    return [[float(cell) for cell in line.split()] for line in text.strip().splitlines()]


# Table 8.2.1: z, then terrains A to D.
_HEIGHTS_M, *_MU_Z = table_rows("""
5 10 15 20 30 40 50 60 70 80 90 100 150 200 250 300 350 400 450 500 550
1.09 1.28 1.42 1.52 1.67 1.79 1.89 1.97 2.05 2.12 2.18 2.23 2.46 2.64 2.78 2.91
1.00 1.00 1.13 1.23 1.39 1.52 1.62 1.71 1.79 1.87 1.93 2.00 2.25 2.46 2.63 2.77 2.91
.65 .65 .65 .74 .88 1.00 1.10 1.20 1.28 1.36 1.43 1.50 1.79 2.03 2.24 2.43 2.60 2.76 2.91
.51 .51 .51 .51 .51 .60 .69 .77 .84 .91 .98 1.04 1.33 1.58 1.81 2.02 2.22 2.40 2.58 2.74 2.91
""")
# Table G.0.3, at tenths of the height.
_FIRST_MODE = (0.0, 0.02, 0.08, 0.17, 0.27, 0.38, 0.45, 0.67, 0.74, 0.86, 1.0)
# Table J.1.2: x1, then a row for each damping ratio.
ETA_DAMPINGS = (0.01, 0.02, 0.03, 0.04, 0.05)
ETA_X1 = (*range(5, 10), *range(10, 100, 10), *range(100, 301, 20))
_ETA_A = table_rows("""
4.14 3.93 3.75 3.59 3.46 3.35 2.67 2.34 2.12 1.97 1.86 1.76 1.69 1.62 1.56 1.47 1.40 1.34 1.29 \
1.24 1.20 1.17 1.14 1.11 1.09
2.94 2.79 2.66 2.55 2.46 2.38 1.90 1.66 1.51 1.40 1.32 1.25 1.20 1.15 1.11 1.05 .99 .95 .91 \
.88 .85 .83 .81 .79 .77
2.41 2.28 2.18 2.09 2.02 1.95 1.55 1.36 1.23 1.15 1.08 1.03 .98 .94 .91 .86 .81 .78 .75 \
.72 .70 .68 .66 .65 .63
2.10 1.99 1.90 1.82 1.75 1.69 1.35 1.18 1.07 1.00 .94 .89 .85 .82 .79 .74 .71 .68 .65 \
.63 .61 .59 .58 .56 .55
1.88 1.78 1.70 1.63 1.57 1.52 1.21 1.06 .96 .89 .84 .80 .76 .74 .71 .67 .63 .61 .58 \
.56 .55 .53 .52 .50 .49
""")


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """A row may stop short of `xs`, where its last value holds."""
    return float(np.interp(x, xs[: len(ys)], ys))


@lru_cache(maxsize=512)  # each floor's is asked for in every direction and trial
def mu_z_formula(terrain: Terrain, z_m: float) -> float:
    """Commentary to 8.2.1."""
    ground = ROUGHNESS[terrain]
    z_m = min(max(z_m, ground.cut_off_m), ground.gradient_m)
    return min(ground.mu_10 * math.pow(z_m / 10, ground.exponent), GREATEST_MU_Z)


def mu_z_table(terrain: Terrain, z_m: float) -> float:
    return interpolate(z_m, _HEIGHTS_M, _MU_Z[list(Terrain).index(terrain)])


def return_pressure_kn_m2(of_10: float, of_100: float, years: float) -> float:
    """E.3.4."""
    return of_10 + (of_100 - of_10) * (math.log10(years) - 1)


def vibration_required(height_m: float, least_width_m: float, period_s: float | None) -> bool:
    """8.4.1 with its commentary, and 7.4.1 of the 2001 edition. An unknown period is no excuse."""
    flexible = period_s is None or period_s > 0.25
    return height_m > 30 and (flexible or height_m > 1.5 * least_width_m)


def x1(terrain: Terrain, pressure_kn_m2: float, period_s: float) -> float:
    """8.4.4-2."""
    return 30 / period_s / math.sqrt(ROUGHNESS[terrain].kw * pressure_kn_m2)


def resonance(x: float, damping: float) -> float:
    """R, 8.4.4-1."""
    return math.sqrt(math.pi / (6 * damping) * x**2 / math.pow(1 + x**2, 4 / 3))


def rho_z(height_m: float) -> float:
    """8.4.6-1."""
    return 10 * math.sqrt(height_m + 60 * math.expm1(-height_m / 60)) / height_m


def rho_x(width_m: float) -> float:
    """8.4.6-2."""
    return 10 * math.sqrt(width_m + 50 * math.expm1(-width_m / 50)) / width_m


@lru_cache(maxsize=512)
def tangent_mode(share: float) -> float:
    """φ1 at z/H, commentary to 8.4.7."""
    return math.tan(math.pi / 4 * math.pow(share, 0.7))


def table_mode(share: float) -> float:
    return interpolate(10 * share, range(11), _FIRST_MODE)


def eta_a(x: float, damping: float) -> float:
    return interpolate(damping, ETA_DAMPINGS, [interpolate(x, ETA_X1, row) for row in _ETA_A])


def strength_factor(height_m: float) -> float:
    return STRENGTH_FACTOR if height_m > SENSITIVE_ABOVE_M else 1.0


def cross_wind_required(height_m: float, width_m: float) -> bool:
    """Commentary to 8.5.1."""
    return height_m > 150 or height_m > 5 * width_m


def top_speed_m_s(mu_h: float, pressure_kn_m2: float, density_kg_m3: float) -> float:
    """vH, 8.5.3-3."""
    return math.sqrt(2000 * mu_h * pressure_kn_m2 / density_kg_m3)


def torsion_required(
    height_m: float, width_m: float, depth_m: float, reduced_speed: float | None
) -> bool:
    """Commentary to 8.5.4. An unknown T·vH/√(BD) does not excuse a building."""
    slender = height_m > 150 and height_m >= 3 * math.sqrt(width_m * depth_m)
    return slender and depth_m >= 1.5 * width_m and (reduced_speed is None or reduced_speed >= 0.4)
