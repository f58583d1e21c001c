package io.lexicat.realize.hypertag;

import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Composition;
import io.lexicat.logic.LogicalForm;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import java.util.List;

/** A treebank's sentence with its logical form, to train on or to score against. */
public record GoldSentence(
    List<String> words, List<String> pos, Derivation derivation, Composition composition) {
  public static GoldSentence of(List<String> words, List<String> pos, Derivation derivation) {
    return new GoldSentence(words, pos, derivation, Composition.of(derivation, words, pos));
  }

  public LogicalForm form() {
    return composition.form();
  }

  /** The right POS tag and category of each node. */
  public List<NodeTags> tags() {
    List<Derivation.Leaf> leaves = derivation.leaves();
    return composition.tokens().stream()
        .map(
            token ->
                new NodeTags(
                    TagChoices.certain(PosSpelling.penn(pos.get(token))),
                    TagChoices.certain(leaves.get(token).category().toString())))
        .toList();
  }

  public List<Word> asWords() {
    return derivation.leaves().stream()
        .map(
            leaf ->
                Word.of(
                    words.get(leaf.index()),
                    PosSpelling.penn(pos.get(leaf.index())),
                    leaf.category()))
        .toList();
  }
}
