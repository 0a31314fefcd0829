"""The pages of docs/ as the HTML that Qt's text browser knows."""

import re
from collections import Counter
from functools import cache
from html import escape

from markdown_it import MarkdownIt

from dmi_app.desk.widgets import theme
from dmi_app.paths import RESOURCES
from dmi_app.storage.files import read_text

DOCS = RESOURCES.parent / "docs"  # beside the resources in a checkout, a wheel and a bundle
CONTENTS = "contents"
STYLE = f"""
a {{ color: {theme.ACCENT}; text-decoration: none; }}
h2, h3 {{ margin-top: 20px; }}
li {{ margin-bottom: 6px; }}
code {{ color: {theme.NOTE}; }}
pre {{ background: {theme.WINDOW}; white-space: pre-wrap; }}
table {{ border-collapse: collapse; margin-top: 6px; margin-bottom: 10px; }}
th, td {{ border: 1px solid {theme.LINE}; padding: 4px 8px; }}
th {{ background: {theme.RAISED}; text-align: left; }}
"""
# A page that is not named here is listed last.
_PARTS = {
    "Driving and teaching": (
        "trainers-guide baselines driving signaller cab view symbols lessons rules debrief panels "
        "function-scenarios"
    ),
    "Your own files": "scenarios lines files recordings records reports commands translations",
    "The standard": (
        "subset-076 supervision language coverage-principles coverage-procedures coverage-3.6.0"
    ),
    "Installing and programming": "installing embedding architecture performance",
}
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@cache
def sources() -> dict[str, str]:
    """By the name of the file."""
    return {path.name: read_text(path) for path in sorted(DOCS.glob("*.md"))}


def title_of(name: str) -> str:
    return "Contents" if name == CONTENTS else sources()[name].partition("\n")[0].lstrip("# ")


def html_of(name: str) -> str:
    tokens = _MARKDOWN.parse(_contents() if name == CONTENTS else sources()[name])
    headings = [tokens[at + 1] for at, token in enumerate(tokens) if token.type == "heading_open"]
    anchors = iter(_anchors([heading.content for heading in headings]))
    html = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}).replace(
        "\n</code></pre>", "</code></pre>"
    )
    return re.sub(r"<h\d>", lambda tag: f'{tag[0]}<a name="{escape(next(anchors))}"></a>', html)


def pages_with(words: str) -> list[str]:
    """Those that have them most often come first."""
    counts = {
        name: " ".join(text.split()).casefold().count(words.casefold()) for name, text in sources().items()
    }
    return sorted(filter(counts.get, counts), key=lambda name: -counts[name])


def _anchors(headings: list[str]) -> list[str]:
    """As the code hosts make them, so that one link serves both."""
    seen: Counter[str] = Counter()
    anchors = []
    for heading in headings:
        anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        anchors.append(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
        seen[anchor] += 1
    return anchors


def _contents() -> str:
    if not sources():
        return f"# Manual\n\nThis installation lacks the pages of the manual. They belong in `{DOCS}`."
    parts = {title: [f"{name}.md" for name in names.split()] for title, names in _PARTS.items()}
    parts["More"] = [name for name in sources() if not any(name in names for names in parts.values())]
    lines = ["# Manual"]
    for title, names in parts.items():
        if rows := [_contents_row(name) for name in names if name in sources()]:
            lines += ["", f"## {title}", "", *rows]
    return "\n".join(lines)


def _contents_row(name: str) -> str:
    sections = re.findall(r"^## (.+)", sources()[name], re.MULTILINE)
    links = [f"[{title}]({name}#{at})" for title, at in zip(sections, _anchors(sections), strict=True)]
    return f"- **[{title_of(name)}]({name})**" + (f"  \n  {' · '.join(links)}" if links else "")
