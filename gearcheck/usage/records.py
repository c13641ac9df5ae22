"""The commands that sign, verify and compare records."""

from gearcheck.usage.common import Commands


def add_to(commands: Commands) -> None:
    pass
