"""The installed Python package, as a notebook meets it."""

import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import pytest
import spacy

import lexicat
from lexicat.objects import offsets_in

FAST = {"model": "fast"}
EMOJI = "😀 Lee sang. Zoë fed <two> 🐐 goats."


@pytest.fixture(autouse=True)
def own_launcher(monkeypatch: pytest.MonkeyPatch) -> None:
    if (Path(lexicat.__file__).parent / "java").exists():
        monkeypatch.delenv("LEXICAT", raising=False)


def test_the_manuals_lines_give_what_it_shows(capsys: pytest.CaptureFixture[str]) -> None:
    manual = (Path(__file__).parents[3] / "docs" / "python.md").read_text()
    examples = re.findall(r"```python\n([^`]*)```\n\n```text\n([^`]*)```", manual)
    assert len(examples[0][0].strip().splitlines()) <= 6
    names: dict[str, object] = {}
    for code, shown in examples:
        exec(code, names)
        assert capsys.readouterr().out.split() == shown.split()


def test_a_table_keeps_its_index_and_columns_and_a_missing_text_gives_no_rows() -> None:
    given = pd.DataFrame(
        {"body": ["Kim sang. Lee left.", None, " ", "Ida slept."], "time": [1, 2, 3, 4]},
        index=["a", "b", "c", "a"],
    )
    table = lexicat.extract(given, "body", **FAST)
    assert list(table.index) == ["a", "a", "a"]
    assert list(table["agent"]) == ["Kim", "Lee", "Ida"]
    assert list(table["time_input"]) == [1, 1, 4]
    empty = lexicat.extract(given.iloc[1:3], "body", **FAST)
    assert empty.empty
    assert list(empty.columns) == list(table.columns)
    assert list(lexicat.extract(given["body"], terms=["ida"], **FAST)["agent"]) == ["Ida"]


def test_offsets_are_pythons() -> None:
    for sentence in lexicat.parse(EMOJI, **FAST):
        assert EMOJI[sentence.begin : sentence.end] == sentence.text
        assert all(EMOJI[one.begin : one.end] == one.text for one in sentence.tokens)
        assert sentence.derivation.tokens == sentence.tokens
        assert "<two>" not in sentence._repr_html_()
    ((begin, end),) = lexicat.extract(EMOJI, **FAST).iloc[-1]["offsets"]["agent"]
    assert EMOJI[begin:end] == "Zoë"
    offset = offsets_in(EMOJI)
    for at in range(len(EMOJI) + 1):
        assert offset(len(EMOJI[:at].encode("utf-16-le")) // 2) == at


def test_an_endless_iterable_streams() -> None:
    texts = iter(lambda: "Kim left.", None)
    assert next(lexicat.parse(texts, **FAST))[0].text == "Kim left."


def test_rewording_realizing_and_proving_take_columns() -> None:
    texts = pd.Series(["Kim fed the goats.", None, "It rained."], index=[5, 6, 7])
    with pytest.warns(lexicat.LexicatWarning, match="not reworded"):
        said = lexicat.reword(texts, voice="passive", **FAST)
    assert said.to_dict() == {5: "The goats were fed by Kim.", 6: None, 7: None}
    answers = lexicat.entail(texts, "Kim fed an animal.", **FAST)
    assert [one and one.label for one in answers] == ["entailment", None, "neutral"]
    form = {"pred": "sing", "tense": "fut", "Arg0": "Kim"}
    with pytest.warns(lexicat.LexicatWarning, match="zz"):
        realized = list(lexicat.realize([{**form, "tense": "zz"}, None, form]))
    assert realized == [None, None, "Kim will sing."]


def test_a_merged_table_is_a_graph() -> None:
    texts = pd.Series(["Zinc inhibits kinases.", EMOJI + " Zinc inhibits kinases."], ["a", "b"])
    graph = lexicat.to_graph(lexicat.extract(texts, merge=True, predicate="inhibit", **FAST))
    ((_, patient, edge),) = graph.edges(data=True)
    assert (patient, edge["count"]) == ("kinases", 2)
    for place in edge["evidence"]:
        assert texts[place["document"]][place["begin"] : place["end"]] == place["text"]


def test_spacy_gets_categories_and_statements() -> None:
    nlp = spacy.blank("en")
    nlp.add_pipe("lexicat", config=FAST)
    (doc,) = nlp.pipe(["Kim fed goats."])
    assert doc[1]._.category == r"(S[dcl]\NP)/NP"
    assert doc._.statements[0]["patient"] == "goats"


def test_faults_name_their_remedy(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    with pytest.raises(lexicat.LexicatError, match="--modle"):
        lexicat.parse("Kim left.", modle="fast")
    with pytest.raises(TypeError, match="must be a string"):
        lexicat.extract(pd.Series([3]))
    assert lexicat.parse("Kim left.", **FAST)
    lexicat.stop()
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(lexicat.LexicatError, match="install Java 17"):
        lexicat.parse("Kim left.")


@pytest.mark.parametrize("then", ["input()", "list(lexicat.parse(['Kim fed goats. ' * 300000]))"])
def test_java_ends_when_python_is_killed(then: str) -> None:
    script = (
        "import lexicat; lexicat.parse('Go.', model='fast');"
        f"print(lexicat.engine._worker.process.pid, flush=True); {then}"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as python:
        assert python.stdout
        state = Path("/proc", str(int(python.stdout.readline())), "stat")
        time.sleep(1)
        os.kill(python.pid, signal.SIGKILL)
    for _ in range(300):
        if not state.exists() or ") Z " in state.read_text():
            return
        time.sleep(0.1)
    pytest.fail("Java still runs")


def test_the_command_is_installed() -> None:
    command = [Path(sys.executable).parent / "lexicat", "parse", "--model", "fast", "--to", "fol"]
    assert b"leave(e1)" in subprocess.run(command, input=b"Kim left.", capture_output=True).stdout
