"""Java's PiecesTest reads the same tables."""

import pytest

from lexicat_train import model_file
from lexicat_train.corpora import CHECKOUT
from lexicat_train.pieces import BERT, Pieces, Vocabulary

RESOURCES = CHECKOUT / "src/test/resources"


@pytest.mark.parametrize("table", ["word-pieces", "byte-pairs"])
def test_the_pieces_that_java_is_held_to_are_those_of_hugging_face(table: str) -> None:
    pieces = Pieces(
        Vocabulary(BERT, (RESOURCES / "word-pieces.txt").read_text("utf-8").split())
        if table == "word-pieces"
        else model_file.load(CHECKOUT / "models" / "accurate.model").vocabulary
    )
    lines = (RESOURCES / f"{table}.tsv").read_text("utf-8").split("\n")
    for word, numbers in (line.split("\t") for line in lines if line):
        assert pieces.of(word) == [int(number) for number in numbers.split()], word
