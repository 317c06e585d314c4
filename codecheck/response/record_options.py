"""Applies the component, unit and step that the user gave to what a ground motion's file holds."""

import math
import re

from codecheck.units import InputError

from .record_channels import Caution, Channel, UnusableRecord
from .record_units import factor_of

_VERTICAL = re.compile(r"(?<![a-z])(u-?d|up|z|vert[a-z]*)(?![a-z])|上下", re.IGNORECASE)


def chosen_channel(channels: list[Channel], component: str | int | None) -> Channel:
    """Return the one of a file's `channels` that a `component`'s name or number picks; the first if that is None."""
    usable = [channel for channel in channels if not channel.instead]
    labels = [channel.name or str(n) for n, channel in enumerate(usable, 1)]
    names = [channel.name.replace(" ", "").lower() for channel in channels]
    wanted = str(component).replace(" ", "").lower()
    # "NS" also names the column "acc NS".
    partly = [c for c in usable if wanted in re.split(r"[\W_]+", c.name.lower()) and not wanted.isdecimal()]
    if component is None or not usable:
        chosen = channels[0]
    elif wanted in names:
        chosen = channels[names.index(wanted)]
    elif wanted.isdecimal() and 1 <= int(wanted) <= len(usable):
        chosen = usable[int(wanted) - 1]
    elif len(partly) == 1:
        chosen = partly[0]
    else:
        raise InputError(f"it has no component {component!r}; it has {', '.join(labels)}")
    if chosen.instead:
        what = f"its column {chosen.name!r}" if chosen.name else "it"
        raise UnusableRecord(f"{what} holds {chosen.instead}, and not acceleration; give the acceleration")
    if component is None and len(usable) > 1 and not chosen.is_standard:
        text = f"It has the components {', '.join(labels)}. The first is used; choose another with --component."
        is_vertical = bool(_VERTICAL.search(chosen.name))
        caution = Caution(f"{text} It looks vertical.", "component") if is_vertical else Caution(text)
        return chosen._replace(cautions=(*chosen.cautions, caution))
    if sum(name == wanted and not channel.instead for name, channel in zip(names, channels, strict=True)) > 1:
        text = f"It has several components named {chosen.name}. The first is used; choose one by its number."
        return chosen._replace(cautions=(*chosen.cautions, Caution(text, "component")))
    return chosen


def _refuse_if_lacking(channel: Channel, unit: str | None, step: float | None) -> None:
    lacking = {}
    if not (channel.unit or unit):
        lacking["unit (--unit g)"] = channel.no_unit
    if channel.step is None and step is None:
        lacking["time step (--step 0.02)"] = channel.no_step
    if lacking:
        why = ", and ".join(filter(None, lacking.values()))
        text = f"it does not state its {' or its '.join(lacking)}"
        raise UnusableRecord(f"{text}: {why}; give that") if why else InputError(f"{text}; give that")


def with_given(channel: Channel, unit: str | None, step: float | None) -> Channel:
    """Return `channel` with the user's `unit` and `step`. They win over what was made out from a table of columns."""
    _refuse_if_lacking(channel, unit, step)
    cautions = [
        one for one in channel.cautions if not (one.key == "unit" and unit) and not (one.key == "step" and step)
    ]
    if unit and channel.unit and not math.isclose(factor_of(unit), factor_of(channel.unit)):
        if channel.is_standard:
            raise InputError(f"it states its unit as {channel.unit}, and not {unit}; leave the unit out")
        cautions.append(Caution(f"Its unit seems to be {channel.unit}, but {unit} is used, as given.", "unit"))
    elif unit and channel.no_unit:
        cautions.append(Caution(f"Its unit is taken as {unit}, as given: {channel.no_unit}."))
    if step and channel.step:
        if math.isclose(step, channel.step, rel_tol=1e-3):
            step = channel.step
        elif channel.is_standard:
            raise InputError(f"it states its step as {channel.step:g} s, and not {step:g} s; leave the step out")
        else:
            text = f"Its step seems to be {channel.step:g} s, but {step:g} s is used, as given."
            cautions.append(Caution(text, "step"))
    return channel._replace(
        unit=unit or channel.unit,
        step=step or channel.step,
        cautions=tuple(cautions),
        is_standard=channel.is_standard and bool(channel.unit),
    )
