"""The calculation and its references."""

from collections.abc import Iterator
from dataclasses import astuple

from gearcheck.report.digest import CITATION_STATUSES
from gearcheck.report.dossier.calculation import Line, Row, Section
from gearcheck.report.dossier.references import Reference
from gearcheck.report.html.markup import Anchors, badge, citation, text


def section(part: Section, anchors: Anchors, anchor: str) -> Iterator[str]:
    yield f"<section class=part id={anchor} data-group><h3>{text(part.heading)}</h3>"
    if part.figures:
        yield "<div class=drawings>"
        for figure in part.figures:
            caption = f"<b>{text(figure.title)}.</b> {text(figure.caption)}"
            size = " class=large" if figure.is_large else ""
            yield f"<figure{size}>{figure.svg}<figcaption>{caption}</figcaption></figure>\n"
        yield "</div>"
    if part.data:
        yield "<dl class=data>"
        for datum in part.data:
            mark = " class=default" if datum.origin == "default" else ""
            yield (
                f"<div id={anchors.of(datum.id)}><dt>{text(datum.title)}</dt>"
                f"<dd>{anchors.link(datum.id, text(datum.shown))}"
                f" <small{mark}>{text(datum.origin)}</small></dd></div>\n"
            )
        yield "</dl>"
    for block in part.blocks:
        yield f"<div data-group>{block.heading and f'<h4>{block.heading}</h4>'}"
        yield from (_row(row, anchors) for row in block.rows)
        yield "</div>"
    yield "</section>"


def _row(row: Row, anchors: Anchors) -> str:
    formula, condition, note = row.statement
    small = [f"where {' '.join(condition)}" if condition else "", text(note)]
    aside = "; ".join(filter(None, small))
    return (
        f"<div class=row data-group><p>{text(row.title)} <code>{text(row.name)}</code></p>"
        f"<div><p class=rule>{'<wbr>'.join(formula)}</p>"
        f"<ul>{''.join(_line(line, row.is_check, anchors) for line in row.lines)}</ul>"
        f"{aside and f'<p class=aside>{aside}</p>'}</div>{citation(row.source)}</div>\n"
    )


def _line(line: Line, is_check: bool, anchors: Anchors) -> str:
    result = badge(line.result) if is_check else text(line.result)
    part = line.part and f"<small>{text(line.part)}</small>"
    remarks = "".join(f"<em>{text(remark)}</em>" for remark in line.remarks)
    return (
        f"<li id={anchors.of(line.id, is_check=is_check)}><p>{'<wbr>'.join(line.numbers)}</p>"
        f"{part}{anchors.link(line.id, result, is_check=is_check)}{remarks}</li>"
    )


def references(documents: list[Reference]) -> Iterator[str]:
    meanings = "; ".join(f"<i>{s}</i>, {text(said)}" for s, said in CITATION_STATUSES.items())
    yield f"<p class=legend>A citation's status: {meanings}.</p><dl class=notes>"
    for reference in documents:
        yield f"<dt>{text(reference.document)}</dt><dd>{text(reference.title)}<ul class=clauses>"
        for status, seen_in, clauses in map(astuple, reference.clauses):
            seen = seen_in and f", {text(seen_in)}"
            yield f"<li><i class={status}>{status}</i>{seen}: {text(clauses)}</li>"
        yield "</ul></dd>\n"
    yield "</dl>"
