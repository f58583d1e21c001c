package io.lexicat.cli.eval;

import io.lexicat.base.Progress;
import io.lexicat.cli.options.Console;
import io.lexicat.learn.optimize.Workers;
import java.util.List;
import java.util.function.Function;

/** Analyses gold sentences on all cores, and shows the progress. */
final class Scoring {
  private Scoring() {}

  static <S, T> List<T> each(List<S> sentences, Function<S, T> analysis, Console console) {
    try (Progress.Task task = console.progress().start("parsing", sentences.size())) {
      return Workers.onAllCores()
          .map(
              sentences.size(),
              i -> {
                T result = analysis.apply(sentences.get(i));
                task.step(1);
                return result;
              });
    }
  }
}
