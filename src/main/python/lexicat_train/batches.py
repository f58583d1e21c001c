"""Turns examples into tensors, and deals them into batches."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace

import torch
from torch import Tensor

from lexicat_train.dictionary import Dictionary
from lexicat_train.examples import Example, Phrase
from lexicat_train.inventory import Inventory
from lexicat_train.pieces import Pieces, Vocabulary

IGNORED = -100
WINDOW = 512
# Sentences are sorted by length among so many, so that a batch needs little padding.
SORTED_TOGETHER = 8000


@dataclass(frozen=True)
class Batch:
    """Padded sentences. Place 0 is the start of a sentence, and word `i` is at place `i + 1`.

    `firsts` and `lasts` give each place's first and last piece, the sentence's end included.
    `tags` and `heads` have a column for each place. A row of `phrases` or `changes` is a
    sentence, a start, an end and a label. `counts` has a row of the dictionary for each tag
    that is not ignored.
    """

    pieces: Tensor
    shapes: Tensor
    mask: Tensor
    firsts: Tensor
    lasts: Tensor
    lengths: Tensor
    tags: dict[str, Tensor]
    counts: dict[str, Tensor]
    heads: dict[str, Tensor]
    parsed: Tensor
    phrases: Tensor
    changes: Tensor


class Batcher:
    """Makes batches with one vocabulary and one inventory."""

    def __init__(self, vocabulary: Vocabulary, inventory: Inventory) -> None:
        self.pieces = Pieces(vocabulary)
        self._tags = {name: _numbers(labels) for name, labels in inventory.tags.items()}
        self._dictionaries = {
            name: Dictionary(counts, inventory.tags[name])
            for name, counts in inventory.dictionaries.items()
        }
        self._trees = inventory.trees
        self._phrases = _numbers(inventory.phrases)
        self._changes = _numbers(inventory.changes)

    def batch(self, examples: Sequence[Example], training: bool) -> Batch:
        """In training a word's own tag is taken out of its counts, as it is in new text."""
        pieces, shapes, firsts, lasts = zip(*map(self._encode, examples), strict=True)
        places = max(map(len, firsts))
        tags = {
            name: [[numbers.get(tag, IGNORED) for tag in e.tags.get(name, [])] for e in examples]
            for name, numbers in self._tags.items()
        }
        heads = {
            name: [[head + 1 for head in e.heads.get(name, [])] for e in examples]
            for name in self._trees
        }
        parsed = [(row, e.derivation) for row, e in enumerate(examples) if e.derivation]
        return Batch(
            _padded(pieces),
            _padded(shapes),
            _padded([[1] * len(row) for row in pieces]),
            _padded(firsts),
            _padded(lasts),
            torch.tensor([len(example.words) for example in examples]),
            {name: _targets(rows, places) for name, rows in tags.items() if any(rows)},
            {
                name: self._counts(name, examples, tags[name], training)
                for name in self._dictionaries
            },
            {name: _targets(rows, places) for name, rows in heads.items() if any(rows)},
            torch.tensor([example.derivation is not None for example in examples]),
            _spans([(row, p) for row, d in parsed for p in d.phrases], self._phrases),
            _spans(
                [(row, p) for row, d in parsed for p in d.changes if p.category in self._changes],
                self._changes,
            ),
        )

    def _counts(
        self, head: str, examples: Sequence[Example], tags: list[list[int]], training: bool
    ) -> Tensor:
        known = [
            (word, tag)
            for example, row in zip(examples, tags, strict=True)
            for word, tag in zip(example.words, row, strict=False)
            if tag != IGNORED
        ]
        counts = self._dictionaries[head].counts([word for word, _ in known])
        if training and known:
            own = torch.arange(len(known)), torch.tensor([tag for _, tag in known])
            counts[own] = (counts[own] - 1).clamp(min=0)
        return counts

    def _encode(self, example: Example) -> tuple[list[int], list[int], list[int], list[int]]:
        """A piece's shape is 0 at a sentence's ends; else it also tells if a word begins there."""
        pieces, shapes, firsts, lasts = [self.pieces.first], [0], [0], [0]
        for word, shape in zip(example.words, example.shapes, strict=True):
            own = self.pieces.of(word)
            firsts.append(len(pieces))
            pieces += own
            shapes += [1 + 2 * shape] + [2 + 2 * shape] * (len(own) - 1)
            lasts.append(len(pieces) - 1)
        end = len(pieces)
        return [*pieces, self.pieces.last], [*shapes, 0], [*firsts, end], [*lasts, end]

    def _length(self, example: Example) -> int:
        return self.pieces.length(example.words)

    def deal(self, examples: list[Example], size: int, rng: random.Random) -> list[list[Example]]:
        """Batches of about `size` pieces, padding included, in a random order."""
        batches: list[list[Example]] = []
        fitting = [example for example in examples if self._length(example) <= WINDOW]
        for start in range(0, len(fitting), SORTED_TOGETHER):
            dealt: list[list[Example]] = [[]]
            for example in sorted(fitting[start : start + SORTED_TOGETHER], key=self._length):
                if dealt[-1] and (len(dealt[-1]) + 0.5) * self._length(example) > size:
                    dealt.append([])
                dealt[-1].append(example)
            rng.shuffle(dealt)
            batches += dealt
        return batches


def mix(corpora: Sequence[tuple[list[Example], float]], rng: random.Random) -> list[Example]:
    """Goes through each corpus so many times, with each spread evenly over the whole."""
    timed: list[tuple[float, Example]] = []
    for examples, passes in corpora:
        count = round(len(examples) * passes)
        drawn: list[Example] = []
        while len(drawn) < count:
            drawn += rng.sample(examples, len(examples))
        timed += [((i + rng.random()) / count, example) for i, example in enumerate(drawn[:count])]
    return [example for _, example in sorted(timed, key=lambda pair: pair[0])]


def blank(example: Example, share: float, rng: random.Random) -> Example:
    """Makes that share of the words unknown, so that their labels are learnt from the context."""
    return replace(example, words=["" if rng.random() < share else w for w in example.words])


def _numbers(labels: list[str]) -> dict[str, int]:
    return {label: number for number, label in enumerate(labels)}


def _padded(rows: Sequence[list[int]]) -> Tensor:
    width = max(map(len, rows))
    return torch.tensor([row + [0] * (width - len(row)) for row in rows])


def _targets(rows: list[list[int]], places: int) -> Tensor:
    return torch.tensor([[IGNORED, *row] + [IGNORED] * (places - 1 - len(row)) for row in rows])


def _spans(phrases: list[tuple[int, Phrase]], numbers: dict[str, int]) -> Tensor:
    rows = [[row, p.start, p.end, numbers.get(p.category, 0)] for row, p in phrases]
    return torch.tensor(rows, dtype=torch.long).view(-1, 4)
