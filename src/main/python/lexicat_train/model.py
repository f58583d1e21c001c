"""A network's weights, with all that is needed to use them or to go on from them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import torch
from torch import Tensor
from transformers import AutoConfig, AutoTokenizer, BertModel, logging

from lexicat_train.batches import WINDOW
from lexicat_train.errors import UserError
from lexicat_train.inventory import Inventory
from lexicat_train.network import EncoderSize, Network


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
    """`weights` are keyed by the names of the network's parameters, and may lack some."""

    size: EncoderSize
    vocabulary: list[str]
    inventory: Inventory
    weights: dict[str, Tensor]
    search: Search

    def network(self) -> Network:
        network = Network(self.size, self.inventory)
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
    return replace(last, weights={name: total / len(stages) for name, total in sums.items()})


def pretrained(name: str) -> Model:
    """An encoder from Hugging Face or from a folder, without heads."""
    # Loading reports the pooler, which no head uses.
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    try:
        config = AutoConfig.from_pretrained(name)
        tokenizer = AutoTokenizer.from_pretrained(name)
    except (OSError, ValueError) as error:
        raise UserError(f"{name}: cannot load this encoder ({error})") from error
    if (
        config.model_type != "bert"
        or config.hidden_act != "gelu"
        or config.max_position_embeddings < WINDOW
        or tokenizer.tokenize("A") != tokenizer.tokenize("a")
    ):
        raise UserError(f"{name}: not an uncased BERT encoder; give one like intfloat/e5-small-v2")
    encoder = BertModel.from_pretrained(name, add_pooling_layer=False)
    return Model(
        EncoderSize(**{field.name: getattr(config, field.name) for field in fields(EncoderSize)}),
        tokenizer.convert_ids_to_tokens(list(range(len(tokenizer)))),
        Inventory(),
        {f"encoder.{key}": value.detach() for key, value in encoder.named_parameters()},
        Search(),
    )
