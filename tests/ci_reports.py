"""Reads the Markdown, CSV, SARIF and JUnit reports back, as their consumers do."""

import csv
import io
import json
import os
import re
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree


def shown(markdown):
    """The text that a piece of Markdown shows; it must hold no live markup."""
    assert not re.search(r"[<>\[\]`*|#~&$]|://", re.sub(r"\\.", "", markdown)), markdown
    return re.sub(r"\\(\W|_)", r"\1", markdown)


def markdown_rows(text):
    """Each table row, with the heading above it and its column names."""
    heading, columns = "", None
    for line in text.splitlines():
        if line.startswith("### "):
            heading = shown(line[4:])
        if not line.startswith("|"):
            columns = None
            continue
        cells = [re.sub(r"\*\*(\S+)\*\*", r"\1", c.strip()) for c in line[1:-1].split(" | ")]
        if columns is None:
            columns = cells
        elif cells[0] != "---":
            yield heading, dict(zip(columns, map(shown, cells), strict=True))


def csv_rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff")), strict=True))


def sarif_run(text):
    log = json.loads(text)
    (run,) = log["runs"]
    assert log["version"] == "2.1.0"
    rules = [rule["id"] for rule in run["tool"]["driver"]["rules"]]
    assert sorted(rules) == sorted({result["ruleId"] for result in run["results"]})
    return run


def place(result):
    location = result["locations"][0]["physicalLocation"]
    uri = location["artifactLocation"]["uri"]
    assert re.fullmatch(r"(file://)?([\w./~-]|%[0-9A-F]{2})+", uri, re.ASCII)
    return os.fsdecode(unquote_to_bytes(uri)), location["region"]["startLine"]


def junit_root(text):
    root = ElementTree.fromstring(text)
    counted = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for node in (root, *root):
        for key, tag in counted.items():
            assert int(node.get(key)) == len(list(node.iter(tag)))
    return root


def _markdown_verdicts(text):
    for heading, row in markdown_rows(text):
        if "Check" in row:
            file, method = re.fullmatch(r"[\w ]+: (.*) \(([\w-]+).*\)", heading).groups()
            yield (file, method, row["Check"]), row["Verdict"]


def _csv_verdicts(text):
    for row in csv_rows(text):
        if row["kind"] == "check":
            key = (row[column].removeprefix("'") for column in ("file", "method", "id"))
            yield tuple(key), row["verdict"]


def _sarif_verdicts(text):
    for result in sarif_run(text)["results"]:
        if facts := result.get("properties"):
            yield (place(result)[0], facts["method"], facts["id"]), facts["verdict"]


def _junit_verdicts(text):
    for test in junit_root(text).iter("testcase"):
        (detail,) = test
        if detail.tag != "error":
            verdict = detail.get("type") or (detail.get("message") or detail.text).split(":")[0]
            file, method = re.fullmatch(r"(.*) \((.*)\)", test.get("classname")).groups()
            yield (file, method, test.get("name")), verdict


def _json_verdicts(text):
    for result in json.loads(text)["results"]:
        for id_, check in result["checks"].items():
            yield (result["file"], result["method"], id_), check["verdict"]


VERDICTS = {
    "markdown": _markdown_verdicts,
    "csv": _csv_verdicts,
    "sarif": _sarif_verdicts,
    "junit": _junit_verdicts,
    "json": _json_verdicts,
}
