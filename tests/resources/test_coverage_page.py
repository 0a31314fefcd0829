"""The page on 3.6.0 names a test for each difference."""

import re
from pathlib import Path

TESTS = Path(__file__).parents[1]
PAGE = TESTS.parent / "docs" / "coverage-3.6.0.md"


def test_every_test_that_the_page_names_exists():
    named = re.findall(r"`(test_\w+\.py)?::(test_\w+)`", PAGE.read_text(encoding="utf-8"))
    missing, source = [], ""
    for file, test in named:  # one without a file is in that of the one before
        if file:
            source = "".join(path.read_text(encoding="utf-8") for path in TESTS.rglob(file))
        if f"def {test}(" not in source:
            missing.append(test)
    assert len(named) > 80
    assert missing == []
