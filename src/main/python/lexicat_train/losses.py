"""What each head gets wrong on a batch."""

from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional

from lexicat_train import dictionary
from lexicat_train.batches import IGNORED, Batch
from lexicat_train.examples import (
    FUNCTIONS,
    LTAG,
    POS,
    SPANS,
    UD_FEATURES,
    UD_HEADS,
    UD_RELATIONS,
    UPOS,
)
from lexicat_train.network import Network, Spans

PHRASES = "phrases"

# How much a head's loss counts, where that is not 1.
WEIGHTS = {
    POS: 0.5,
    LTAG: 0.5,
    FUNCTIONS: 0.8,
    UPOS: 0.3,
    UD_FEATURES: 0.3,
    UD_HEADS: 0.7,
    UD_RELATIONS: 0.5,
    SPANS: 0.5,
    PHRASES: 0.3,
}


@dataclass(frozen=True)
class Outcome:
    """One head's summed loss, and how many of its choices were right."""

    loss: Tensor
    right: int
    total: int


def outcomes(network: Network, batch: Batch) -> dict[str, Outcome]:
    places: Tensor = network(batch)
    found = {}
    for name, gold in batch.tags.items():
        rows, words = (gold != IGNORED).nonzero(as_tuple=True)
        scores = network.tags[name](places[rows, words])
        if name in batch.counts:
            scores = dictionary.scores(scores, batch.counts[name])
        elif name == UD_RELATIONS:
            above = network.tags[name](places[rows, batch.heads[UD_HEADS][rows, words]])
            scores = scores.chunk(2, dim=-1)[0] + above.chunk(2, dim=-1)[1]
        found[name] = _choice(scores, gold[rows, words])
    for name, gold in batch.heads.items():
        known = gold != IGNORED
        found[name] = _choice(network.arcs[name](places, batch.lengths)[known], gold[known])
    for spans in network.spans.values():
        if isinstance(spans, Spans) and batch.parsed.any():
            found |= _of_spans(spans, places, batch)
    return found


def total(found: dict[str, Outcome]) -> Tensor:
    return torch.stack([WEIGHTS.get(name, 1) * o.loss for name, o in found.items()]).sum()


def _choice(scores: Tensor, gold: Tensor) -> Outcome:
    loss = functional.cross_entropy(scores.float(), gold, reduction="sum")
    return Outcome(loss, int((scores.argmax(-1) == gold).sum()), len(gold))


def _of_spans(spans: Spans, places: Tensor, batch: Batch) -> dict[str, Outcome]:
    at = torch.arange(places.shape[1])
    limits = (batch.lengths * batch.parsed)[:, None, None]
    possible = (at[None, :, None] < at[None, None, :]) & (at[None, None, :] <= limits)
    numbers = possible.flatten().cumsum(0).view(possible.shape) - 1
    vectors = spans(places, *possible.nonzero(as_tuple=True))
    odds = spans.odds(vectors).float()
    phrases = numbers[batch.phrases[:, 0], batch.phrases[:, 1], batch.phrases[:, 2]]
    changes = numbers[batch.changes[:, 0], batch.changes[:, 1], batch.changes[:, 2]]
    gold = torch.zeros_like(odds)
    gold[phrases, 0] = 1
    gold[changes, 1 + batch.changes[:, 3]] = 1
    loss = functional.binary_cross_entropy_with_logits(odds, gold, reduction="sum")
    return {
        SPANS: Outcome(loss, int((odds[phrases, 0] > 0).sum()), len(phrases)),
        PHRASES: _choice(spans.category(vectors[phrases]), batch.phrases[:, 3]),
    }
