from lexicat_train import model_file
from lexicat_train.batches import WordPieces
from lexicat_train.corpora import CHECKOUT


def test_the_pieces_that_java_is_held_to_are_those_of_hugging_face() -> None:
    pieces = WordPieces(model_file.load(CHECKOUT / "models" / "accurate.model").vocabulary)
    lines = (CHECKOUT / "src/test/resources/word-pieces.tsv").read_text("utf-8").split("\n")
    for word, numbers in (line.split("\t") for line in lines if line):
        assert pieces.of(word) == [int(number) for number in numbers.split()], word
