"""Cuts words into an encoder's pieces. io.lexicat.network.Pieces must give the same."""

from dataclasses import dataclass, field
from functools import cache

from tokenizers import Tokenizer, models, normalizers, pre_tokenizers

# The kinds of encoder, as a network's file names them.
BERT = "bert"
ROBERTA = "roberta"
# A word keeps so many of its first pieces, and so many of its last.
KEPT_PIECES = 2
# Byte-pair vocabularies write the space before a word as this letter.
SPACE = "\u0120"


@dataclass(frozen=True)
class Vocabulary:
    """An encoder's pieces by number. `merges` are RoBERTa's pairs of pieces, by rank."""

    kind: str
    pieces: list[str]
    merges: list[tuple[str, str]] = field(default_factory=list)

    def whole_words(self) -> list[str]:
        """The words of plain letters that are one piece, in lower case."""
        lead = SPACE if self.kind == ROBERTA else ""
        words = (piece.removeprefix(lead) for piece in self.pieces if piece.startswith(lead))
        return sorted({word.lower() for word in words if word.isalpha() and word.isascii()})


class Pieces:
    """BERT's uncased word pieces, or RoBERTa's byte pairs with a space before each word."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        numbers = {piece: number for number, piece in enumerate(vocabulary.pieces)}
        if vocabulary.kind == ROBERTA:
            self._tokenizer = Tokenizer(models.BPE(numbers, vocabulary.merges))
            self._tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=True)
            special = ("<s>", "</s>", "<mask>")
        else:
            self._tokenizer = Tokenizer(models.WordPiece(numbers, unk_token="[UNK]"))
            self._tokenizer.normalizer = normalizers.BertNormalizer(lowercase=True)
            self._tokenizer.pre_tokenizer = pre_tokenizers.BertPreTokenizer()
            special = ("[CLS]", "[SEP]", "[UNK]")
        self.first, self.last, self._unknown = (numbers[piece] for piece in special)
        self.of = cache(self._of)

    def _of(self, word: str) -> list[int]:
        pieces: list[int] = self._tokenizer.encode(word).ids or [self._unknown]
        if len(pieces) > 2 * KEPT_PIECES:
            return pieces[:KEPT_PIECES] + pieces[-KEPT_PIECES:]
        return pieces

    def length(self, words: list[str]) -> int:
        """Of a sentence, with its two ends."""
        return 2 + sum(len(self.of(word)) for word in words)
