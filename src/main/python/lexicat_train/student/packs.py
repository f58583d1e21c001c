"""Holds millions of labelled words in flat arrays, and deals them into batches."""

import json
import random
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from lexicat_train.examples import TREES
from lexicat_train.inventory import Inventory
from lexicat_train.student.features import Words

# A teacher gives so many labels for each word, as io.lexicat.train.SoftLabels has it.
SOFT = 4
THOUSAND = 1000
# The share of a word's target that is its label in the teacher's best derivation.
BEST_SHARE = 0.4


@dataclass(frozen=True)
class Target:
    """For each word, some labels and their probabilities, which are 0 where nothing is known."""

    labels: Tensor
    weights: Tensor


@dataclass(frozen=True)
class Batch:
    """Sentences of one length, so nothing is padded. A tensor's axes are word, then sentence.

    A row of `phrases` is a sentence, a start and an end. A row of `changes` adds the rule.
    """

    words: Tensor
    targets: dict[str, Target]
    phrases: Tensor
    changes: Tensor


class _Rows:
    """Some rows of numbers for each sentence."""

    def __init__(self, width: int, code: str = "h") -> None:
        self._width = width
        self._values = array(code)
        self._starts = array("q", [0])

    def add(self, values: Iterable[int]) -> None:
        self._values.extend(values)
        self._starts.append(len(self._values) // self._width)

    def all(self) -> Tensor:
        return torch.from_numpy(np.asarray(self._values).reshape(-1, self._width))

    def of(self, sentences: list[int]) -> tuple[Tensor, Tensor]:
        """The sentences' rows, and for each row its sentence's place in the list."""
        starts = np.asarray(self._starts)
        firsts = starts[sentences]
        counts = starts[1:][sentences] - firsts
        owners = np.repeat(np.arange(len(sentences)), counts)
        rows = np.arange(len(owners)) + (firsts - counts.cumsum() + counts)[owners]
        return self.all()[rows].long(), torch.from_numpy(owners)


class Pack:
    """The sentences of a corpus that have labels for the same heads."""

    def __init__(self) -> None:
        self.words = _Rows(1, "i")
        self.by_length: dict[int, list[int]] = defaultdict(list)
        self.hard: dict[str, _Rows] = defaultdict(lambda: _Rows(1))
        self.soft: dict[str, _Rows] = defaultdict(lambda: _Rows(2 * SOFT))
        self.phrases = _Rows(2)
        self.changes = _Rows(3)
        self.size = 0

    def heads(self) -> set[str]:
        return {*self.hard, *self.soft}

    def batch(self, sentences: list[int], heads: set[str]) -> Batch:
        def laid(rows: _Rows) -> Tensor:
            return torch.unflatten(rows.of(sentences)[0], 0, (len(sentences), -1)).transpose(0, 1)

        def spans(rows: _Rows) -> Tensor:
            values, owners = rows.of(sentences)
            return torch.cat([owners[:, None], values], dim=1)

        targets = {}
        for name in sorted(heads & self.heads()):
            parts = []
            share = 0 if name not in self.hard else BEST_SHARE if name in self.soft else 1
            if name in self.hard:
                labels = laid(self.hard[name])
                parts.append((labels.clamp(min=0), (labels >= 0) * float(share)))
            if name in self.soft:
                pairs = laid(self.soft[name])
                parts.append((pairs[..., ::2], pairs[..., 1::2] * ((1 - share) / THOUSAND)))
            targets[name] = Target(*(torch.cat(part, dim=2) for part in zip(*parts, strict=True)))
        return Batch(laid(self.words)[..., 0], targets, spans(self.phrases), spans(self.changes))


def read(files: Iterable[Path], inventory: Inventory, words: Words) -> list[Pack]:
    """Reads what `lexicat train examples` wrote. Labels that the teacher lacks are left out."""
    numbers = {name: {t: i for i, t in enumerate(tags)} for name, tags in inventory.tags.items()}
    changes = {category: i for i, category in enumerate(inventory.changes)}
    packs: dict[tuple[str, ...], Pack] = defaultdict(Pack)
    for line in _lines(files):
        fields = json.loads(line)
        hard = {
            name: [numbers[name].get(tag, -1) for tag in tags]
            for name, tags in fields["tags"].items()
            if name in numbers
        }
        for name in TREES:
            if name in fields and name in inventory.trees:
                hard[name] = [head + 1 for head in fields[name]]
        soft = fields.get("soft", {})
        pack = packs[(*hard, "", *soft)]
        pack.words.add(map(words.number, fields["words"], fields["shapes"]))
        pack.by_length[len(fields["words"])].append(pack.size)
        pack.size += 1
        for name, labels in hard.items():
            pack.hard[name].add(labels)
        for name, pairs in soft.items():
            pack.soft[name].add(pairs)
        pack.phrases.add(n for phrase in fields.get("phrases", []) for n in phrase[:2])
        known = [(s, e, changes[c]) for s, e, c in fields.get("changes", []) if c in changes]
        pack.changes.add(n for change in known for n in change)
    return list(packs.values())


def _lines(files: Iterable[Path]) -> Iterator[str]:
    for file in files:
        with file.open(encoding="utf-8") as lines:
            yield from lines


@dataclass(frozen=True)
class Draw:
    """The sentences of a batch that is yet to be made."""

    pack: Pack
    sentences: list[int]
    words: int


def deal(packs: list[tuple[Pack, float]], size: int, rng: random.Random) -> list[Draw]:
    """Goes through each pack so many times, in batches of at most about `size` words."""
    timed: list[tuple[float, Draw]] = []
    for pack, passes in packs:
        for length, sentences in pack.by_length.items():
            count = int(len(sentences) * passes + rng.random())
            drawn: list[int] = []
            while len(drawn) < count:
                drawn += rng.sample(sentences, len(sentences))
            # No batch holds a sentence twice.
            step = max(1, min(size // length, len(sentences)))
            for start in range(0, count, step):
                some = drawn[start : min(count, start + step)]
                when = (start + rng.random() * len(some)) / count
                timed.append((when, Draw(pack, some, length * len(some))))
    return [draw for _, draw in sorted(timed, key=lambda pair: pair[0])]
