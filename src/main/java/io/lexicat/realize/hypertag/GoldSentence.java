package io.lexicat.realize.hypertag;

import io.lexicat.ccg.Derivation;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.compose.Composition;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import java.util.List;
import java.util.stream.Stream;

/** A treebank's sentence with its logical form, to train on or to score against. */
public record GoldSentence(
    List<String> words, List<String> pos, Derivation derivation, Composition composition) {
  /** One sentence in so many is trained on with a node for each word of a name. */
  private static final int TAKEN_APART = 3;

  public static GoldSentence of(List<String> words, List<String> pos, Derivation derivation) {
    return new GoldSentence(words, pos, derivation, Composition.of(derivation, words, pos));
  }

  public LogicalForm form() {
    return composition.form();
  }

  /** The right POS tag and category of each node. */
  public List<NodeTags> tags() {
    return composition.sources().stream()
        .map(
            source ->
                new NodeTags(
                    TagChoices.certain(PosSpelling.penn(pos.get(source.token()))),
                    TagChoices.certain(source.category().toString())))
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

  /** The corpus with some of its names taken apart, since users' forms come in both shapes. */
  public static List<GoldSentence> forTraining(List<GoldSentence> corpus, Workers workers) {
    return workers.map(
        corpus.size(), s -> s % TAKEN_APART == 0 ? corpus.get(s).wordByWord() : corpus.get(s));
  }

  private GoldSentence wordByWord() {
    return new GoldSentence(words, pos, derivation, Composition.wordByWord(derivation, words, pos));
  }

  /** A treebank with a parser's analyses of other text. */
  public static List<GoldSentence> mixed(List<GoldSentence> treebank, List<GoldSentence> parsed) {
    return Stream.concat(treebank.stream(), parsed.stream()).toList();
  }
}
