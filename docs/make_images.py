"""Makes docs/images/report.png from the HTML report of the first example.

Run `python docs/make_images.py`; it needs the `test` extra, Pillow, and `chromium` on PATH.
"""

import io
import os
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from gearcheck.cli import main

HOME = Path(__file__).parent.parent
# A little of each part of the report, so that one screen shows them all.
EXCERPT = """() => {
  const hide = (selector) => document.querySelectorAll(selector).forEach((e) => (e.hidden = true));
  hide(".checks tbody ~ tbody, .checks tr:nth-child(n + 6), .checks tr:has(th), h2, h4, .legend");
  hide(".graph, [id$=-notes], [id$=-references], .part:not(:has(figure)), .data");
  for (const row of document.querySelectorAll(".row")) {
    row.hidden = !["Kv", "sigma_H"].includes(row.querySelector("code").textContent);
  }
  document.querySelector("main").style.paddingBottom = "1rem";
}"""


def make_report_image() -> None:
    chromium = shutil.which("chromium") or sys.exit("install chromium, and put it on PATH")
    os.chdir(HOME)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver:
        report = Path(folder) / "report.html"
        main(["check", "examples/conveyor-reducer.yaml", "--output", str(report)])
        browser = driver.chromium.launch(executable_path=chromium, args=["--disable-lcd-text"])
        page = browser.new_page(viewport={"width": 1180, "height": 800})
        page.goto(report.as_uri())
        page.evaluate(EXCERPT)
        picture = Image.open(io.BytesIO(page.screenshot(full_page=True))).convert("RGB")
    picture.quantize(256).save("docs/images/report.png", optimize=True)


if __name__ == "__main__":
    make_report_image()
