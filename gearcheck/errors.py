"""What is wrong with an input, and where."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

# Finding a remedy takes time, and nobody reads a thousand of them.
MOST_PROBLEMS = 40
TOO_MANY_PROBLEMS = "the rest was not read, after so many errors; correct those first"


class Location(NamedTuple):
    """A place in a file. Lines and columns count from 1; a Python mapping has neither."""

    file: str
    line: int | None = None
    column: int | None = None
    excerpt: str = ""

    def __str__(self) -> str:
        return ":".join(str(part) for part in self[:3] if part)


@dataclass(frozen=True)
class Problem:
    """One fault in an input, with its remedy in the message."""

    location: Location
    message: str

    def __str__(self) -> str:
        place = str(self.location)
        return f"{place}: {self.message}" if place else self.message


class DesignError(ValueError):
    """A design, a rule file or an argument cannot be used. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=_reading_order))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Refusal(Exception):
    """A fault raised by code that does not know the place; its caller adds that."""


def _reading_order(problem: Problem) -> tuple[str, int, int]:
    return problem.location.file, problem.location.line or 0, problem.location.column or 0


def error_at(location: Location, message: str) -> DesignError:
    return DesignError([Problem(location, message)])


@contextmanager
def located(location: Location) -> Iterator[None]:
    """Give a refusal the place that is being read."""
    try:
        yield
    except Refusal as refusal:
        raise error_at(location, str(refusal)) from None


def usage_error(message: str) -> DesignError:
    return error_at(Location(""), message)


def listed(words: Iterable[object], conjunction: str = "or") -> str:
    *rest, last = [str(word) for word in words] or [""]
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def shortened(text: str, most: int = 60) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."


def suggestion(
    word: str, known: Iterable[str], otherwise: str | None = None, *, prefix: str = ""
) -> str:
    """The closest known word as a question; failing that, `otherwise` or the whole list."""
    known = list(dict.fromkeys(known))
    close = [name for name in known if name.lower() == word.lower()]
    close = close or get_close_matches(word[:100], known, n=1, cutoff=0.7 if word[3:] else 0.6)
    if close:
        return f"did you mean {listed(prefix + name for name in close)}?"
    return otherwise or f"use {listed(known)}"
