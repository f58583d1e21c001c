package io.lexicat.analysis;

import io.lexicat.base.LexicatException;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.network.Encoding;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import io.lexicat.ud.UdDecoder;
import io.lexicat.ud.UdScores;
import io.lexicat.ud.UdWord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds Universal Dependencies to an analysis, from a network's heads for them. */
final class UniversalLabeller {
  private final Network network;
  private final UdScores.Labels labels;

  UniversalLabeller(Network network) {
    if (!network.has(HeadNames.UD_HEADS)) {
      throw refusal("this network was trained without them (--ud)");
    }
    this.network = network;
    labels =
        new UdScores.Labels(
            network.labels(HeadNames.UPOS),
            network.labels(HeadNames.UD_FEATURES),
            network.labels(HeadNames.UD_RELATIONS));
  }

  static LexicatException refusal(String cause) {
    return new LexicatException(
        "Universal Dependencies need another model, since " + cause + "; choose accurate or fast");
  }

  /**
   * Takes the encoding of the words into which the tokens were cut, and each token's first word.
   */
  Analysis addTo(Analysis analysis, Encoding encoding, List<Integer> starts) {
    List<String> tokens = analysis.words();
    List<UdScores> pieces = new ArrayList<>();
    for (int start = 0; start < tokens.size(); start += UdDecoder.LONGEST) {
      List<String> piece =
          tokens.subList(start, Math.min(tokens.size(), start + UdDecoder.LONGEST));

      if (piece.size() < tokens.size() || hasTokenWithoutWord(starts)) {
        pieces.add(scores(network.encode(piece)));
      } else {
        boolean uncut = starts.get(tokens.size()) == tokens.size();
        pieces.add(uncut ? scores(encoding) : scores(encoding).ofTokens(starts));
      }
    }
    List<UdWord> words = new ArrayList<>();
    for (Optional<String> lemma : analysis.lemmas(network.language())) {
      words.add(
          new UdWord(
              tokens.get(words.size()),
              lemma.orElse(tokens.get(words.size())),
              analysis.pos().get(words.size()).best().label()));
    }
    List<Parsed.Word> read =
        IntStream.range(0, tokens.size())
            .mapToObj(
                i ->
                    new Parsed.Word(
                        tokens.get(i), words.get(i).lemma(), words.get(i).pos(), List.of()))
            .toList();
    return analysis.with(
        UdDecoder.decode(
            pieces,
            words,
            analysis.best().derivation(),
            Meanings.of(read, analysis.best(), analysis.roles())));
  }

  private UdScores scores(Encoding encoding) {
    return new UdScores(
        labels,
        encoding.labelScores(HeadNames.UPOS),
        encoding.labelScores(HeadNames.UD_FEATURES),
        IntStream.range(0, encoding.length())
            .mapToObj(encoding.attachmentScores(HeadNames.UD_HEADS))
            .toList(),
        encoding::relations);
  }

  /** An apostrophe that was cut out is such a token. */
  private static boolean hasTokenWithoutWord(List<Integer> starts) {
    for (int token = 1; token < starts.size(); token++) {
      if (starts.get(token).equals(starts.get(token - 1))) {
        return true;
      }
    }
    return false;
  }
}
