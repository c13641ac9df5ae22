"""The pre-commit hook's command, on the files that pre-commit would pass to it."""

import shlex
from pathlib import Path

import yaml

from gearcheck.cli import main

ROOT = Path(__file__).parent.parent


def test_the_hook_skips_other_files_and_fails_a_failing_design(tmp_path):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    program, *arguments = shlex.split(hook["entry"])
    other, overloaded = tmp_path / "compose.yaml", tmp_path / "overloaded.yaml"
    other.write_text("services: {}\n")
    design = yaml.safe_load((ROOT / "examples" / "conveyor-reducer.yaml").read_text())
    design["drive"]["power"] = "100 kW"
    overloaded.write_text(yaml.safe_dump(design))
    assert program == "gearcheck"
    assert main([*arguments, str(other)]) == 0
    assert main([*arguments, str(other), str(overloaded)]) == 1
