package io.lexicat.serve;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.Rereader;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.network.Network;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.Reworder;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The models that were given at the start. A request can choose among them by name, and can name no
 * other. Thread-safe.
 */
public final class Models {
  /** The location of each parser, by its name. The first is the default. */
  private final Map<String, String> locations = new LinkedHashMap<>();

  private final boolean chosen;
  private final String hypertagger;
  private final String realizer;
  private final Map<Use, Analyzer> analyzers = new ConcurrentHashMap<>();

  private record Use(String location, Settings settings) {}

  private Models(List<String> parsers, boolean chosen, String hypertagger, String realizer) {
    this.chosen = chosen;
    this.hypertagger = hypertagger;
    this.realizer = realizer;
    for (String location : parsers) {
      String name = location.replaceFirst("(?s).*[/\\\\:]", "").replaceFirst("\\.model$", "");
      if (locations.putIfAbsent(name, location) != null) {
        throw new LexicatException("two models would be called " + name + "; rename one");
      }
    }
  }

  /**
   * Loads any that are not shipped, so that a fault shows at the start. No parsers stand for the
   * shipped ones.
   */
  public static Models of(
      List<String> parsers, String hypertagger, String realizer, Consumer<String> warnings) {
    parsers.forEach(location -> Analyzers.named(location, Settings.NONE));
    if (!hypertagger.equals(Hypertagger.SHIPPED) || !realizer.equals(RealizerModel.SHIPPED)) {
      Hypertagger.load(hypertagger);
      RealizerModel.load(realizer);
    }
    if (!parsers.isEmpty()) {
      return new Models(parsers, true, hypertagger, realizer);
    }
    boolean networks = Analyzers.defaultModel(warnings).equals(Network.SHIPPED);
    return new Models(
        networks
            ? List.of(Network.SHIPPED, Network.FAST, Analyzers.CLASSIC)
            : List.of(Analyzers.CLASSIC),
        false,
        hypertagger,
        realizer);
  }

  List<String> names() {
    return List.copyOf(locations.keySet());
  }

  private String location(Optional<String> name) {
    String location = locations.get(name.orElse(names().get(0)));
    if (location == null) {
      throw new LexicatException(
          "this server has no model '"
              + name.orElse("")
              + "'; choose among "
              + String.join(", ", names()));
    }
    return location;
  }

  /**
   * What a command is to be given. With the shipped models and no choice it gets nothing, and so
   * has its own default.
   */
  Optional<String> flag(Optional<String> name) {
    return chosen || name.isPresent() ? Optional.of("--model=" + location(name)) : Optional.empty();
  }

  /** Each analyzer is kept, so the settings must be some constant. */
  Analyzer analyzer(Optional<String> name, Settings settings) {
    return analyzers.computeIfAbsent(
        new Use(location(name), settings), use -> Analyzers.named(use.location, use.settings));
  }

  Reworder reworder() {
    return new Reworder(
        Realizer.of(RealizerModel.load(realizer), Optional.empty(), new Rereader(), Settings.NONE),
        Hypertagger.load(hypertagger));
  }
}
