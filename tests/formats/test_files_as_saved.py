"""Each kind of file goes through its command as people save it, spell it and get it wrong."""

import json
import re

import pytest

COMMANDS = {
    "scenario.yaml": "run {} --level L1 --json",
    "line.yaml": "drive {}",
    "curves.yaml": "curves {} --json",
    "message.hex": "decode radio {} --json",
}
SHORT_LINE = """\
title: Ligne de Besançon
length: 1.5 km
levels: {from: 0, level: L0}
speeds: {from: 0, speed: 80 km/h}
"""


@pytest.fixture(autouse=True)
def quick_files(folder):
    (folder / "line.yaml").write_text(SHORT_LINE, encoding="utf-8")
    (folder / "message.hex").write_text("9C 02 80 00 00\n19 00 00 FA 40\n", encoding="utf-8")


@pytest.fixture
def use(command):
    return lambda name, path=None: command(COMMANDS[name].format(path or name))


@pytest.mark.parametrize("name", COMMANDS)
def test_encoding_line_ends_and_accents_in_the_path_change_nothing(folder, use, name):
    text, expected = (folder / name).read_text(encoding="utf-8"), use(name)
    path = folder / "Straße" / f"Été-{name.upper()}"
    path.parent.mkdir()

    assert expected[0] == 0
    for encoding, line_end in (("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")):
        path.write_text(text, encoding=encoding, newline=line_end)
        assert use(name, path.relative_to(folder)) == expected, encoding


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        (
            "scenario.yaml",
            {"speed: $limit": "speed: 60km/h", "at: 250 m\n": "AT: 0,25 km\n", "L1: [": "l1: ["},
        ),
        ("line.yaml", {"length: 1.5 km": "Length: 1,5 km", "80 km/h": "80KM/H", "L0": "l0"}),
        ("curves.yaml", {"72 km/h": "72km/h", "length_m: 200": "LENGTH_M: 0,2 km", "gamma": "Gamma"}),
        ("message.hex", {"9C 02": "0x9c02", "FA": "fa"}),
    ],
)
def test_letter_case_a_missing_space_and_a_decimal_comma_change_nothing(use, edit, name, spellings):
    expected = use(name)
    for usual, other in spellings.items():
        edit(name, usual, other)

    assert use(name) == expected
    assert expected[0] == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("scenario.yaml", "clauses:", "clause:", "line 5: unknown key 'clause'; did you mean 'clauses'"),
        ("scenario.yaml", "clauses:", "Title:", "line 5: duplicate key 'Title', already given on line 3"),
        ("scenario.yaml", "at: 250 m\n", "at: 1,250 km\n", "line 40: .*ambiguous"),
        ("line.yaml", "length:", "lenght:", "line 2: unknown key 'lenght'; did you mean 'length'"),
        ("line.yaml", "speeds:", "levels:", "line 4: duplicate key 'levels', already given on line 3"),
        ("line.yaml", "1.5 km", "1.500 m", "line 2: .*ambiguous"),
        ("curves.yaml", "Kdry_rst", "Kdry_rts", "line 9: unknown key 'Kdry_rts'; did you mean 'Kdry_rst'"),
        ("curves.yaml", "Kwet_rst", "Kdry_rst", "line 10: duplicate key 'Kdry_rst', already given on line 9"),
        ("curves.yaml", "1.5 km", "1,5 km", "line 22: .*comma"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_never_ignored(use, edit, name, old, new, message):
    edit(name, old, new)
    status, out, error = use(name)

    assert (status, out) == (2, "")
    assert re.fullmatch(f"etcs-dmi: {name}, {message}.*\n", error)


@pytest.mark.parametrize("name", ["scenario.yaml", "line.yaml", "curves.yaml"])
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#" * 9_000_000, "the limit is 8 MB"),
        ("a: " + "[" * 5000 + "]" * 5000, "the limit is 50 levels"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "aliases"),
        ("title: !!python/object/apply:os.mkdir [made]", "is not allowed"),
    ],
    ids=["size", "nesting", "aliases", "code"],
)
def test_a_file_beyond_a_limit_or_with_code_is_refused(folder, use, name, text, cause):
    (folder / name).write_text(text, encoding="utf-8")
    status, _, error = use(name)

    assert status == 2
    assert cause in error
    assert not (folder / "made").exists()


def test_an_exported_id_keeps_its_last_digit_without_quotes(folder, command):
    text = command("export 4080420.10")[1]
    (folder / "mine.yaml").write_text(text.replace('"4080420.10"', "4080420.10"), encoding="utf-8")
    (run,) = json.loads(command("run mine.yaml --level L1 --mode FS --json")[1])["runs"]

    assert 'id: "4080420.10"' in text
    assert (run["id"], run["verdict"]) == ("4080420.10", "pass")


@pytest.mark.parametrize(
    "step",
    [
        "wait: 5 km",
        "do: {press: start}",
        "do: {reach: 150 km/h}",
        "do: {balise: {at: 2 km}}",
        "{do: {speed: 40 km/h}, expect: {mode: SH}, until: 500 km}",
    ],
)
def test_a_step_that_can_never_happen_fails_soon_and_says_what_was_seen(folder, command, step):
    start = "combinations: {L2: [FS]}\nstart: {line_speed: 80 km/h, authority: 1 km}\n"
    (folder / "mine.yaml").write_text(f"{start}steps:\n- {step}\n", encoding="utf-8")
    status, out, _ = command("run mine.yaml --json")
    (run,) = json.loads(out)["runs"]

    assert status == 1
    assert [it["verdict"] for it in run["steps"]] == ["pass", "fail", "not_reached"]
    assert "; saw " in run["steps"][1]["reason"]
    assert run["simulated_s"] < 600
