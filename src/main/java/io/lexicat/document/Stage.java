package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Adds layers to a document's sentences, which it sees in order. Immutable and thread-safe: what it
 * remembers of one document is in that document's {@link Pass}. Most stages are {@link
 * SentenceStage}s, and remember nothing.
 */
public interface Stage {
  Signature signature();

  /**
   * The work on each sentence that may be done beforehand, in parallel. A pass does it otherwise.
   */
  default Optional<Stage> preparation() {
    return Optional.empty();
  }

  /** Starts a document. */
  Pass begin();

  /** Takes all the sentences of a document through it. */
  default List<AnalysedSentence> over(List<AnalysedSentence> sentences) {
    Pass pass = begin();
    List<AnalysedSentence> done = new ArrayList<>();
    sentences.forEach(sentence -> done.addAll(pass.next(sentence)));
    done.addAll(pass.end());
    return done;
  }

  /**
   * What a stage reads and writes.
   *
   * @param needs the layers that an earlier stage, or the input, must have given
   * @param tagSets those of the layers that it gives
   */
  record Signature(Set<Layer> needs, Set<Layer> gives, List<TagSet> tagSets) {}

  /**
   * One document's way through a stage. It may keep a window of sentences and a summary of those
   * before, and never the whole. Every sentence comes out once, in order.
   */
  @FunctionalInterface
  interface Pass {
    /** Takes the next sentence, and returns those that are now finished. */
    List<AnalysedSentence> next(AnalysedSentence sentence);

    /** Returns the sentences that it still holds. */
    default List<AnalysedSentence> end() {
      return List.of();
    }
  }

  /**
   * The tags that a layer may have.
   *
   * @param name for supertags, their formalism
   */
  record TagSet(Layer layer, String name, List<String> tags, String language) {}
}
