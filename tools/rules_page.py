"""Puts the table of operating rules into docs/rules.md: python tools/rules_page.py"""

import re
from pathlib import Path

from dmi_app.training.rules.table import RULES

PAGE = Path(__file__).resolve().parents[1] / "docs" / "rules.md"
_HEAD = "| Rule | About | What is watched | What to do instead |\n|---|---|---|---|\n"


def page_text() -> str:
    rows = "".join(f"| {it.number} | {it.title} | {it.watched} | {it.instead} |\n" for it in RULES.values())
    return re.sub(rf"{re.escape(_HEAD)}(\|.*\n)*", lambda _: _HEAD + rows, PAGE.read_text(encoding="utf-8"))


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8")
