package io.lexicat.analysis;

import io.lexicat.logic.Compaction;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.compose.Composition;
import io.lexicat.meaning.Meaning;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Answers for the nodes of a logical form by what the meaning says of their words. */
record FormReading(Composition composed, Meaning meaning) implements Compaction.Reading {
  @Override
  public boolean isAuxiliary(int node) {
    return meaning.isAuxiliary(word(node));
  }

  @Override
  public boolean hasObject(int verb) {
    return meaning.objects(word(verb)).findAny().isPresent();
  }

  /** Of verbs that share an agent, the last has the words. */
  @Override
  public int agentMarker(int verb) {
    int by = meaning.agentMarker(word(verb)).orElse(LogicalForm.NONE);
    if (IntStream.range(word(verb) + 1, by)
        .anyMatch(later -> meaning.agentMarker(later).equals(OptionalInt.of(by)))) {
      return LogicalForm.NONE;
    }
    return IntStream.range(0, composed.sources().size())
        .filter(node -> word(node) == by)
        .findFirst()
        .orElse(LogicalForm.NONE);
  }

  private int word(int node) {
    return composed.sources().get(node).token();
  }
}
