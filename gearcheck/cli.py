"""The command line. A command's module is imported only when it runs, so --help is instant."""

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module

from gearcheck.errors import DesignError
from gearcheck.usage import checking, records
from gearcheck.version import __version__

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        return _run(_parser().parse_args(argv))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes stdout once more as it exits, which must not fail aloud.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED


def _run(arguments: Namespace) -> int:
    try:
        module = getattr(arguments, "module", arguments.command)
        status: int = import_module(f"gearcheck.commands.{module}").run(arguments)
    except DesignError as error:
        from gearcheck.commands.output import report_problems

        report_problems(error.problems)
        return 2
    return status


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="gearcheck",
        description="Checks gear drives against AGMA, DIN and ISO. Every value cites its source.",
        epilog="Exit 0: all pass. Exit 1: something does not. Exit 2: bad input or usage.",
    )
    parser.add_argument("--version", action="version", version=f"gearcheck {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    for group in (checking, records):
        group.add_to(commands)
    return parser
