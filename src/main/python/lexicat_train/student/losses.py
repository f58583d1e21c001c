"""What each of a student's heads gets wrong on a batch."""

import torch
from torch import Tensor
from torch.nn import functional

from lexicat_train.examples import ATTACHMENTS, POS, SPANS, UD_HEADS, UD_RELATIONS
from lexicat_train.losses import Outcome
from lexicat_train.student.network import Spans, Student
from lexicat_train.student.packs import Batch, Target

# How much a head's loss counts, where that is not 1.
WEIGHTS = {POS: 0.4, SPANS: 0.3}
# Longer spans are too many to learn from in every batch, and attachments decide them.
LONGEST_SPAN = 48


def of_parsing(student: Student, words: Tensor, batch: Batch) -> dict[str, Outcome]:
    network = student.parsing
    places = functional.relu(network.hidden(network(words)))
    found = {
        name: _choice(layer(places[1:-1]), batch.targets[name])
        for name, layer in network.tags.items()
        if name in batch.targets
    }
    if ATTACHMENTS in batch.targets:
        found[ATTACHMENTS] = _choice(network.arcs(places), batch.targets[ATTACHMENTS])
        found[SPANS] = _of_spans(network.spans, places, batch)
    return found


def of_others(student: Student, words: Tensor, batch: Batch) -> dict[str, Outcome]:
    with torch.no_grad():
        states = student.parsing(words)
    places = student.others(states, words.detach(), student.parsing.ends.detach())
    found = {}
    for name, target in batch.targets.items():
        if name in student.others.arcs:
            scores = student.others.arcs[name](places)
        elif name == UD_RELATIONS:
            own, above = student.others.tags[name](places).chunk(2, dim=-1)
            heads = batch.targets[UD_HEADS].labels[..., :1].expand_as(own[1:-1])
            scores = own[1:-1] + above.gather(0, heads)
        else:
            scores = student.others.tags[name](places[1:-1])
        found[name] = _choice(scores, target)
    return found


def total(found: dict[str, Outcome]) -> Tensor:
    return torch.stack([WEIGHTS.get(name, 1) * o.loss for name, o in found.items()]).sum()


def _choice(scores: Tensor, target: Target) -> Outcome:
    """A word counts as right if its first label scores highest."""
    picked = functional.log_softmax(scores, dim=-1).gather(-1, target.labels)
    right = scores.detach().gather(-1, target.labels[..., :1])[..., 0] == scores.detach().amax(-1)
    known = target.weights[..., 0] > 0
    return Outcome(-(picked * target.weights).sum(), int((right & known).sum()), int(known.sum()))


def _of_spans(spans: Spans, places: Tensor, batch: Batch) -> Outcome:
    at = torch.arange(len(places) - 1)
    lengths = at[None, :] - at[:, None]
    possible = (lengths > 0) & ((lengths <= LONGEST_SPAN) | (lengths >= len(at) - 3))
    numbers = possible.flatten().cumsum(0).view(possible.shape) - 1
    starts, ends = possible.nonzero(as_tuple=True)
    vectors = spans(places, starts, ends)

    def found(rows: Tensor) -> tuple[Tensor, ...]:
        rows = rows[possible[rows[:, 1], rows[:, 2]]]
        return numbers[rows[:, 1], rows[:, 2]], rows[:, 0], *rows[:, 3:].unbind(1)

    odds = vectors @ spans.odds.weight[0] + spans.odds.bias[0]
    phrases = torch.zeros_like(odds)
    phrases[found(batch.phrases)] = 1
    changes = torch.zeros(*odds.shape, len(spans.odds.bias) - 1, dtype=torch.bool)
    changes[found(batch.changes)] = True
    whole = (phrases > 0) | (ends - starts == 1)[:, None]
    loss = functional.binary_cross_entropy_with_logits(odds, phrases, reduction="sum")
    loss = loss + functional.binary_cross_entropy_with_logits(
        spans.odds(vectors[whole])[:, 1:], changes[whole].float(), reduction="sum"
    )
    return Outcome(loss, int(((odds > 0) & (phrases > 0)).sum()), int(phrases.sum()))
