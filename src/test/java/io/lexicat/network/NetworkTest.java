package io.lexicat.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.LexicatException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final Network NETWORK = Network.load(Network.SHIPPED);

  private static List<String> best(String head, List<String> words) {
    return NETWORK.encode(words).logProbabilities(head).stream()
        .map(
            scores ->
                IntStream.range(0, scores.length)
                    .boxed()
                    .max(Comparator.comparing(i -> scores[i]))
                    .orElseThrow())
        .map(NETWORK.labels(head)::get)
        .toList();
  }

  @Test
  void oneEncoderServesEachTagSet() {
    List<String> words = List.of("The", "goats", "ate", "hay", ".");
    assertThat(best(HeadNames.POS, words)).containsExactly("DT", "NNS", "VBD", "NN", ".");
    assertThat(best(HeadNames.UPOS, words)).containsExactly("DET", "NOUN", "VERB", "NOUN", "PUNCT");
    assertThat(best(HeadNames.UD_FEATURES, words).get(1)).isEqualTo("Number=Plur");
    assertThat(best(HeadNames.CCG, words).get(2)).isEqualTo("(S[dcl]\\NP)/NP");
    assertThat(best(HeadNames.LTAG, words).get(2)).isEqualTo("S(NP!,VP(V@,NP!))");
    assertThat(best(HeadNames.ERG, words).get(2)).startsWith("v_np");
  }

  @Test
  void aWordsProbabilitiesSumToOne() {
    float[] scores =
        NETWORK.encode(List.of("Time", "flies")).logProbabilities(HeadNames.CCG).get(1);
    assertThat(IntStream.range(0, scores.length).mapToDouble(i -> Math.exp(scores[i])).sum())
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void beyondTheWindowEachWordKeepsItsOwnTag() {
    List<String> clause = List.of("the", "goats", "ate", "the", "hay", ",", "and");
    List<String> words =
        Collections.nCopies(TransformerEncoder.WINDOW / 2, clause).stream()
            .flatMap(List::stream)
            .toList();

    List<String> tags = best(HeadNames.POS, words);

    assertThat(tags).hasSameSizeAs(words);
    for (int i = 0; i < words.size(); i += clause.size()) {
      assertThat(List.of(tags.get(i), tags.get(i + 5), tags.get(i + 6)))
          .containsExactly("DT", ",", "CC");
    }
  }

  @Test
  void anUnknownHeadIsNamedWithTheKnownOnes() {
    assertThatThrownBy(() -> NETWORK.labels("chunks"))
        .isInstanceOf(LexicatException.class)
        .hasMessageContainingAll("'chunks'", "ccg", "ud-heads");
  }
}
