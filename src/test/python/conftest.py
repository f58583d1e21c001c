"""A tiny encoder and a tiny treebank, on which a whole run takes seconds."""

import itertools
import os
from pathlib import Path

import pytest
import torch
from transformers import BertConfig, BertModel, BertTokenizer

from lexicat_train import cli
from lexicat_train.corpora import find_lexicat

NOUNS = ["goat", "cook", "sailor", "child"]
VERBS = ["saw", "fed", "found"]
UD = (
    "1\tgoat\tgoat\tNOUN\tNN\tNumber=Sing\t2\tnsubj\t_\t_\n"
    "2\tfed\tfeed\tVERB\tVBD\t_\t0\troot\t_\t_\n\n"
)


@pytest.fixture(scope="session")
def lexicat() -> str:
    return find_lexicat(os.environ.get("LEXICAT"))


@pytest.fixture(scope="session")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Holds `encoder`, `trees`, `ud` and `erg`."""
    made = tmp_path_factory.mktemp("data")
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "the", ".", "##s", *NOUNS, *VERBS]
    torch.manual_seed(1)
    size = {"hidden_size": 32, "intermediate_size": 64, "num_attention_heads": 2}
    config = BertConfig(vocab_size=len(pieces), num_hidden_layers=2, **size)
    BertModel(config).save_pretrained(made / "encoder")
    BertTokenizer({piece: i for i, piece in enumerate(pieces)}).save_pretrained(made / "encoder")
    (made / "trees").write_text(
        "".join(
            f"( (S (NP-SBJ (DT The) (NN {subject})) (VP (VBD {verb}) (NP {object_})) (. .)) )\n"
            for subject, verb, noun in itertools.product(NOUNS, VERBS, NOUNS)
            for object_ in (f"(DT the) (NN {noun})", f"(NNS {noun}s)")
        )
    )
    (made / "ud").write_text(UD * 10)
    (made / "erg").write_text("goat\tn_-_c_le\nfed\tv_np_le\n\n" * 10)
    return made


@pytest.fixture(scope="session")
def arguments(folder: Path, lexicat: str) -> list[str]:
    """All but the output."""
    paths = {name: folder / name for name in ("encoder", "trees", "ud", "erg", "work")}
    named = [text for name, path in paths.items() for text in (f"--{name}", str(path))]
    return [*named, "--lexicat", lexicat, "--passes", "60", "--rate", "0.001", "--blank", "0.02"]


@pytest.fixture(scope="session")
def trained(folder: Path, arguments: list[str]) -> Path:
    cli.main([*arguments, "-o", str(folder / "first.model")])
    return folder / "first.model"
