"""What a chart shows. `evaltool.charts.drawing` makes the picture."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

Values = Sequence[float | None]


@dataclass(frozen=True)
class Dots:
    """A row for each label, with a dot and perhaps its interval."""

    labels: Sequence[str]
    values: Values
    x_label: str
    y_label: str
    lows: Values = ()
    highs: Values = ()
    hollow: Sequence[bool] = ()  # Marks estimates.
    groups: Sequence[int | None] = ()  # A rule is drawn where this changes.
    origin: float | None = None  # A value to mark with a rule, such as no change.


@dataclass(frozen=True)
class Bars:
    labels: Sequence[str]
    series: Mapping[str, Values]
    category_label: str
    value_label: str
    horizontal: bool = False  # For labels that are names.
    stacked: bool = False
    hollow: str = ""  # The series that is estimated, or otherwise not the real thing.


@dataclass(frozen=True)
class Series:
    name: str
    xs: Sequence[float]
    ys: Values
    joined: bool = True  # False: a scatter plot.
    labels: Sequence[str] = ()  # Of the points. Those that would collide are left out.
    lows: Values = ()
    highs: Values = ()
    hollow: Sequence[bool] = ()


@dataclass(frozen=True)
class Plot:
    series: Sequence[Series]
    x_label: str
    y_label: str
    from_zero: bool = False


Chart = Dots | Bars | Plot
