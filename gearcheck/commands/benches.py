"""The rules that `sign`, `verify` and `diff` work with: the user's, or those a record names."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from gearcheck.commands.settings import settings_from
from gearcheck.errors import Location, error_at
from gearcheck.records.snapshot import Bench, path_in
from gearcheck.records.storage import Data


def bench_from(arguments: Namespace, design: Path, folders: Sequence[Path] = ()) -> Bench:
    """Under the policy that holds for `design`."""
    named = Namespace(**vars(arguments) | {"rules": [*arguments.rules, *folders]})
    return Bench(settings_from(named).within(design.parent))


def bench_for(record: Data, file: Path, arguments: Namespace) -> Bench:
    """With the record's own rule folders, unless --rules says where they are now."""
    design = getattr(arguments, "design", None) or path_in(file, record["design"]["path"])
    if arguments.rules:
        return bench_from(arguments, design)
    folders = [path_in(file, stored) for stored in record["rules"]["folders"]]
    for folder in folders:
        if not folder.exists():
            message = f"it was signed with rules that are not at {folder}; name them with --rules"
            raise error_at(Location(str(file)), message)
    return bench_from(arguments, design, folders)
