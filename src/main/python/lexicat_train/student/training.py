"""Fits a student to batches, and stops and resumes without changing the result."""

import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor
from tqdm import tqdm

from lexicat_train.losses import Outcome
from lexicat_train.student import features, losses
from lexicat_train.student.features import Vocabulary
from lexicat_train.student.network import PARSING, Student
from lexicat_train.student.optimizers import Adam, Muon, RowSteps
from lexicat_train.student.packs import Batch, Draw
from lexicat_train.training import CHECKPOINT_SECONDS, SHARDS, WARM_UP_STEPS

BATCH_WORDS = 1200
TABLE_RATE_FACTOR = 4
# A word seen n times is hidden with probability HIDING / (HIDING + n), which leaves its spelling.
HIDING = 1.0
# The rate falls to nothing over this last share of the steps.
COOLING = 0.7


@dataclass(frozen=True)
class Stage:
    """Some heads, and the weights that learn from them."""

    heads: set[str]
    weights: dict[str, Tensor]
    outcomes: Callable[[Student, Tensor, Batch], dict[str, Outcome]]


def stages(student: Student) -> list[Stage]:
    named: dict[str, Tensor] = dict(student.named_parameters())
    others = {name: weight for name, weight in named.items() if name.startswith("others")}
    return [
        Stage(PARSING, {n: w for n, w in named.items() if n not in others}, losses.of_parsing),
        Stage({*student.others.tags, *student.others.arcs}, others, losses.of_others),
    ]


@dataclass(frozen=True)
class _Gradient:
    """Of the stage's weights in their order, and last of some `rows` of the table."""

    parts: Sequence[Tensor | None]
    rows: Tensor
    outcomes: dict[str, Outcome]


class Trainer:
    """Each shard of a step has a thread, as in lexicat_train.training."""

    def __init__(self, student: Student, vocabulary: Vocabulary, stage: Stage) -> None:
        self._student = student
        self._vocabulary = vocabulary
        self._stage = stage
        self._weights = list(stage.weights.values())
        self._optimizers = [
            Muon(weight) if _is_inner(name) else Adam(weight)
            for name, weight in stage.weights.items()
        ]
        self._rows = RowSteps(student.table)

    def fit(self, draws: list[Draw], rate: float, checkpoint: Path) -> None:
        """Goes on from the checkpoint if there is one, and leaves the last step's there."""
        steps = list(_steps(draws))
        done = self._restore(checkpoint) if checkpoint.exists() else 0
        saved = time.monotonic()
        left = range(done, len(steps))
        bar = tqdm(left, "training", len(steps), initial=done, unit="step", mininterval=10)
        with ThreadPoolExecutor(SHARDS) as pool:
            for step in bar:
                warm = (step + 1) / max(1, min(WARM_UP_STEPS, len(steps) // 10))
                cool = (1 - step / len(steps)) / COOLING
                self._step(pool, steps[step], step, rate * min(1, warm, cool))
                if time.monotonic() - saved > CHECKPOINT_SECONDS or step + 1 == len(steps):
                    self._save(checkpoint, step + 1)
                    saved = time.monotonic()

    def _step(
        self, pool: ThreadPoolExecutor, shards: list[list[Draw]], seed: int, rate: float
    ) -> None:
        found = pool.map(lambda draws: [self._gradient(draw, seed) for draw in draws], shards)
        gradients = [gradient for shard in found for gradient in shard]

        @torch.no_grad()
        def update(index: int) -> None:
            parts = [part for g in gradients if (part := g.parts[index]) is not None]
            if parts and index == len(self._weights):
                rows, places = torch.cat([g.rows for g in gradients]).unique(return_inverse=True)
                summed = torch.zeros(len(rows), parts[0].shape[1])
                summed.index_add_(0, places, torch.cat(parts))
                self._rows.step(self._student.table, rows, summed, TABLE_RATE_FACTOR * rate)
            elif parts:
                self._optimizers[index].step(self._weights[index], sum(parts[1:], parts[0]), rate)

        list(pool.map(update, range(len(self._weights), -1, -1)))

    def _gradient(self, draw: Draw, seed: int) -> _Gradient:
        batch = draw.pack.batch(draw.sentences, self._stage.heads)
        numbers, places = batch.words.unique(return_inverse=True)
        own = self._vocabulary.rows[numbers]
        chance = torch.rand(len(numbers), generator=torch.Generator().manual_seed(seed))
        own[chance < HIDING / (HIDING + self._vocabulary.counts[numbers]), : features.WHOLE] = 0
        rows, slots = own.unique(return_inverse=True)
        vectors = self._student.table[rows].requires_grad_()
        words = _sum(vectors, slots) + self._student.transfer(self._student.pretrained[own[:, 0]])
        found = self._stage.outcomes(self._student, _pick(words, places), batch)
        loss = losses.total(found) / (SHARDS * BATCH_WORDS)
        parts = torch.autograd.grad(loss, [*self._weights, vectors], allow_unused=True)
        return _Gradient(parts, rows, found)

    def accuracies(self, draws: list[Draw]) -> dict[str, float]:
        """For each head, the percentage of known labels that it ranks first."""
        right: Counter[str] = Counter()
        total: Counter[str] = Counter()
        table = self._student.folded()
        with torch.no_grad():
            for draw in (draw for draw in draws if draw.pack.heads() & self._stage.heads):
                batch = draw.pack.batch(draw.sentences, self._stage.heads)
                words = table[self._vocabulary.rows[batch.words]].sum(2)
                for name, outcome in self._stage.outcomes(self._student, words, batch).items():
                    right[name] += outcome.right
                    total[name] += outcome.total
        return {name: 100 * right[name] / count for name, count in sorted(total.items()) if count}

    def _states(self) -> list[Tensor]:
        return [self._rows.state, *(optimizer.state for optimizer in self._optimizers)]

    def _save(self, checkpoint: Path, steps: int) -> None:
        partial = checkpoint.with_suffix(".part")
        torch.save((steps, self._student.state_dict(), self._states()), partial)
        partial.replace(checkpoint)

    def _restore(self, checkpoint: Path) -> int:
        steps, weights, states = torch.load(checkpoint, weights_only=True)
        self._student.load_state_dict(weights)
        for own, stored in zip(self._states(), states, strict=True):
            own.copy_(stored)
        return int(steps)


def _is_inner(name: str) -> bool:
    """Whether a weight is a matrix between two layers of units."""
    return "weight" in name and any(part in name for part in ("layers", "hidden", "project"))


def _pick(rows: Tensor, places: Tensor) -> Tensor:
    return rows.index_select(0, places.flatten()).view(*places.shape, -1)


def _sum(rows: Tensor, slots: Tensor) -> Tensor:
    return _pick(rows, slots).sum(1)


def _steps(draws: list[Draw]) -> Iterator[list[list[Draw]]]:
    """Fills each shard of a step with about a batch of words, the emptiest first."""
    shards: list[list[Draw]] = [[] for _ in range(SHARDS)]

    def size(shard: list[Draw]) -> int:
        return sum(draw.words for draw in shard)

    for draw in draws:
        min(shards, key=size).append(draw)
        if min(map(size, shards)) >= 0.7 * BATCH_WORDS:
            yield shards
            shards = [[] for _ in range(SHARDS)]
    if any(shards):
        yield shards
