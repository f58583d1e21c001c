"""INCEpTION's requests, built and read by dkpro-cassis."""

import re

import pytest
import requests
from cassis import Cas, TypeSystem, load_cas_from_xmi, load_dkpro_core_typesystem
from cassis.typesystem import FeatureStructure

DKPRO = "de.tudarmstadt.ukp.dkpro.core.api."
TOKEN = DKPRO + "segmentation.type.Token"
SENTENCE = DKPRO + "segmentation.type.Sentence"
POS = DKPRO + "lexmorph.type.pos.POS"
DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency"
PREDICATE = DKPRO + "semantics.type.SemPred"
SPAN = "webanno.custom.Span"
PREDICTED = "inception_internal_predicted"


def document(layer: str, feature: str) -> Cas:
    """Two sentences, with the features that INCEpTION adds to a layer that has a recommender."""
    types: TypeSystem = load_dkpro_core_typesystem()
    types.create_feature(types.create_type(SPAN), "label", "uima.cas.String")
    types.create_feature(layer, PREDICTED, "uima.cas.Boolean")
    types.create_feature(layer, feature + "_score", "uima.cas.Double")
    types.create_feature(layer, feature + "_score_explanation", "uima.cas.String")
    text = "😀\nKim fed the goats."
    cas = Cas(types, sofa_string=text)
    for kind, pattern in ((SENTENCE, ".+"), (TOKEN, r"\w+|\S")):
        for found in re.finditer(pattern, text):
            cas.add(types.get_type(kind)(begin=found.start(), end=found.end()))
    return cas


def request(url: str, cas: Cas, layer: str, feature: str) -> requests.Response:
    metadata = {
        "layer": layer,
        "feature": feature,
        "projectId": 1,
        "anchoringMode": "tokens",
        "crossSentence": False,
        "range": {"begin": 3, "end": 21},
    }
    content = {"xmi": cas.to_xmi(), "documentId": 1, "userId": "admin"}
    return requests.post(
        url + "/predict",
        json={"metadata": metadata, "document": content, "typeSystem": cas.typesystem.to_xml()},
    )


def suggested(url: str, layer: str, feature: str) -> list[FeatureStructure]:
    cas = document(layer, feature)
    reply = request(url, cas, layer, feature)
    assert reply.ok, reply.text
    found = list(load_cas_from_xmi(reply.json()["document"], cas.typesystem).select(layer))
    assert all(one.get(PREDICTED) for one in found)
    return found


@pytest.mark.parametrize(
    ("path", "layer", "feature", "labels"),
    [
        ("", POS, "PosValue", "Kim:NNP fed:VBD the:DT goats:NNS .:."),
        ("/model/fast", POS, "coarseValue", "Kim:PROPN fed:VERB the:DET goats:NOUN .:PUNCT"),
        ("", SPAN, "label", r"Kim:N fed:(S[dcl]\NP)/NP the:NP[nb]/N goats:N .:."),
        ("/statements", SPAN, "label", "Kim:agent fed:predicate the goats:patient"),
        ("", PREDICATE, "category", "fed:feed"),
    ],
)
def test_spans(address: str, path: str, layer: str, feature: str, labels: str) -> None:
    found = suggested(address + "inception" + path, layer, feature)
    assert " ".join(f"{one.get_covered_text()}:{one.get(feature)}" for one in found) == labels
    assert all(0.5 < one.get(feature + "_score") <= 1 for one in found)


@pytest.mark.parametrize(
    ("path", "edges"),
    [
        ("", {"fed nsubj Kim", "fed root fed", "goats det the", "fed obj goats", "fed punct ."}),
        ("/ccg-dependencies", {"fed 1 Kim", "fed 2 goats", "the 1 goats"}),
    ],
)
def test_relations(address: str, path: str, edges: set[str]) -> None:
    assert {
        f"{one.Governor.get_covered_text()} {one.DependencyType} {one.Dependent.get_covered_text()}"
        for one in suggested(address + "inception" + path, DEPENDENCY, "DependencyType")
    } == edges


def test_links_join_only_what_the_annotator_has_marked(address: str) -> None:
    assert not suggested(address + "inception", PREDICATE, "arguments")
    cas = document(PREDICATE, "arguments")
    cas.add(cas.typesystem.get_type(PREDICATE)(begin=6, end=9))
    cas.add(cas.typesystem.get_type(DKPRO + "semantics.type.SemArg")(begin=10, end=19))
    reply = request(address + "inception", cas, PREDICATE, "arguments").json()
    assert {
        (one.get_covered_text(), link.role, link.target.get_covered_text())
        for one in load_cas_from_xmi(reply["document"], cas.typesystem).select(PREDICATE)
        if one.get(PREDICTED)
        for link in one.arguments.elements
    } == {("fed", "patient", "the goats")}


def test_what_was_annotated_stays(address: str) -> None:
    cas = document(SPAN, "label")
    cas.add(cas.typesystem.get_type(SPAN)(begin=2, end=5, label="<a>\n&"))
    reply = request(address + "inception", cas, SPAN, "label").json()
    after = load_cas_from_xmi(reply["document"], cas.typesystem)
    assert after.sofa_string == cas.sofa_string
    assert [one.label for one in after.select(SPAN) if not one.get(PREDICTED)] == ["<a>\n&"]


def test_wrong_layers_are_named(address: str) -> None:
    cas = document(SPAN, "label")
    for path, feature, cause in (("/dependencies", "label", "relation"), ("", "hue", "hue")):
        reply = request(address + "inception" + path, cas, SPAN, feature)
        assert (reply.status_code, cause in reply.text) == (400, True)


def test_the_address_may_hold_the_token(locked: str) -> None:
    assert suggested(locked + "inception/token/sesame", POS, "PosValue")
    statuses = [
        requests.post(f"{locked}inception{token}/train", json={"documents": []}).status_code
        for token in ("", "/token/barley", "/token/sesame")
    ]
    assert statuses == [401, 401, 204]
