package io.lexicat.analysis;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.network.Encoding;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.Clitics;
import java.util.List;
import java.util.Optional;

/** A network that labels plain sentences for a smaller one to learn from. Thread-safe. */
public final class Teacher {
  private final Network network;
  private final NetworkAnalyzer analyzer;

  /** A sentence's best derivation, and all else that the network thinks of it. */
  public record Lesson(
      List<String> words, Derivation derivation, List<String> pos, Encoding encoding) {}

  public Teacher(Network network) {
    this.network = network;
    this.analyzer =
        new NetworkAnalyzer(network, Settings.NONE.with(ParserSettings.PROBABILITIES, false));
  }

  public Network network() {
    return network;
  }

  /** Nothing if the sentence has no full parse. */
  public Optional<Lesson> teach(List<String> words) {
    Encoding encoding = network.encode(words);
    Analysis analysis = analyzer.analyze(words, Clitics.uncut(words), encoding, GivenTags.NONE);
    List<String> pos = analysis.bestPos();
    return analysis.status() == ParseStatus.FULL
        ? Optional.of(new Lesson(words, analysis.best().derivation(), pos, encoding))
        : Optional.empty();
  }
}
