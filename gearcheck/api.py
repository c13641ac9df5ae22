"""The functions that programs call."""

import os
from collections.abc import Sequence
from pathlib import Path

from gearcheck.design.reader import DesignSource, open_design
from gearcheck.engine.proving import load_rulebook
from gearcheck.engine.rating import Rating, Settings, rate
from gearcheck.engine.tracing import result_of
from gearcheck.trail import Report

Folder = str | os.PathLike[str]


def check(
    design: DesignSource,
    *,
    method: str | Sequence[str] = (),
    rules: Folder | Sequence[Folder] = (),
    strict: bool = False,
) -> Report:
    """Check a design, given as a path or a mapping. Bad input raises `DesignError`.

    `method` replaces the design's own; `rules` names folders of a company's rules; with
    `strict`, warnings and waivers do not pass.
    """
    return Report(tuple(map(result_of, _ratings(design, method, rules, strict=strict))))


def _ratings(
    design: DesignSource,
    method: str | Sequence[str],
    rules: Folder | Sequence[Folder],
    *,
    strict: bool = False,
) -> list[Rating]:
    methods = [method] if isinstance(method, str) else method
    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    rulebook = load_rulebook([Path(folder) for folder in folders])
    return rate(open_design(design), Settings(rulebook, tuple(methods), strict))
