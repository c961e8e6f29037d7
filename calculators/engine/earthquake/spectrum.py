"""The design spectrum (GB 50011-2010, 5.1.4 and 5.1.5)."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calculators.engine.codes.gb50011 import table_alpha_max, table_tg_s
from calculators.engine.model.basis import Tail
from calculators.engine.model.building import Array, Site
from calculators.errors import InputError
from calculators.text import Text

PLATEAU_START_S = 0.1
LAST_PERIOD_S = 6.0


def site_alpha_max(site: Site) -> float | None:
    """αmax of the frequent earthquake: the site's own, or else the table's."""
    if site.alpha_max is not None or site.intensity is None:
        return site.alpha_max
    return table_alpha_max(site.intensity)


def site_tg_s(site: Site) -> float | None:
    """Tg of the frequent earthquake: the site's own, or else the table's."""
    if site.tg_s is not None or site.site_class is None or site.group is None:
        return site.tg_s
    return table_tg_s(site.site_class, site.group)


def is_site_specific(site: Site) -> bool:
    """Whether αmax is other than the table's value for the intensity."""
    if site.alpha_max is None:
        return False
    return site.intensity is None or site.alpha_max != table_alpha_max(site.intensity)


@dataclass(frozen=True)
class Spectrum:
    alpha_max: float
    tg_s: float
    damping: float = 0.05
    tail: Tail = Tail.HOLD

    def __post_init__(self) -> None:
        if not (0 < self.alpha_max < math.inf and 0 < self.tg_s < math.inf):
            raise InputError(Text("αmax and Tg must be above zero.", "αmax 和 Tg 必须大于 0。"))
        if not 0 <= self.damping < 1:
            raise InputError(Text("Damping must be from 0 to 1.", "阻尼比必须在 0 到 1 之间。"))

    @classmethod
    def of(cls, site: Site, tail: Tail | None = None) -> "Spectrum | None":
        """The frequent earthquake's spectrum, or None where the site does not fix it."""
        alpha_max, tg_s = site_alpha_max(site), site_tg_s(site)
        if alpha_max is None or tg_s is None or site.damping is None:
            return None
        return cls(alpha_max, tg_s, site.damping, tail or site.spectrum_tail)

    @property
    def gamma(self) -> float:
        """Exponent of the curved descent (5.1.5-1)."""
        return 0.9 + (0.05 - self.damping) / (0.3 + 6 * self.damping)

    @property
    def eta1(self) -> float:
        """Slope of the straight descent (5.1.5-2)."""
        return max(0.0, 0.02 + (0.05 - self.damping) / (4 + 32 * self.damping))

    @property
    def eta2(self) -> float:
        """Damping adjustment (5.1.5-3)."""
        return max(0.55, 1 + (0.05 - self.damping) / (0.08 + 1.6 * self.damping))

    def alpha(self, periods_s: ArrayLike) -> Array:
        """The seismic influence coefficient at each period (figure 5.1.5)."""
        periods = np.asarray(periods_s, dtype=float)
        if not (np.isfinite(periods) & (periods >= 0)).all():
            raise InputError(Text("A period must be zero or more.", "周期必须是不小于 0 的数。"))
        if self.tail is Tail.HOLD:
            periods = np.minimum(periods, LAST_PERIOD_S)
        rising = 0.45 + (self.eta2 - 0.45) * periods / PLATEAU_START_S
        on_curve = np.minimum(np.maximum(periods, self.tg_s), 5 * self.tg_s)
        curved = self.eta2 * (self.tg_s / on_curve) ** self.gamma
        falling = curved - self.eta1 * np.maximum(periods - 5 * self.tg_s, 0)
        shape = np.where(periods < PLATEAU_START_S, rising, np.maximum(falling, 0))
        return np.asarray(self.alpha_max * shape)
