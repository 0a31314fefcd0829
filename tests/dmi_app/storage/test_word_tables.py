import csv
import subprocess
import sys

import pytest

from dmi_app import words
from dmi_app.cli.dispatch import dispatch
from dmi_app.storage.files import word_tables
from dmi_app.storage.safe_text import write_csv, write_semicolon_csv
from dmi_app.storage.word_tables.tables import Tables
from dmi_app.storage.word_tables.vocabulary import ALL_PARTS, texts_of
from dmi_app.words import _, cab_word, decimal, translate

HEAD = "Part,English,Your text\n"


def use(folder, **files):
    for name, content in files.items():
        (folder / f"{name}.csv").write_bytes(
            content if isinstance(content, bytes) else (HEAD + content).encode()
        )
    tables = Tables(word_tables())
    words.use_own_words(tables.own_words())
    return [str(it).replace(str(folder), "")[1:] for it in tables.problems]


@pytest.mark.parametrize(
    ("row", "told"),
    [
        ("cab,Train dta,x", "error: unknown English text 'Train dta'; did you mean 'Train data'?"),
        ("cabin,Level,x", "error: unknown part 'cabin'; did you mean 'cab'?"),
        ("cab,Learn to drive,x", "error: 'Learn to drive' is not in this part"),
        ("cab,,x", "error: the cell under 'English' is empty"),
        ("cab,%1 failed,kapot", "error: the gaps must be %1, not none"),
        (",And $count more.,Nog $aantal", "error: the gaps must be ${count}, not ${aantal}"),
        ("cab,Yes,Jawel", "error: 'Yes' is already given in line 2"),
        ("cab,Yes,Goed", "warning: 'Yes' is already given in line 2"),
        ("cab,Level,een, twee", "error: there are more cells than headings"),
        ('cab,Level,"open', "error: a quotation mark is not closed"),
        ("cab,Level," + "x" * 201, "error: the text has 201 characters"),
        ("cab,Level,a\0b", "error: a letter in 'a\ufffdb' cannot be read"),
        ("cab,Level,J?zyk", "warning: the ? in 'J?zyk' may be a lost letter"),
        ("table,nmae,x", "error: unknown setting 'nmae'; did you mean 'name'?"),
        ("table,name,Vlaams", "warning: nl keeps its name Nederlands"),
    ],
)
def test_a_bad_row_is_named_and_costs_no_other(words_folder, row, told):
    (problem,) = use(words_folder, nl=f'cab,Yes,Goed\n{row}\ncab,No,"Niet\ngoed"\n')
    assert problem.startswith(f"nl.csv, line 3: {told}")
    assert (cab_word("Yes", "nl"), cab_word("No", "nl")) == ("Goed", "Niet\ngoed")


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"", "no row at the top has the headings"),
        (b"PK\3\4", "this is a workbook"),
        (b"\0\0\0\1\2", "this is not a text file"),
        ("cab,Yes,Si\n", "the language is not given"),
        ("table,language,../x\n", "'../x' is no language"),
        ("table,format,etcs-dmi words 2\ntable,language,it\ncab,Yes,Si", "format 2, from a newer etcs-dmi"),
    ],
)
def test_a_bad_file_is_named_and_costs_no_other(words_folder, content, told):
    (problem,) = use(words_folder, mine=content, nl="cab,Yes,Goed")
    assert problem.startswith("mine.csv")
    assert told in problem
    assert list(words.own_words()) == ["nl"]


def test_a_damaged_letter_costs_only_its_row(words_folder):
    (problem,) = use(words_folder, pl=f"{HEAD}cab,Yes,Już\ncab,Level,Próg\n".encode() + b"cab,No,N\xffe")
    assert problem.startswith("pl.csv, line 4: error: a letter in")
    assert (cab_word("Yes", "pl"), cab_word("No", "pl")) == ("Już", "Nie")


def test_a_text_falls_back_to_the_wider_language_and_then_to_our_english(words_folder):
    tables = {"de_AT": "table,name,ÖBB\ncab,Shunting,Verschub", "en": ",horn,Whistle\ncab,Yes,Aye", "hu": ""}
    assert len(use(words_folder, **tables)) == 2  # hu has neither a text nor a name
    assert [cab_word(it, "de-at") for it in ("Shunting", "Yes")] == ["Verschub", "Ja"]
    assert [cab_word("Yes", it) for it in ("en", "hu", "pl", "../gone")] == ["Aye", "Aye", "Tak", "Aye"]
    assert [translate(_("Horn"), it) for it in ("en", "pl", "de-at")] == ["Whistle", "Whistle", "Pfeife"]
    assert (_("Horn"), translate("Horn", "en")) == ("Horn", "Horn")


def test_only_a_translated_sentence_takes_the_decimal_comma(words_folder):
    use(words_folder, nl=",It is saved as $path,Bij $path")
    saved, other = _("It is saved as $path", path="km 1.250"), _("About $name", name="km 1.250")
    assert [translate(it, "nl") for it in (saved, other)] == ["Bij km 1,250", "About km 1.250"]
    assert [decimal(1.5, it) for it in ("nl", "pl", "de")] == ["1,5", "1.5", "1,5"]


@pytest.mark.parametrize(
    ("option", "delimiter", "save"), [((), ";", write_semicolon_csv), (("--commas",), ",", write_csv)]
)
def test_a_written_table_has_every_text_and_reads_back_unchanged(words_folder, option, delimiter, save):
    assert dispatch(["words", "write", "fr", *option]) == 0
    with (path := words_folder / "fr.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=delimiter))
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert dispatch(["words", "write", "fr"]) == 2  # it would lose what has been filled in
    save(path, rows[:4] + [[*row[:3], row[2]] for row in rows[4:]])
    assert use(words_folder) == []
    own = words.own_words()["fr"]
    for part in ALL_PARTS:
        bundled = {it: words.catalogue(part, "fr").get(it) or it for it in texts_of(part)}
        assert bundled.items() <= (own.cab if part == words.CAB else own.sentences).items()


def test_the_check_names_a_text_that_is_too_long(words_folder, qapp, capsys):
    use(words_folder, nl="cab,Spec,Bijzonderheden\ncab,Data view,Gegevens\ncab,%1 failed,%1 " + "m" * 15)
    assert dispatch(["words", "check"]) == 0
    out, errors = capsys.readouterr()
    assert out.endswith("nl.csv: language nl, texts 3, errors 0, warnings 2\n")
    assert "line 2: warning: 'Bijzonderheden' is too long for its place in the default window" in errors
    assert "line 4: warning" in errors
    use(words_folder, nl="cab,Spek,x")
    assert dispatch(["words", "check"]) == 2


def test_a_headless_run_reads_no_table(words_folder):
    use(words_folder, en="cab,Yes,Aye")
    code = """import sys; from dmi_app.cli.dispatch import dispatch
status = dispatch(["run", "5180500.3", "--jobs", "1", "--level", "L2", "--mode", "FS"])
print(status, [it for it in sys.modules if "word_tables" in it])"""
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert printed.stdout.endswith("0 []\n")
