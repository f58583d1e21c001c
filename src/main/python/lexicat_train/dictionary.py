"""How often each word had each tag: what frozen embeddings would take many passes to learn."""

import zlib
from collections import Counter, defaultdict

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from lexicat_train.examples import CCG, ERG, LTAG, POS

HEADS = (CCG, ERG, LTAG, POS)
# Such a head has so many outputs before its tags' scores. They weigh the dictionary for this word.
GATES = 2


def key(word: str) -> int:
    """A signed CRC-32 of the word in lower case, as io.lexicat.network.TagCounts has it."""
    return int.from_bytes(zlib.crc32(word.lower().encode()).to_bytes(4), signed=True)


class Dictionary:
    """One head's counts, by a word's key and a tag."""

    def __init__(self, counts: Counter[tuple[int, str]], labels: list[str]) -> None:
        numbers = {label: number for number, label in enumerate(labels)}
        pairs: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for (word, tag), count in counts.items():
            if tag in numbers:
                pairs[word].append((numbers[tag], count))
        self._width = len(labels)
        # For each key, from the least, a row of tags' numbers and a row of their counts.
        self.entries: dict[int, NDArray[np.int64]] = {
            word: np.array(sorted(pairs[word])).T for word in sorted(pairs)
        }

    def counts(self, words: list[str]) -> Tensor:
        rows = np.zeros((len(words), self._width), np.float32)
        for row, word in zip(rows, words, strict=True):
            if (entry := self.entries.get(key(word))) is not None:
                row[entry[0]] = entry[1]
        return torch.from_numpy(rows)


def scores(outputs: Tensor, counts: Tensor) -> Tensor:
    """A tag's own score, and the gates' weights for its log count and for its having been seen."""
    rows, tags = counts.nonzero(as_tuple=True)
    gates = outputs[:, :GATES].float()[rows]
    bonus = gates[:, 0] * counts[rows, tags].log1p() + gates[:, 1]
    return outputs[:, GATES:].float().index_put((rows, tags), bonus, accumulate=True)
