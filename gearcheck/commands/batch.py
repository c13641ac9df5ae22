"""Finds the designs under some paths, and rates each by itself."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from gearcheck.design.reader import is_meant_as_design, open_design
from gearcheck.engine.rating import Rating, Settings, rate
from gearcheck.engine.tracing import result_of
from gearcheck.errors import DesignError, Problem
from gearcheck.reading.folders import files_under
from gearcheck.report.formats import View, format_named
from gearcheck.trail import Result

_SUFFIXES = (".yaml", ".yml", ".json")


class Candidate(NamedTuple):
    path: Path
    is_named: bool  # by the user, as against found in a folder


def candidates(paths: Iterable[Path]) -> list[Candidate]:
    def each() -> Iterator[Candidate]:
        for path in paths:
            if path.is_dir():
                yield from (Candidate(file, False) for file in files_under(path, _SUFFIXES))
            else:
                yield Candidate(path, True)

    found: dict[Path, Candidate] = {}
    for candidate in each():
        if candidate.is_named or candidate.path not in found:
            found[candidate.path] = candidate
    return list(found.values())


class Verdict(NamedTuple):
    """One file's share of a report. With neither text nor problems, it is no design."""

    text: str = ""
    passes: bool = False
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class Job:
    settings: Settings
    format_name: str
    view: View

    def __call__(self, candidate: Candidate) -> Verdict:
        try:
            design = open_design(candidate.path)
            if not (candidate.is_named or is_meant_as_design(design)):
                return Verdict()
            results = list(map(self._result, rate(design, self.settings)))
        except DesignError as error:
            return Verdict(problems=error.problems)
        text = format_named(self.format_name).part(results, self.view)
        return Verdict(text, all(result.verdict == "pass" for result in results))

    def _result(self, rating: Rating) -> Result:
        if rating.passes or not self.view.is_alone:
            return result_of(rating)
        from gearcheck.analysis.mend import remedies

        return replace(result_of(rating), remedies=remedies(rating))
