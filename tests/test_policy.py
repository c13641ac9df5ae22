"""A team's policy holds for the designs under it, whatever they say."""

import json
import shutil

import pytest
from designs import REDUCER, ROOT, changed, saved, with_stage

import gearcheck
from gearcheck.cli import main


def test_a_design_cannot_lower_a_least_safety_factor_but_can_raise_it(tmp_path):
    saved("[require]\nSF = 1.2\nSH = 1.5\n", tmp_path / "gearcheck.toml")
    report = gearcheck.check(saved(REDUCER, tmp_path / "drives" / "d.yaml"))
    assert report.checks["main.gear.pitting"].verdict == "fail"
    assert report.values["require.SF"].value == 1.5
    source = report.values["require.SH"].source
    assert source.document.endswith("gearcheck.toml")
    assert source.clause == "line 3: team policy, over the design's 1.1"


def test_pyproject_makes_a_check_binding_over_the_designs_word(tmp_path):
    saved(
        '[project]\nname = "x"\n[tool.gearcheck.severity]\nrim_backup = "fail"\n',
        tmp_path / "pyproject.toml",
    )
    design = changed(with_stage(pinion__bore="52 mm"), severity={"rim_backup": "warn"})
    report = gearcheck.check(saved(design, tmp_path / "d.yaml"))
    assert report.checks["main.pinion.rim_backup"].verdict == "fail"


def test_rules_excluded_paths_and_strictness(tmp_path, capsys):
    saved(
        'rules = ["house"]\nexclude = ["drafts", "old/*.yaml"]\nstrict = true\n',
        tmp_path / "gearcheck.toml",
    )
    shutil.copytree(ROOT / "examples" / "company-rules", tmp_path / "house")
    for name in ("a/drafts/broken.yaml", "old/broken.yaml"):
        saved("gearcheck: 1\n", tmp_path / name)
    saved(with_stage(module="3.1 mm"), tmp_path / "a" / "d.yaml")
    assert main(["check", str(tmp_path), "--format", "json"]) == 1
    (result,) = json.loads(capsys.readouterr().out)["results"]
    assert result["checks"]["main.company_width"]["verdict"] == "pass"
    assert main(["check", str(tmp_path / "old" / "broken.yaml")]) == 2


def test_the_current_folders_policy_holds_for_a_design_outside_it(tmp_path, monkeypatch):
    monkeypatch.chdir(saved("[require]\nSH = 2\n", tmp_path / "team" / "gearcheck.toml").parent)
    assert gearcheck.check(saved(REDUCER, tmp_path / "elsewhere" / "d.yaml")).verdict == "fail"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("strict = true\nexclud = []\n", 2, "did you mean exclude?"),
        ("[require]\nSF = -1\n", 2, "more than 0"),
        ("[require]\nSF = 1\nsf = 2\n", 3, "did you mean SF?"),
        ('[severity]\nbending = "warn"\n', 2, "only make a check binding"),
        ('[severity]\nrim_bakup = "fail"\n', 2, "did you mean rim_backup?"),
        ("\nstrict = yes\n", 2, "not valid TOML"),
    ],
)
def test_a_faulty_policy_is_an_error_at_its_line(text, line, words, tmp_path):
    saved(text, tmp_path / "gearcheck.toml")
    with pytest.raises(gearcheck.DesignError, match=words) as caught:
        gearcheck.check(saved(REDUCER, tmp_path / "d.yaml"))
    assert caught.value.problems[0].location.line == line
