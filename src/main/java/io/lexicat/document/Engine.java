package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.DocumentProgress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stages in a row. Those up to the first that remembers earlier sentences may run on any part of a
 * document, on any thread; the rest then see the whole document in order. Immutable.
 */
public record Engine(List<Stage> stages) {
  public Engine {
    stages = List.copyOf(stages);
  }

  public static Engine of(Stage... stages) {
    return new Engine(List.of(stages));
  }

  /** The stages that may run on several parts of a document at once. */
  public Engine parallel() {
    return new Engine(stages.stream().takeWhile(SentenceStage.class::isInstance).toList());
  }

  /** Those, and the preparation of the first stage after them. */
  public Engine preparing() {
    Stream<Stage> first =
        ordered().stages.stream().limit(1).flatMap(stage -> stage.preparation().stream());
    return new Engine(Stream.concat(parallel().stages.stream(), first).toList());
  }

  /** The stages after the parallel ones. */
  public Engine ordered() {
    return new Engine(stages.stream().dropWhile(SentenceStage.class::isInstance).toList());
  }

  /** Segments a document, and takes it through all the stages on this thread. */
  public Document run(Document document) {
    Stage.Pass pass = begin();
    List<AnalysedSentence> done = new ArrayList<>();
    List<AnalysedSentence> sentences = document.segmented().sentences();
    for (int i = 0; i < sentences.size(); i++) {
      DocumentProgress.reached((double) i / sentences.size());
      done.addAll(pass.next(sentences.get(i)));
    }
    done.addAll(pass.end());
    return document.with(done);
  }

  /** Starts a document in all the stages. */
  public Stage.Pass begin() {
    List<Stage.Pass> passes = stages.stream().map(Stage::begin).toList();
    return new Stage.Pass() {
      @Override
      public List<AnalysedSentence> next(AnalysedSentence sentence) {
        return through(passes, List.of(sentence), false);
      }

      @Override
      public List<AnalysedSentence> end() {
        return through(passes, List.of(), true);
      }
    };
  }

  private static List<AnalysedSentence> through(
      List<Stage.Pass> passes, List<AnalysedSentence> entering, boolean ends) {
    List<AnalysedSentence> sentences = entering;
    for (Stage.Pass pass : passes) {
      List<AnalysedSentence> finished = new ArrayList<>();
      sentences.forEach(sentence -> finished.addAll(pass.next(sentence)));
      if (ends) {
        finished.addAll(pass.end());
      }
      sentences = finished;
    }
    return sentences;
  }
}
