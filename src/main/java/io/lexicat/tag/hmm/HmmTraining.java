package io.lexicat.tag.hmm;

import io.lexicat.tag.TagInventory;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.structure.Frame;
import io.lexicat.tag.structure.TagStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Trains hidden Markov taggers on one corpus. They share a model of words. Thread-safe. */
public final class HmmTraining {
  private final TagInventory inventory;
  private final List<List<String>> sentences;
  private final List<int[]> gold;
  private final List<Frame.Role> roles = new ArrayList<>();
  private final Emissions emissions;

  /** Sentences without supertags are left out. */
  public HmmTraining(List<TaggedSentence> corpus, String formalism, String language) {
    List<TaggedSentence> tagged = TaggedSentence.withSupertags(corpus);
    this.inventory = TagInventory.of(formalism, language, tagged);
    this.sentences = tagged.stream().map(TaggedSentence::words).toList();
    this.gold = inventory.numbered(tagged);
    TagStructure structure = TagStructure.of(formalism);
    inventory.tags().forEach(tag -> roles.add(role(structure.frame(tag))));
    roles.add(Frame.Role.HEAD);
    List<String> classes = inventory.tags().stream().map(structure::wordClass).toList();
    this.emissions =
        Emissions.of(sentences, gold, classes.stream().mapToInt(classes::indexOf).toArray());
  }

  /** A tagger that gives the Viterbi path. */
  public HmmTagger model(Context context) {
    Hmm hmm = Hmm.train(context, roles, sentences, gold, emissions);
    return new HmmTagger(inventory, hmm, context == Context.TWO_PASS_HEAD ? headFinder() : null);
  }

  /** The first of two passes: a trigram model whose tags only say whether a word is a head. */
  private Hmm headFinder() {
    List<int[]> marks =
        gold.stream()
            .map(
                tags ->
                    Arrays.stream(tags)
                        .map(tag -> roles.get(tag) == Frame.Role.HEAD ? 0 : 1)
                        .toArray())
            .toList();
    return Hmm.train(
        Context.TRIGRAM,
        List.of(Frame.Role.HEAD, Frame.Role.LEFT_MODIFIER, Frame.Role.HEAD),
        sentences,
        marks,
        Emissions.of(sentences, marks, new int[HmmTagger.HEAD_MARKS]));
  }

  /** A modifier that takes arguments, such as a preposition, is a predicate and so a head. */
  private static Frame.Role role(Frame frame) {
    return frame.leftArguments().isEmpty() && frame.rightArguments().isEmpty()
        ? frame.role()
        : Frame.Role.HEAD;
  }
}
