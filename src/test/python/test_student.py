"""From `lexicat-distill` to what Java makes of its model."""

import json
import subprocess
from pathlib import Path

import pytest

from lexicat_train import cli as train
from lexicat_train.corpora import CHECKOUT
from lexicat_train.student import cli, features, training


def run(lexicat: str, text: str, *arguments: str) -> str:
    command = [lexicat, *arguments]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def lesson(folder: Path, trained: Path, lexicat: str) -> list[str]:
    """All but the output and the passes."""
    text = folder / "text"
    text.write_text("The sailor saw goats. The child found the cook.\n\n" * 20)
    paths = {"teacher": trained, "text": text, "lexicat": lexicat}
    paths |= {name: folder / name for name in ("trees", "erg", "work")}
    named = [text for name, path in paths.items() for text in (f"--{name}", str(path))]
    return [*named, "--parts", "2", "--other-passes", "30", "--shape", "16", "16", "2", "32"]


@pytest.fixture(scope="module")
def student(folder: Path, lesson: list[str]) -> Path:
    cli.main([*lesson, "--passes", "120", "--rate", "0.02", "-o", str(folder / "student.model")])
    return folder / "student.model"


def test_java_parses_and_tags_with_the_student(student: Path, lexicat: str) -> None:
    text = "The cook fed goats."
    sentence = json.loads(run(lexicat, text, "parse", "--model", str(student), "--to", "json"))
    categories = [token["supertags"][0] for token in sentence["tokens"]]
    assert [c["tag"] for c in categories] == ["NP[nb]/N", "N", "(S[dcl]\\NP)/NP", "N", "."]
    assert min(c["probability"] for c in categories) > 0.8
    assert sentence["confidence"] > 0.5
    types = run(lexicat, "goat fed", "tag", "--from", "tokens", "--model", f"{student}-erg")
    assert "n_-_c_le" in types
    assert "v_np_le" in types


def test_a_stopped_run_resumes_to_the_same_file(
    lesson: list[str], tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    work = Path(lesson[lesson.index("--work") + 1])
    arguments = [*lesson, "--passes", "6", "--other-passes", "2", "--seed", "5", "-o"]
    before = set(work.glob("checkpoint-*"))
    cli.main([*arguments, str(tmp_path / "whole.model")])
    for checkpoint in set(work.glob("checkpoint-*")) - before:
        checkpoint.unlink()
    save = training.Trainer._save

    def save_and_stop(trainer: training.Trainer, checkpoint: Path, steps: int) -> None:
        save(trainer, checkpoint, steps)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(training, "CHECKPOINT_SECONDS", 0)
        patch.setattr(training.Trainer, "_save", save_and_stop)
        with pytest.raises(SystemExit, match="run the same command again"):
            cli.main([*arguments, str(tmp_path / "resumed.model")])
    cli.main([*arguments, str(tmp_path / "resumed.model")])

    assert (tmp_path / "resumed.model").read_bytes() == (tmp_path / "whole.model").read_bytes()


def test_a_student_neither_teaches_nor_is_trained_further(
    student: Path, lesson: list[str], tmp_path: Path
) -> None:
    with pytest.raises(SystemExit, match="this is a student"):
        train.main(["--from", str(student), "-o", str(tmp_path / "out")])
    with pytest.raises(SystemExit, match="this is a student"):
        cli.main([*lesson, "--teacher", str(student), "-o", str(tmp_path / "out")])


def test_a_word_has_the_features_that_java_gives_it() -> None:
    lines = (CHECKOUT / "src/test/resources/word-features.tsv").read_text("utf-8").splitlines()
    for word, shape, expected in (line.split("\t") for line in lines):
        assert [f for f in features.of(word, int(shape)) if f] == expected.split(" ")
