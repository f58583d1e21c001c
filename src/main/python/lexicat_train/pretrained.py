"""Takes an encoder from Hugging Face or from a folder."""

import json
from dataclasses import fields, replace

from transformers import AutoConfig, AutoModel, AutoTokenizer, logging

from lexicat_train import graphs
from lexicat_train.batches import WINDOW
from lexicat_train.errors import UserError
from lexicat_train.inventory import Inventory
from lexicat_train.model import Model, Search
from lexicat_train.network import EncoderSize
from lexicat_train.pieces import BERT, ROBERTA, Vocabulary


def load(name: str, layers: int | None) -> Model:
    """The encoder's lowest `layers`, or all of them, without heads."""
    # Loading reports the pooler, which no head uses.
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    try:
        config = AutoConfig.from_pretrained(name)
        tokenizer = AutoTokenizer.from_pretrained(name)
    except (OSError, ValueError) as error:
        raise UserError(f"{name}: cannot load this encoder ({error})") from error
    kind = config.model_type
    uncased = tokenizer.tokenize("A") == tokenizer.tokenize("a")
    if (
        not (kind == ROBERTA or (kind == BERT and uncased))
        or config.hidden_act != "gelu"
        or config.max_position_embeddings < WINDOW
    ):
        raise UserError(
            f"{name}: neither RoBERTa nor an uncased BERT; give an encoder of either kind"
        )
    if layers is not None:
        if not 1 <= layers <= config.num_hidden_layers:
            raise UserError(f"--layers takes 1 to {config.num_hidden_layers}, the encoder's layers")
        config.num_hidden_layers = layers
    encoder = AutoModel.from_pretrained(name, config=config, add_pooling_layer=False)
    weights = {f"encoder.{key}": value.detach() for key, value in encoder.named_parameters()}
    # These never learn, so the layers above are trained on the very numbers that the file holds.
    steps, scale = graphs.embedding_steps(weights[graphs.WORD_EMBEDDINGS])
    weights[graphs.WORD_EMBEDDINGS] = steps * scale[:, None]
    if kind == ROBERTA:
        weights[graphs.POSITIONS] = weights[graphs.POSITIONS][config.pad_token_id + 1 :]
    size = EncoderSize(**{f.name: getattr(config, f.name) for f in fields(EncoderSize)})
    merges = json.loads(tokenizer.backend_tokenizer.to_str())["model"].get("merges", [])
    pieces = tokenizer.convert_ids_to_tokens(list(range(len(tokenizer))))
    return Model(
        replace(size, max_position_embeddings=len(weights[graphs.POSITIONS])),
        Vocabulary(kind, pieces, [(left, right) for left, right in merges]),
        Inventory(),
        weights,
        Search(),
    )
