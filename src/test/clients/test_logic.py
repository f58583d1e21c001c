"""Other tools read the formulas: NLTK, and the prover E."""

import json
import shutil
import subprocess

import pytest
import requests
from nltk.sem.drt import DrtExpression
from nltk.sem.logic import Expression

TEXT = """Every potter who owns a kiln fires it. Zoë's 3 cats (all grey) & I can't exist.
Some say that x = y, or not. If it rains, nobody walks more slowly than Lee. Go! ???"""


def lines(address: str, to: str) -> list[str]:
    return requests.post(f"{address}parse?to={to}", TEXT.encode()).text.splitlines()


def test_nltk_reads_boxes_and_formulas(address: str) -> None:
    boxes, formulas = lines(address, "drs"), lines(address, "fol")
    assert len(boxes) == len(formulas) >= 5
    assert all(not DrtExpression.fromstring(box).free() for box in boxes)
    assert all(not Expression.fromstring(formula).free() for formula in formulas)


@pytest.mark.skipif(not shutil.which("eprover"), reason="needs the prover E")
@pytest.mark.parametrize(
    ("hypothesis", "label", "status"),
    [
        ("An animal barked.", "entailment", "Theorem"),
        ("No animal barked.", "contradiction", "Unsatisfiable"),
        ("A cat barked.", "neutral", "CounterSatisfiable"),
    ],
)
def test_another_prover_agrees(address: str, hypothesis: str, label: str, status: str) -> None:
    problem = {"premises": ["A dog barked."], "hypothesis": hypothesis}
    answer = requests.post(address + "entail?to=json", json.dumps(problem)).json()
    assert answer["label"] == label
    proof = subprocess.run(
        ["eprover", "--auto", "-s"], input=answer["tptp"], capture_output=True, text=True
    )
    assert f"SZS status {status}" in proof.stdout
