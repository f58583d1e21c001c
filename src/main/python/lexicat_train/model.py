"""A network's weights, with all that is needed to use them or to go on from them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import torch
from torch import Tensor

from lexicat_train.errors import UserError
from lexicat_train.inventory import Inventory
from lexicat_train.network import EncoderSize, Network
from lexicat_train.pieces import Vocabulary


@dataclass(frozen=True)
class Search:
    """How the chart searches with a model, and how much each head's score counts there."""

    levels: str = "0.0003,0.00001,0.000001"
    forest_beam: float = 0.00005
    attachment_weight: float = 0.5
    span_weight: float = 0.3
    phrase_weight: float = 0.15
    change_weight: float = 0.2
    rare_rule_cost: float = 1.0
    fragment_cost: float = 2.0
    temperature: float = 3.1


@dataclass(frozen=True)
class Model:
    """`weights` are keyed by the names of the network's parameters, and may lack some.

    After training they also hold the `ranges` of the layers' inputs.
    """

    size: EncoderSize
    vocabulary: Vocabulary
    inventory: Inventory
    weights: dict[str, Tensor]
    search: Search
    language: str = "en"

    def network(self) -> Network:
        network = Network(self.vocabulary.kind, self.size, self.inventory)
        network.take(self.weights)
        return network


def average(stages: Sequence[Model]) -> Model:
    """The last model with the mean of all their weights (Izmailov et al. 2018).

    Each must have gone on from the one before. A label that an earlier stage lacks takes its
    weights there from the last.
    """
    last = stages[-1]
    if any(s.size != last.size or not last.inventory.extends(s.inventory) for s in stages):
        raise UserError("cannot average these models; give stages of one training, in their order")
    network = last.network()
    sums = {name: torch.zeros_like(weight) for name, weight in network.named_parameters()}
    for stage in stages:
        network.take(last.weights)
        network.take(stage.weights)
        for name, weight in network.named_parameters():
            sums[name] += weight.detach()
    means = {name: total / len(stages) for name, total in sums.items()}
    return replace(last, weights=last.weights | means)
