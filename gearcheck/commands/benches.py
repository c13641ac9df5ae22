"""The rules that `sign`, `verify` and `diff` work with: the user's, or those a record names."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from gearcheck.commands.settings import settings_from
from gearcheck.errors import Location, error_at
from gearcheck.records.rules_used import own_folders
from gearcheck.records.snapshot import Bench, path_in
from gearcheck.records.storage import Data


def bench_from(arguments: Namespace, folders: Sequence[Path] = ()) -> Bench:
    named = [*arguments.rules, *folders]
    settings = settings_from(Namespace(**vars(arguments) | {"rules": named}))
    return Bench(settings, own_folders(settings.rulebook, named))


def bench_for(record: Data, file: Path, arguments: Namespace) -> Bench:
    """With the record's own rule folders, unless --rules says where they are now."""
    bench = bench_from(arguments)
    if arguments.rules:
        return bench
    folders = [path_in(file, stored) for stored in record["rules"]["folders"]]
    for folder in folders:
        if not folder.exists():
            message = f"it was signed with rules that are not at {folder}; name them with --rules"
            raise error_at(Location(str(file)), message)
    # A policy may have loaded some of them already.
    wanting = [
        folder
        for folder in folders
        if not any(loaded.is_relative_to(folder.resolve()) for loaded in bench.folders)
    ]
    settings = bench_from(arguments, wanting).settings if wanting else bench.settings
    return Bench(settings, own_folders(settings.rulebook, folders))
