"""The docs show what the program really does."""

import importlib.util
import re
import shlex

import pytest
from designs import ROOT, saved

import gearcheck
from gearcheck.cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language, pages=PAGES):
    texts = (page.read_text(encoding="utf-8") for page in pages)
    return [block for text in texts for block in re.findall(f"```{language}\n(.*?)```", text, re.S)]


@pytest.mark.parametrize("block", blocks("console", PAGES[:1]), ids=lambda block: block.split()[2])
def test_the_readme_shows_real_output(block, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    command, _, shown = block.partition("\n")
    main(shlex.split(command)[2:])
    printed = capsys.readouterr().out
    assert [part for part in shown.split("...\n") if part not in printed] == []


@pytest.mark.parametrize("block", blocks("python"), ids=lambda block: str(len(block)))
def test_python_samples_run(block, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(block, {})
    assert capsys.readouterr().out


def test_sample_designs_pass(tmp_path):
    designs = [block for block in blocks("yaml") if block.startswith("gearcheck: 1")]
    assert designs
    for text in designs:
        assert gearcheck.check(saved(text, tmp_path / "design.yaml")).verdict == "pass", text


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_generated_pages_are_current():
    spec = importlib.util.spec_from_file_location("make_pages", ROOT / "docs" / "make_pages.py")
    spec.loader.exec_module(maker := importlib.util.module_from_spec(spec))
    for name, text_of in maker.PAGES.items():
        is_current = (ROOT / "docs" / name).read_text(encoding="utf-8") == text_of()
        assert is_current, f"{name} is out of date; run python docs/make_pages.py"
