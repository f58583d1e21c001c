package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.learn.LogSpace;
import io.lexicat.logic.compose.Composition;
import io.lexicat.network.Network;
import io.lexicat.realize.rerank.Rereading;
import java.util.List;

/**
 * Reads the realizer's sentences back with the accurate model, which is loaded when it is first
 * needed.
 */
public final class Rereader implements Rereading.Reader {
  /** Stands for the confidence of a parse that has none, such as a partial one. */
  private static final double LEAST_CONFIDENCE = 1e-4;

  private static final class Accurate {
    static final Analyzer ANALYZER = Analyzers.named(Network.SHIPPED, Settings.NONE);
  }

  @Override
  public Rereading.Reading read(List<String> tokens) {
    Analysis analysis = Accurate.ANALYZER.analyze(tokens);
    List<String> pos = analysis.bestPos();
    return new Rereading.Reading(
        Composition.of(analysis.best().derivation(), tokens, pos).form(),
        LogSpace.log(LEAST_CONFIDENCE + analysis.best().confidence().orElse(0)));
  }
}
