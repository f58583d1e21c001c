"""Fixed ranges for rounding each layer's inputs to 8 bits.

With them a sentence's result does not depend on what else goes through the same call.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import torch
from torch import Tensor, nn

from lexicat_train.batches import Batcher
from lexicat_train.examples import Example
from lexicat_train.network import Network

# Among a model's weights, a layer's name and this hold the least and the greatest of each input.
RANGE = ".range"
# What every head reads.
PLACES = "places"
# So many training sentences are measured.
SAMPLE = 400
# Layers with these names read what their `query` reads.
_TWINS = (".key", ".value")


def measure(network: Network, batcher: Batcher, examples: Sequence[Example]) -> dict[str, Tensor]:
    """The ranges of the encoder's layers and of the heads. Sentences go alone, without padding."""
    found: dict[str, Tensor] = {}

    def note(name: str, _: nn.Module, inputs: tuple[Tensor, ...]) -> None:
        rows = inputs[0].flatten(0, -2)
        rows = torch.cat([rows, found.get(name + RANGE, torch.zeros_like(rows[:1]))])
        found[name + RANGE] = torch.stack(rows.aminmax(dim=0))

    hooks = [
        layer.register_forward_pre_hook(partial(note, name))
        for name, layer in network.named_modules()
        if isinstance(layer, nn.Linear) and not name.endswith(_TWINS)
    ]
    with torch.no_grad():
        for example in examples:
            note(PLACES, network, (network(batcher.batch([example], training=False)),))
    for hook in hooks:
        hook.remove()
    return found


@dataclass(frozen=True)
class Rounding:
    """An input times its `gain` becomes a byte, where `zero` is 0 and each `step` adds 1."""

    gain: Tensor
    step: Tensor
    zero: Tensor


def rounding(limits: Tensor) -> Rounding:
    """Moves half of each input's size into the weights (Xiao et al. 2023, SmoothQuant).

    A few of RoBERTa's units are a hundred times as large as the rest, and would otherwise leave
    those no steps.
    """
    size = limits.abs().amax(dim=0)
    gain = size.clamp(min=float(size.median()) + 1e-6).rsqrt()
    low, high = (limits * gain).aminmax()
    step = (high - low).clamp(min=1e-6) / 255
    return Rounding(gain, step, (-low / step).round().to(torch.uint8))
