"""A pretrained encoder with a head for each thing that the corpora know."""

from dataclasses import asdict, dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional
from transformers import BertConfig, BertModel

from lexicat_train.batches import Batch
from lexicat_train.dictionary import GATES
from lexicat_train.examples import ATTACHMENTS, SPANS, UD_RELATIONS
from lexicat_train.inventory import Inventory
from lexicat_train.pieces import BERT, ROBERTA

SHAPES = 19
WORD_WIDTH = 512
ARC_WIDTH = 128
SPAN_WIDTH = 192
# Distances and lengths beyond this are all alike.
REACH = 32
# Of layer normalization. With its positions counted from 0, RoBERTa is otherwise a BERT.
EPSILONS = {BERT: 1e-12, ROBERTA: 1e-5}


@dataclass(frozen=True)
class EncoderSize:
    """The dimensions of an encoder, by the names that `transformers` has for them."""

    vocab_size: int
    hidden_size: int
    intermediate_size: int
    num_hidden_layers: int
    num_attention_heads: int
    max_position_embeddings: int


class Arcs(nn.Module):
    """Scores each place as each word's head: a dot product, and a term for the distance."""

    def __init__(self) -> None:
        super().__init__()
        self.project = nn.Linear(WORD_WIDTH, 2 * ARC_WIDTH)
        # By the head's place less the word's, plus REACH. The last is for the root.
        self.distances = nn.Parameter(torch.zeros(2 * REACH + 2))
        with torch.no_grad():
            self.distances[:-1] = -torch.arange(-REACH, REACH + 1).abs().clamp(min=1).log() * 1.5

    def forward(self, places: Tensor, lengths: Tensor) -> Tensor:
        dependents, heads = self.project(places).chunk(2, dim=-1)
        at = torch.arange(places.shape[1])
        distance = (at[None, :] - at[:, None]).clamp(-REACH, REACH) + REACH
        distance[:, 0] = -1
        scores: Tensor = dependents @ heads.transpose(1, 2) / ARC_WIDTH**0.5
        outside = at[None, None, :] > lengths[:, None, None]
        return (scores + self.distances[distance]).masked_fill(outside, -1e9)


class Spans(nn.Module):
    """Reads a span from the words on both sides of both its ends, and from its length."""

    def __init__(self, inventory: Inventory) -> None:
        super().__init__()
        self.project = nn.Linear(WORD_WIDTH, 4 * SPAN_WIDTH)
        self.lengths = nn.Parameter(torch.zeros(REACH, SPAN_WIDTH))
        # The log odds that the span is a phrase, and then that each unary rule applies to it.
        self.odds = nn.Linear(SPAN_WIDTH, 1 + len(inventory.changes))
        self.category = nn.Linear(SPAN_WIDTH, len(inventory.phrases))
        nn.init.constant_(self.odds.bias, -6)
        nn.init.constant_(self.odds.bias[:1], -2)

    def forward(self, places: Tensor, rows: Tensor, starts: Tensor, ends: Tensor) -> Tensor:
        before, first, last, after = self.project(places).chunk(4, dim=-1)
        opening = (before[:, :-1] + first[:, 1:]).flatten(0, 1)
        closing = (last[:, :-1] + after[:, 1:]).flatten(0, 1)
        offset = rows * (places.shape[1] - 1)
        return functional.relu(
            opening.index_select(0, offset + starts)
            + closing.index_select(0, offset + ends)
            + self.lengths.index_select(0, (ends - starts).clamp(max=REACH) - 1)
        )


class Network(nn.Module):
    """The encoder, a vector for each word, and the heads that read those vectors."""

    def __init__(self, kind: str, size: EncoderSize, inventory: Inventory) -> None:
        super().__init__()
        config = BertConfig(
            **asdict(size),
            layer_norm_eps=EPSILONS[kind],
            hidden_dropout_prob=0,
            attention_probs_dropout_prob=0,
        )
        self.encoder = BertModel(config, add_pooling_layer=False)
        # On a CPU the fused kernel is the slower one for sentences, most of all in 16 bits.
        self.encoder.set_attn_implementation("eager")
        self.encoder.embeddings.word_embeddings.requires_grad_(False)
        self.shapes = nn.Parameter(torch.zeros(SHAPES, size.hidden_size))
        self.word = nn.Linear(2 * size.hidden_size, WORD_WIDTH)
        self.tags = nn.ModuleDict(
            {name: nn.Linear(WORD_WIDTH, _outputs(name, inventory)) for name in inventory.tags}
        )
        self.arcs = nn.ModuleDict({name: Arcs() for name in inventory.trees})
        self.spans = nn.ModuleDict(
            {SPANS: Spans(inventory)} if ATTACHMENTS in inventory.trees else {}
        )

    def forward(self, batch: Batch) -> Tensor:
        """A vector for each place of each sentence."""
        inputs = self.encoder.embeddings.word_embeddings(batch.pieces)
        inputs = inputs + functional.embedding(batch.shapes, self.shapes)
        pieces = self.encoder(inputs_embeds=inputs, attention_mask=batch.mask).last_hidden_state
        rows = torch.arange(len(pieces))[:, None]
        ends = torch.cat([pieces[rows, batch.firsts], pieces[rows, batch.lasts]], dim=-1)
        return functional.gelu(self.word(ends))

    def freeze(self, layers: int) -> None:
        """Leaves the lowest layers, and all below them, out of training. That saves their time."""
        if layers > 0:
            self.shapes.requires_grad_(False)
            self.encoder.embeddings.requires_grad_(False)
            self.encoder.encoder.layer[:layers].requires_grad_(False)

    def take(self, weights: dict[str, Tensor]) -> None:
        """Takes another network's weights. A head that has gained labels keeps the old ones'."""
        with torch.no_grad():
            for name, own in self.named_parameters():
                if name in weights:
                    parts = 2 if UD_RELATIONS in name else 1
                    for new, old in zip(own.chunk(parts), weights[name].chunk(parts), strict=True):
                        new[: len(old)] = old
                        if name.endswith("bias"):
                            new[len(old) :] = old.min()


def _outputs(head: str, inventory: Inventory) -> int:
    labels = len(inventory.tags[head])
    if head == UD_RELATIONS:
        # A relation's score is a sum: the word gives one half of the outputs, its head the other.
        return 2 * labels
    return labels + (GATES if head in inventory.dictionaries else 0)
