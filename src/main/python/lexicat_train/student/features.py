"""What a student sees of a word. io.lexicat.network.WordVectors must give the same."""

import re
import zlib
from collections import Counter
from collections.abc import Iterable

import torch
from torch import Tensor

# A feature gets a vector if it occurs so often, unless the corpus is too small to spare any.
CUTOFF = 4
LARGE_CORPUS = 100_000
# The first so many of a word's features name the whole word.
WHOLE = 2


def key(feature: str) -> int:
    """A signed CRC-32."""
    return int.from_bytes(zlib.crc32(feature.encode()).to_bytes(4), signed=True)


def of(word: str, shape: int) -> list[str]:
    """A letter for the kind of feature, and its text. One that the word lacks is empty."""
    lower = re.sub("[0-9]", "0", word.lower())
    _, hyphen, tail = lower.rpartition("-")
    return [
        "w" + lower,
        "c" + word if word != word.lower() else "",
        "t" + tail if hyphen else "",
        "2" + lower[-2:],
        "3" + lower[-3:] if len(lower) > 3 else "",
        "4" + lower[-4:] if len(lower) > 4 else "",
        "p" + lower[:3] if len(lower) > 3 else "",
        f"s{shape}",
    ]


class Words:
    """Numbers the words of all the corpora."""

    def __init__(self) -> None:
        self.numbers: dict[tuple[str, int], int] = {}

    def number(self, word: str, shape: int) -> int:
        return self.numbers.setdefault((word, shape), len(self.numbers))


class Vocabulary:
    """The features that have a vector. Row 0 stands for none, and the rest go by their keys."""

    def __init__(self, words: Words, counts: Tensor, known: Iterable[str]) -> None:
        """Takes each word's count in training, and more words that are to have a vector."""
        features = [of(word, shape) for word, shape in words.numbers]
        seen: Counter[str] = Counter()
        for own, count in zip(features, counts.tolist(), strict=True):
            for feature in own:
                seen[feature] += count
        least = CUTOFF if counts.sum() >= LARGE_CORPUS else 1
        kept = {feature for feature, count in seen.items() if feature and count >= least}
        by_key = {key(feature): feature for feature in sorted(kept | {"w" + w for w in known})}
        self.keys = sorted(by_key)
        self.features = ["", *(by_key[k] for k in self.keys)]
        rows = {k: row for row, k in enumerate(self.keys, 1)}
        # For each word, the row of each of its features.
        self.rows = torch.tensor([[rows.get(key(f), 0) for f in own] for own in features])
        self.counts = counts
