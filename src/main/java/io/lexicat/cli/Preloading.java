package io.lexicat.cli;

import io.lexicat.analysis.Analyzers;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.registry.Taggers;
import java.util.List;

/**
 * Reads the shipped models that {@code parse} or {@code extract} will need, while its options are
 * read.
 */
final class Preloading {

  private Preloading() {}

  static void start(List<String> args) {
    if (args.isEmpty()
        || !List.of("parse", "extract").contains(args.get(0))
        || args.contains("--help")) {
      return;
    }
    List<String> words = args.stream().flatMap(arg -> List.of(arg.split("=", 2)).stream()).toList();
    int at = words.indexOf("--model") + 1;
    String model = at > 0 && at < words.size() ? words.get(at) : Network.SHIPPED;
    if (words.contains("--supertag-model") || words.contains("--pos-model")) {
      return;
    } else if (model.equals(Network.SHIPPED) || model.equals(Network.FAST)) {
      inBackground(() -> Network.load(model));
    } else if (model.equals(Analyzers.CLASSIC)) {
      inBackground(
          () -> {
            ParserModel.load(ParserModel.SHIPPED);
            Taggers.load(Taggers.SHIPPED_CCG);
            Taggers.load(Taggers.SHIPPED_POS);
          });
    }
  }

  private static void inBackground(Runnable loading) {
    Thread loader = Workers.daemon(loading);
    // The command meets any fault again when it asks for the model, and reports it.
    loader.setUncaughtExceptionHandler((thread, fault) -> {});
    loader.start();
  }
}
