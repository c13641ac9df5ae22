"""Designs for the HTML and PDF reports, and readers that take those reports apart again."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path

import yaml

from gearcheck.cli import main

NAME = '=1+1 <script> #x "|'
EXAMPLES = Path(__file__).parent.parent / "examples"
AUDIT = (EXAMPLES / "audit/reducer.yaml", "--claims", EXAMPLES / "audit/hand-calculation.csv")
VERDICTS = ("pass", "fail", "warn", "waived", "not-applicable", "out-of-range", "incomplete")


def stage(pinion=24, gear=83, *, material="steel", **keys):
    return {
        "type": "spur",
        "module": "3 mm",
        "pressure_angle": "20 deg",
        "face_width": "42 mm",
        "quality": "Qv 8",
        "enclosure": "commercial",
        "pinion_offset_ratio": 0,
        "pinion": {"teeth": pinion, "material": material},
        "gear": {"teeth": gear, "material": material},
    } | keys


def design(stages=None, *, material="steel", **keys):
    return {
        "gearcheck": 1,
        "name": "Hoist",
        "method": "agma-shigley",
        "drive": {
            "power": "5 kW",
            "speed": "1450 rpm",
            "driver": "uniform",
            "driven": "uniform",
            "life": "20000 h",
            "reliability": "99 %",
            "temperature": "70 degC",
        },
        "materials": {
            material: {"kind": "through-hardened-steel", "grade": 1, "hardness": "300 HB"}
        },
        "stages": stages or {"main": stage(material=material)},
    } | keys


def troubled():
    """It has every verdict."""
    ring = stage(21, 72, module="6 mm", face_width="110 mm")
    ring["pinion"]["profile_shift"] = 0.2
    ring["gear"] |= {"internal": True, "profile_shift": -0.2}
    return design(
        {"first": stage(14, 40, module="1.5 mm", face_width="16 mm"), "second": ring},
        waive={"second.face_width_range": "Agreed in review"},
        given={"second.Km": {"value": 1.3, "source": "Test report 17"}},
    )


def oddly_named():
    """NAME wherever a user can put words, each place with a suffix of its own."""
    name, material = f"{NAME} stage", f"{NAME} material"
    bearings = {f"{NAME} A": {"at": "0 mm", "locating": True}, "B": {"at": "100 mm"}}
    shaft = {"gears": {f"{name}.pinion": {"at": "40 mm"}}, "rotation": "cw", "bearings": bearings}
    return design(
        {name: stage(material=material, face_width="60 mm")},
        material=material,
        name=f"{NAME} design",
        waive={f"{name}.face_width_range": f"{NAME} waiver </script> \\ $x$ */"},
        given={f"{name}.Km": {"value": 1.3, "source": f"{NAME} source"}},
        shafts={f"{NAME} shaft": shaft},
    )


ODD_TEXTS = [
    *(f"{NAME} {place}" for place in ("design", "stage", "material", "source", "shaft", "A")),
    f"{NAME} waiver </script> \\ $x$ */",
    f"{NAME}.yaml",
]


def gearbox(method):
    """Three helical stages on four shafts, with bearings, shoulders, keys and fits."""
    names = ("first", "second", "third")
    stages = {
        name: stage(23, 79, type="helical", helix_angle="15 deg", hand="left")
        | {"normal_module": f"{module} mm", "face_width": "15 modules"}
        for name, module in zip(names, (2, 3, 4), strict=True)
    }
    shafts = {}
    for index, name in enumerate(("input", "second_shaft", "third_shaft", "output")):
        gears = {f"{names[index - 1]}.gear": {"at": "50 mm"}} if index else {}
        gears |= {f"{names[index]}.pinion": {"at": "130 mm"}} if index < 3 else {}
        bearing = {"designation": f"63{5 + 2 * index:02}"}
        shafts[name] = {
            "gears": gears,
            "bearings": {
                "A": bearing | {"at": "0 mm", "locating": True},
                "B": bearing | {"at": "190 mm"},
            },
            "shoulders": {
                side: {"at": at, "diameter": f"{25 + 10 * index} mm", "radius": "1 mm"}
                for side, at in (("left", "12 mm"), ("right", "178 mm"))
            },
            "diameter": f"{25 + 10 * index} mm",
            "material": "steel",
            "key": {"length": "45 mm"},
            "fit": "H7/k6",
        } | ({} if index else {"rotation": "cw"})
    for each in stages.values():
        del each["module"]
    box = design(stages, method=method, shafts=shafts)
    if method.startswith("iso"):
        box["drive"]["oil_viscosity"] = "220 mm**2/s"
        for each in stages.values():
            each["quality"] = "ISO 6"
            for role in ("pinion", "gear"):
                each[role]["roughness"] = "4 um"
    box["materials"]["steel"] |= {"yield_strength": "750 MPa", "tensile_strength": "1000 MPa"}
    return box


def saved(folder, content, name="design.yaml"):
    path = Path(folder) / name
    path.write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    return path


def report(output, *arguments, command="check"):
    """The exit code; the format follows from the name of `output`."""
    return main([command, *map(str, arguments), "--output", str(output)])


@dataclass
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    @property
    def text(self):
        parts = (c if isinstance(c, str) else c.text for c in self.children)
        return "" if self.tag in ("script", "style") else "".join(parts)

    def all(self, tag=None, having=None):
        for child in self.children:
            if isinstance(child, Element):
                if tag in (None, child.tag) and (having is None or having in child.attributes):
                    yield child
                yield from child.all(tag, having)


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", {})]

    def handle_startendtag(self, tag, attributes):
        self.open[-1].children.append(Element(tag, dict(attributes)))

    def handle_starttag(self, tag, attributes):
        self.handle_startendtag(tag, attributes)
        if tag not in ("meta", "br", "wbr"):
            self.open.append(self.open[-1].children[-1])

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def read_html(path):
    reader = _Reader()
    reader.feed(Path(path).read_text(encoding="utf-8"))
    (root,) = reader.open
    return root


def pdf_pages(path):
    import pypdfium2

    with pypdfium2.PdfDocument(str(path)) as document:
        return [re.sub(r"\s+", " ", page.get_textpage().get_text_bounded()) for page in document]
