"""From the command's options to what Java makes of its model."""

import json
import random
import subprocess
from pathlib import Path

import onnxruntime
import pytest
import torch
from tokenizers import pre_tokenizers
from transformers import RobertaConfig, RobertaModel, RobertaTokenizer

from lexicat_train import cli, graphs, model_file, network, pretrained, training
from lexicat_train.batches import Batcher, blank
from lexicat_train.corpora import CHECKOUT
from lexicat_train.dictionary import scores
from lexicat_train.examples import CCG, ERG, Example
from lexicat_train.pieces import Pieces


def run(lexicat: str, text: str, *arguments: str) -> str:
    command = [lexicat, *arguments]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def test_java_parses_with_the_model(trained: Path, lexicat: str) -> None:
    found = run(lexicat, "The cook fed goats.", "parse", "--model", str(trained), "--to", "deps")
    assert "fed_3 (S[dcl]\\NP)/NP 1 cook_2" in found
    assert "fed_3 (S[dcl]\\NP)/NP 2 goats_4" in found


def test_java_gives_the_probabilities_that_torch_gives(lexicat: str) -> None:
    words, shapes = (
        ["Fruit", "flies", "like", "overripe", "IL-2", "in", "May"],
        [1, 0, 0, 0, 7, 0, 1],
    )
    model = model_file.load(CHECKOUT / "models" / "accurate.model")
    labels = model.inventory.tags[CCG]
    example = Example(words, shapes, {CCG: labels[:1] * len(words)}, {}, None)
    batch = Batcher(model.vocabulary, model.inventory).batch([example], training=False)
    network = model.network()
    with torch.no_grad():
        outputs = network.tags[CCG](network(batch)[0, 1:-1])
    expected = scores(outputs, batch.counts[CCG]).softmax(-1)

    options = ("--model", "accurate", "--from", "tokens", "--to", "json", "--policy", "best:3")
    sentence = json.loads(run(lexicat, " ".join(words), "tag", *options))

    for token, row in zip(sentence["tokens"], expected, strict=True):
        for tag in token["supertags"]:
            # Java also rounds each layer's inputs to 8 bits.
            own = row[labels.index(tag["tag"])].item()
            assert tag["probability"] == pytest.approx(own, abs=0.1)


def test_the_lower_layers_of_roberta_give_what_they_give_in_transformers(
    folder: Path, lexicat: str, tmp_path: Path
) -> None:
    letters = sorted(pre_tokenizers.ByteLevel.alphabet())
    pieces = ["<s>", "<pad>", "</s>", "<unk>", *letters, "Ġc", "oo", "<mask>"]
    vocabulary = {piece: i for i, piece in enumerate(pieces)}
    RobertaTokenizer(vocabulary, [("Ġ", "c"), ("o", "o")]).save_pretrained(tmp_path)
    torch.manual_seed(1)
    size = {"hidden_size": 32, "intermediate_size": 64, "num_attention_heads": 2}
    config = RobertaConfig(
        vocab_size=len(pieces),
        num_hidden_layers=3,
        max_position_embeddings=514,
        layer_norm_eps=1e-5,
        **size,
    )
    original = RobertaModel(config).eval()
    original.save_pretrained(tmp_path)

    model = pretrained.load(str(tmp_path), 2)
    cook = Pieces(model.vocabulary).of("cook")
    assert [pieces[number] for number in cook] == ["Ġc", "oo", "k"]
    numbers = torch.tensor([[0, *cook, 2]])
    expected = original(numbers, output_hidden_states=True).hidden_states[2]
    # The table of pieces is rounded.
    assert torch.allclose(model.network().encoder(numbers).last_hidden_state, expected, atol=0.1)

    output = tmp_path / "model"
    options = [
        "--trees",
        str(folder / "trees"),
        "--lexicat",
        lexicat,
        "--work",
        str(folder / "work"),
    ]
    cli.main(
        [
            *options,
            "--encoder",
            str(tmp_path),
            "--layers",
            "1",
            "--passes",
            "30",
            "--rate",
            "0.002",
            "-o",
            str(output),
        ]
    )
    assert model_file.load(output).vocabulary == model.vocabulary
    found = run(lexicat, "The cook fed goats.", "parse", "--model", str(output), "--to", "deps")
    assert "fed_3 (S[dcl]\\NP)/NP 2 goats_4" in found


def test_a_sentence_has_the_same_outputs_beside_any_other(trained: Path) -> None:
    weights = model_file.load(trained).weights
    head = onnxruntime.InferenceSession(graphs.linear(weights, f"tags.{CCG}"))
    rows = torch.rand(4, network.WORD_WIDTH, generator=torch.Generator().manual_seed(1))
    alone, beside = (
        head.run(None, {"input": x.numpy()})[0] for x in (rows, torch.cat([rows, 9 * rows]))
    )
    assert (alone == beside[:4]).all()


def test_a_network_of_version_1_can_be_written_again(lexicat: str, tmp_path: Path) -> None:
    stored = CHECKOUT / "src/test/resources/release-2"
    cli.main(["--from", str(stored / "network.model"), "-o", str(tmp_path / "m")])

    text = "The cook found the old key. The baker has lost a saw in the barn."
    found = run(lexicat, text, "parse", "--model", str(tmp_path / "m"), "--to", "auto")
    assert found == (stored / "network.auto").read_text()


