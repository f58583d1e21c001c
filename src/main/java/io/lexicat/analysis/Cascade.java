package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.learn.LogSpace;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sends a sentence to a slow, sure analyzer where a quick one is unsure of it. Sureness is the
 * parse's probability for each word, and not for the sentence, since the slow one's cost is by the
 * word too.
 *
 * @param least the least sureness at which the quick analysis stands
 */
record Cascade(Analyzer quick, Analyzer sure, double least) implements Analyzer {
  @Override
  public Analysis analyze(List<String> words, GivenTags given) {
    Analysis first = quick.analyze(words, given);
    boolean stands =
        switch (first.status()) {
          case FULL -> LogSpace.exp(first.best().score() / words.size()) >= least;
          case PARTIAL -> false;
          case SKIPPED -> true;
        };
    if (stands) {
      return first;
    }
    // All of a document's sentences have roles, or none has.
    Analysis second = sure.analyze(words, given);
    return first.roles().isPresent() ? second : second.withoutRoles();
  }

  @Override
  public Settings settings() {
    return quick.settings();
  }

  @Override
  public List<String> posTags() {
    return Stream.concat(quick.posTags().stream(), sure.posTags().stream()).distinct().toList();
  }

  @Override
  public List<String> categories() {
    return Stream.concat(quick.categories().stream(), sure.categories().stream())
        .distinct()
        .toList();
  }
}
