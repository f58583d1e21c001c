package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.learn.LogSpace;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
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
    return analyzeAll(List.of(new Input(words, given))).get(0);
  }

  @Override
  public List<Analysis> analyzeAll(List<Input> sentences) {
    List<Analysis> analyses = new ArrayList<>(quick.analyzeAll(sentences));
    List<Integer> unsure =
        IntStream.range(0, analyses.size()).filter(i -> !stands(analyses.get(i))).boxed().toList();
    Iterator<Analysis> again =
        sure.analyzeAll(unsure.stream().map(sentences::get).toList()).iterator();
    for (int i : unsure) {
      // All of a document's sentences have roles, or none has.
      analyses.set(
          i, analyses.get(i).roles().isPresent() ? again.next() : again.next().withoutRoles());
    }
    return analyses;
  }

  private boolean stands(Analysis first) {
    return switch (first.status()) {
      case FULL -> LogSpace.exp(first.best().score() / first.words().size()) >= least;
      case PARTIAL -> false;
      case SKIPPED -> true;
    };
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