def test_a_stopped_run_resumes_to_the_same_file(
    trained: Path, arguments: list[str], tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    for checkpoint in (trained.parent / "work").glob("checkpoint-*"):
        checkpoint.unlink()
    rates = training.Schedule.rate
    steps: list[int] = []

    def stop_once(schedule: training.Schedule, step: int) -> float:
        steps.append(step)
        if len(steps) == 6:
            raise KeyboardInterrupt
        return rates(schedule, step)

    monkeypatch.setattr(training, "CHECKPOINT_SECONDS", 0)
    monkeypatch.setattr(training.Schedule, "rate", stop_once)
    command = [*arguments, "-o", str(tmp_path / "again.model")]
    with pytest.raises(SystemExit, match="run the same command again"):
        cli.main(command)
    cli.main(command)

    assert steps[:8] == [0, 1, 2, 3, 4, 5, 5, 6]
    assert (tmp_path / "again.model").read_bytes() == trained.read_bytes()


def test_going_on_from_a_model_adds_labels_and_keeps_its_heads(
    trained: Path, lexicat: str, tmp_path: Path
) -> None:
    (tmp_path / "erg").write_text("the\td_-_the_le\ngoat\tn_-_c_le\n\n")
    output = tmp_path / "more.model"
    options = ["--erg", str(tmp_path / "erg"), "--lexicat", lexicat, "--freeze", "1"]
    cli.main(["--from", str(trained), *options, "-o", str(output)])

    before, after = model_file.load(trained).inventory, model_file.load(output).inventory
    assert after.tags[ERG] == [*before.tags[ERG], "d_-_the_le"]
    assert after.tags[CCG] == before.tags[CCG]
    assert after.rules == before.rules


def test_the_manuals_command_trains_a_model_that_parses(
    trained: Path, folder: Path, lexicat: str, tmp_path: Path
) -> None:
    page = (CHECKOUT / "docs/networks.md").read_text().splitlines()
    (command,) = (line.split() for line in page if line.startswith("lexicat-train "))
    output = str(tmp_path / "my.model")
    here = {
        "my-treebank": str(folder / "trees"),
        "models/accurate.model": str(trained),
        "bin/lexicat": lexicat,
        "my.model": output,
    }
    cli.main([here.get(word, word) for word in command[1:]])

    dependencies = run(lexicat, "The cook fed the goat.", "parse", "--model", output, "--to=deps")
    assert "fed_3 (S[dcl]\\NP)/NP 2 goat_5" in dependencies


def test_stages_are_averaged_and_strangers_refused(
    trained: Path, lexicat: str, tmp_path: Path
) -> None:
    (tmp_path / "erg").write_text("the\td_-_the_le\n\n")
    later, mean = tmp_path / "later.model", tmp_path / "mean.model"
    options = ["--erg", str(tmp_path / "erg"), "--lexicat", lexicat, "--rate", "0.01"]
    cli.main(["--from", str(trained), *options, "-o", str(later)])
    cli.main(["--from", str(trained), "--from", str(later), "-o", str(mean)])

    first, second, both = (model_file.load(m).weights["word.bias"] for m in (trained, later, mean))
    assert not torch.allclose(first, second)
    assert torch.allclose(both, (first + second) / 2)
    with pytest.raises(SystemExit, match="cannot average"):
        cli.main(["--from", str(later), "--from", str(trained), "-o", str(mean)])


def test_a_blanked_word_keeps_its_shape_and_label_and_no_trace_of_its_text(trained: Path) -> None:
    model = model_file.load(trained)
    example = Example(["goat"] * 200, [1] * 200, {CCG: ["N"] * 200}, {}, None)
    batcher = Batcher(model.vocabulary, model.inventory)
    whole = batcher.batch([example], training=True)
    blanked = batcher.batch([blank(example, 0.25, random.Random(1))], training=True)

    hidden = blanked.pieces[0, 1:-1] == model.vocabulary.pieces.index("[UNK]")
    assert 30 < hidden.sum() < 70
    assert torch.equal(blanked.counts[CCG].sum(dim=1) == 0, hidden)
    assert torch.equal(blanked.shapes, whole.shapes)
    assert torch.equal(blanked.tags[CCG], whole.tags[CCG])


def test_a_search_setting_alone_leaves_the_weights(trained: Path, tmp_path: Path) -> None:
    cli.main(["--from", str(trained), "--forest-beam", "0.5", "-o", str(tmp_path / "m")])

    before, after = model_file.load(trained), model_file.load(tmp_path / "m")
    assert after.search.forest_beam == 0.5
    assert all(torch.allclose(after.weights[name], w) for name, w in before.weights.items())


def test_bad_input_is_named(trained: Path, lexicat: str, tmp_path: Path) -> None:
    output = ["-o", str(tmp_path / "m")]
    (tmp_path / "cut").write_bytes(trained.read_bytes()[:-1])
    with pytest.raises(SystemExit, match="cut: the model is damaged"):
        cli.main(["--from", str(tmp_path / "cut"), *output])
    with pytest.raises(SystemExit, match="absent: no such file"):
        cli.main(["--from", str(trained), "--trees", "absent", "--lexicat", lexicat, *output])
    with pytest.raises(SystemExit, match="--freeze takes 0 to 2"):
        cli.main(["--from", str(trained), "--freeze", "3", *output])


@pytest.mark.parametrize(
    "option",
    ["--temperature=0", "--forest-beam=2", "--levels=many", "--levels=0.001,0.1", "--blank=1"],
)
def test_a_value_out_of_range_is_refused_before_training(
    option: str, capsys: pytest.CaptureFixture[str]
) -> None:
    with pytest.raises(SystemExit):
        cli.main(["--trees", "any", option, "-o", "any.model"])
    assert option.partition("=")[0] + " takes" in capsys.readouterr().err
