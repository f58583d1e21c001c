"""Fits a network to batches, and stops and resumes without changing the result."""

import copy
import time
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn
from tqdm import tqdm

from lexicat_train import losses
from lexicat_train.batches import Batcher
from lexicat_train.examples import CCG, Example
from lexicat_train.network import Network

# A step sums the gradients of so many batches. Each has a thread to itself, which is faster than
# sharing every product among the cores, and suffers less when something else is running.
SHARDS = 2
BATCH_PIECES = 640
HEAD_RATE_FACTOR = 10
WARM_UP_STEPS = 100
CHECKPOINT_SECONDS = 240


@dataclass(frozen=True)
class Schedule:
    """The encoder's learning rate goes in a straight line from `first` to `last`."""

    first: float
    last: float
    steps: int

    def rate(self, step: int) -> float:
        warm = min(1.0, (step + 1) / max(1, min(WARM_UP_STEPS, self.steps // 10)))
        return warm * (self.first + (self.last - self.first) * step / self.steps)


class Trainer:
    """AdamW with clipped gradients. Each shard also updates its own share of the weights.

    Where the processor multiplies in 16 bits, the gradients come from a 16-bit copy of the
    network. The weights themselves stay in 32 bits, which small updates need.
    """

    def __init__(self, network: Network, batcher: Batcher) -> None:
        self._network = network
        self._batcher = batcher
        self._weights = [p for p in network.parameters() if p.requires_grad]
        halved = any(map(torch.cpu.get_capabilities().get, ("avx512_bf16", "amx_bf16")))
        self._working = copy.deepcopy(network).bfloat16() if halved else network
        self._copies = [p for p in self._working.parameters() if p.requires_grad]
        self._encoder = {id(p) for p in network.encoder.parameters()}
        self._shares: list[list[int]] = [[] for _ in range(SHARDS)]
        for index in sorted(range(len(self._weights)), key=lambda i: -self._weights[i].numel()):
            min(self._shares, key=lambda s: sum(self._weights[i].numel() for i in s)).append(index)
        self._optimizers = [self._optimizer([self._weights[i] for i in s]) for s in self._shares]
        self._right: Counter[str] = Counter()
        self._total: Counter[str] = Counter()

    def _optimizer(self, weights: list[nn.Parameter]) -> torch.optim.AdamW:
        groups = [
            {"params": [p for p in weights if id(p) in self._encoder], "factor": 1},
            {
                "params": [p for p in weights if id(p) not in self._encoder],
                "factor": HEAD_RATE_FACTOR,
            },
        ]
        return torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)

    def fit(self, batches: list[list[Example]], schedule: Schedule, checkpoint: Path) -> None:
        """Goes on from the checkpoint if there is one, and leaves the last step's there."""
        done = self._restore(checkpoint) if checkpoint.exists() else 0
        saved = time.monotonic()
        steps = range(done, schedule.steps)
        bar = tqdm(steps, "training", schedule.steps, initial=done, unit="step", mininterval=10)
        with ThreadPoolExecutor(SHARDS) as pool:
            for step in bar:
                self._step(pool, batches[step * SHARDS : (step + 1) * SHARDS], schedule.rate(step))
                if (step + 1) % 100 == 0:
                    shown = sorted(self._total, key=lambda name: (name != CCG, name))
                    bar.set_postfix_str(" ".join(map(self._accuracy, shown)), refresh=False)
                    self._right.clear()
                    self._total.clear()
                if time.monotonic() - saved > CHECKPOINT_SECONDS or step + 1 == schedule.steps:
                    self._save(checkpoint, step + 1)
                    saved = time.monotonic()

    def _accuracy(self, head: str) -> str:
        return f"{head} {100 * self._right[head] / max(1, self._total[head]):.1f}"

    def _step(self, pool: ThreadPoolExecutor, shards: list[list[Example]], rate: float) -> None:
        results = list(pool.map(self._gradient, shards))
        for _, found in results:
            self._right.update({name: outcome.right for name, outcome in found.items()})
            self._total.update({name: outcome.total for name, outcome in found.items()})

        def gather(share: list[int]) -> float:
            squares = 0.0
            for index in share:
                parts = [part for all_, _ in results if (part := all_[index]) is not None]
                if parts:
                    for part in parts[1:]:
                        parts[0].add_(part)
                    self._weights[index].grad = whole = parts[0].float()
                    squares += float(whole.flatten() @ whole.flatten())
            return squares

        norm = sum(pool.map(gather, self._shares)) ** 0.5

        def update(optimizer: torch.optim.AdamW, share: list[int]) -> None:
            for group in optimizer.param_groups:
                group["lr"] = rate * group["factor"]
                for weight in group["params"]:
                    if norm > 1 and weight.grad is not None:
                        weight.grad.mul_(1 / norm)
            optimizer.step()
            optimizer.zero_grad()
            if self._working is not self._network:
                with torch.no_grad():
                    for index in share:
                        self._copies[index].copy_(self._weights[index])

        list(pool.map(update, self._optimizers, self._shares))

    def _gradient(
        self, examples: list[Example]
    ) -> tuple[Sequence[Tensor | None], dict[str, losses.Outcome]]:
        found = losses.outcomes(self._working, self._batcher.batch(examples, training=True))
        loss = losses.total(found) / (SHARDS * BATCH_PIECES)
        return torch.autograd.grad(loss, self._copies, allow_unused=True), found

    def _save(self, checkpoint: Path, steps: int) -> None:
        partial = checkpoint.with_suffix(".part")
        optimizers = [optimizer.state_dict() for optimizer in self._optimizers]
        torch.save((steps, self._network.state_dict(), optimizers), partial)
        partial.replace(checkpoint)

    def _restore(self, checkpoint: Path) -> int:
        steps, weights, optimizers = torch.load(checkpoint, weights_only=True)
        self._network.load_state_dict(weights)
        self._working.load_state_dict(weights)
        for optimizer, state in zip(self._optimizers, optimizers, strict=True):
            optimizer.load_state_dict(state)
        return int(steps)


def accuracies(
    network: Network, batcher: Batcher, batches: list[list[Example]]
) -> dict[str, float]:
    """For each head, the percentage of known labels that it ranks first, without any search."""

    def judge(examples: list[Example]) -> dict[str, losses.Outcome]:
        with torch.no_grad():
            return losses.outcomes(network, batcher.batch(examples, training=False))

    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    with ThreadPoolExecutor(SHARDS) as pool:
        for found in pool.map(judge, batches):
            right.update({name: outcome.right for name, outcome in found.items()})
            total.update({name: outcome.total for name, outcome in found.items()})
    return {name: 100 * right[name] / count for name, count in sorted(total.items()) if count}
