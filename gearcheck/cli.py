"""The command line. A command's module is imported only when it runs, so --help is instant."""

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from gearcheck.errors import DesignError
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
        status: int = import_module(f"gearcheck.commands.{arguments.command}").run(arguments)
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

    def command(name: str, summary: str) -> ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary.capitalize() + ".")

    check = command("check", "check design files, or folders of them")
    check.add_argument("paths", nargs="+", type=Path, metavar="PATH")
    check.add_argument("--format", choices=("text", "json"), default="text")
    _add_output(check)
    _add_rule_options(check)
    check.add_argument("--trail", action="store_true", help="print every value and its source")
    check.add_argument("--strict", action="store_true", help="warnings and waivers do not pass")
    _add_units(check)

    explain = command("explain", "show a rule or, with a design, the values behind one")
    explain.add_argument("id", metavar="ID", help="such as Kv, main.Kv or main.pinion.bending")
    explain.add_argument("design", nargs="?", type=Path, metavar="DESIGN")
    _add_rule_options(explain)
    _add_units(explain)

    rules = command("rules", "list each method's rules, with their citations")
    rules.add_argument("--format", choices=("text", "json"), default="text")
    _add_rule_options(rules)

    _add_output(command("schema", "print the design file's JSON Schema, for editors"))

    init = command("init", "write a design file to start from")
    init.add_argument("file", nargs="?", type=Path, default=Path("design.yaml"), metavar="FILE")
    init.add_argument("--template", choices=("spur", "helical"), default="spur")
    init.add_argument("--output", type=Path, metavar="FILE", help="the same as FILE")
    return parser


def _add_output(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to this file")


def _add_rule_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--method",
        action="append",
        default=[],
        help="in place of the design's own; may be repeated",
    )
    parser.add_argument(
        "--rules", action="append", default=[], type=Path, metavar="DIR", help="your own rules"
    )


def _add_units(parser: ArgumentParser) -> None:
    parser.add_argument("--units", choices=("si", "us"), default="si", help="the units to show")
