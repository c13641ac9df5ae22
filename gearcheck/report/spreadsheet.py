"""Text for a spreadsheet's cell."""

import re

from gearcheck.report.terminal import inert

# Where the list separator is a semicolon, a spreadsheet starts a new cell after each one.
_FORMULA_START = re.compile(r"""(^|;)(?=[\s"]*[-+=@＝＋－＠])""")


def cell_text(text: str) -> str:
    """Text that could start a formula gets an apostrophe first."""
    return _FORMULA_START.sub(r"\1'", inert(text))
