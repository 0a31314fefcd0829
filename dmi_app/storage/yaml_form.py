"""Reads YAML into nodes, and writes it."""

import re

import yaml

from dmi_app.errors import InputError
from dmi_app.storage.comments import Comments, hides_a_bracket
from dmi_app.storage.composer import Composer
from dmi_app.storage.node import MAX_DEPTH, Node
from dmi_app.storage.spelling import quoted

# Only the parser of this loader is used, so no tag is ever constructed.
_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# Word processors and web pages put no-break spaces where YAML needs plain ones.
_LINE_OPENING = re.compile(r"^(?=[ \w:-]*+\xa0)[ \xa0-]*(?:\w+:\xa0+)?", re.MULTILINE)
_FOREIGN_LINE = re.compile(r"\s*(```|//)")

_FOREIGN = {"```": "``` is Markdown, copied along with the text", "//": "a comment cannot begin with //"}
_ADVICE = {
    "mapping values are not allowed": "check the indentation, and put text that holds a colon in quotes",
    "expected key": "check the indentation and the quotes",
    "expected '-' indicator": "check the indentation",
    "expected <block end>": "check the indentation and the quotes",
    "expected ':'": "a key needs a colon and a space after it",
    "expected ',' or": "a comma or a closing bracket is missing",
    "end of stream": "a closing quote or bracket is missing",
    "cannot start any token": "put the text in quotes",
    "nesting depth": f"the limit is {MAX_DEPTH} levels",
    "escape character": "use single quotes around text with a backslash",
}


class _Writer(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True  # so that editing one place changes no other

    def represent_scalar(self, tag: str, value: str, style: str | None = None) -> yaml.ScalarNode:
        """Only double quotes keep no-break spaces and odd line breaks as they are."""
        return super().represent_scalar(tag, value, style if value.isprintable() else '"')


def parse_yaml(text: str, source: str) -> Node:
    if "\xa0" in text:
        text = _LINE_OPENING.sub(lambda opening: opening[0].replace("\xa0", " "), text)
    if control := _CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise Node(None, source, line).error(f"the control character {control[0]!a} is not allowed")
    try:
        return Composer(_Parser(text).get_event, source, Comments(text)).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, source) from None


def yaml_text(data: object) -> str:
    """Plain values as YAML, with keys in their order and the innermost collections on one line."""
    return yaml.dump(
        data, Dumper=_Writer, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )


def _syntax_error(error: yaml.MarkedYAMLError, text: str, source: str) -> InputError:
    problem = error.problem or "this is neither YAML nor JSON"
    lines = text.rstrip().split("\n")
    line = min(error.problem_mark.line + 1 if error.problem_mark else 1, len(lines))
    if re.match(r"[ -]*\t", lines[line - 1]):
        return Node(None, source, line).error("this line is indented with a tab; use spaces")
    for number, written in enumerate(lines[:line], 1):
        if foreign := _FOREIGN_LINE.match(written):
            return Node(None, source, number).error(f"{_FOREIGN[foreign[1]]}; remove the line")
    opened = error.context_mark.line if error.context_mark else line - 1
    for number, written in enumerate(lines[opened:line], opened + 1):
        if hides_a_bracket(written):
            return Node(None, source, number).error(
                f"in {quoted(written.strip())}, ' #' begins a comment that hides the closing bracket; "
                "put the text in quotes"
            )
    if error.context_mark and error.context_mark.line + 1 < line:
        problem += f" ({error.context} from line {error.context_mark.line + 1})"
    advice = next((f"; {fix}" for symptom, fix in _ADVICE.items() if symptom in problem), "")
    return Node(None, source, line).error(problem + advice)
