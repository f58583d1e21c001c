package io.lexicat.tag.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.learn.ngram.Katz;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.tag.structure.Frame;
import io.lexicat.train.ToyCorpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecoderTest {
  private static final List<String> WORDS = List.of("a", "b", "c", "d", "unseen");
  private static final List<String> TAGS =
      List.of("NP(N@)", "NP(A@,NP*)", "S(NP!,VP(V@))", "VP(VP*,Ad@)");

  /** Random words with random tags, among which every role occurs. */
  static List<TaggedSentence> corpus(Random random, int size) {
    List<TaggedSentence> corpus = new ArrayList<>();
    while (corpus.size() < size) {
      int length = 1 + random.nextInt(6);
      List<String> words = random.ints(length, 0, 4).mapToObj(WORDS::get).toList();
      corpus.add(
          new TaggedSentence(words, words, random.ints(length, 0, 4).mapToObj(TAGS::get).toList()));
    }
    return corpus;
  }

  @Property(tries = 80, seed = "5")
  void eachTagScoresAsItsBestPathDoes(@ForAll Context context, @ForAll long seed) {
    Random random = new Random(seed);
    Hmm hmm = new HmmTraining(corpus(random, 30), TaggerModel.LTAG, "en").model(context).hmm;
    List<String> words =
        random.ints(1 + random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).toList();
    Decoder.Generator generator = hmm.over(words, List.of());

    double[][] best = new double[words.size()][];
    Arrays.setAll(best, word -> new double[generator.candidates(word).size()]);
    everyPath(generator, new int[words.size()], 0, generator.start(), 1, best);

    double[][] scores = new Decoder(0, Integer.MAX_VALUE).decode(generator);
    for (int word = 0; word < words.size(); word++) {
      double total = Arrays.stream(best[word]).sum();
      assertThat(scores[word])
          .containsExactly(Arrays.stream(best[word]).map(p -> p / total).toArray(), within(1e-9));
    }
  }

  private static void everyPath(
      Decoder.Generator generator,
      int[] path,
      int word,
      int[] state,
      double probability,
      double[][] best) {
    if (word == path.length) {
      double whole = probability * generator.transitions(state).probability(generator.end());
      for (int i = 0; i < path.length; i++) {
        best[i][path[i]] = Math.max(best[i][path[i]], whole);
      }
      return;
    }
    PossibleTags candidates = generator.candidates(word);
    for (int c = 0; c < candidates.size(); c++) {
      path[word] = c;
      double step =
          generator.transitions(state).probability(candidates.tag(c)) * candidates.likelihood(c);
      everyPath(
          generator,
          path,
          word + 1,
          generator.next(state, word, candidates.tag(c)),
          probability * step,
          best);
    }
  }

  @Property(tries = 40, seed = "6")
  void transitionsAndEmissionsSumToOne(@ForAll Context context, @ForAll long seed) {
    Random random = new Random(seed);
    Hmm hmm =
        new HmmTraining(corpus(random, 1 + random.nextInt(60)), TaggerModel.LTAG, "en")
            .model(context)
            .hmm;
    int[] state = random.ints(context.length(), -3, 5).toArray();
    assertThat(sum(hmm.transitions(), state)).isCloseTo(1, within(1e-5));
    assertThat(sum(hmm.emissions().words, random.nextInt(4), random.nextInt(4)))
        .isCloseTo(1, within(1e-5));
  }

  private static double sum(Katz model, int... context) {
    return IntStream.range(0, model.outcomeCount())
        .mapToDouble(model.given(context)::probability)
        .sum();
  }

  @Test
  void mixedContextForgetsAModifierThatHasFoundItsHead() {
    List<Frame.Role> roles =
        List.of(
            Frame.Role.HEAD, Frame.Role.HEAD, Frame.Role.LEFT_MODIFIER, Frame.Role.RIGHT_MODIFIER);
    int[] afterAdjective = Context.MIXED_3.next(new int[] {1, 0}, 2, 0, roles.get(2), roles);
    assertThat(afterAdjective).containsExactly(2, 1);
    assertThat(Context.MIXED_3.next(afterAdjective, 0, 0, roles.get(0), roles))
        .containsExactly(0, 1);
    assertThat(Context.MIXED_3.next(new int[] {1, 0}, 3, 0, roles.get(3), roles))
        .containsExactly(1, 0);
    assertThat(Context.HEAD.next(new int[] {1, 0}, 2, 0, roles.get(2), roles))
        .containsExactly(1, 0);
  }

  @ParameterizedTest
  @EnumSource(Context.class)
  void savedTaggerGivesTheSameTags(Context context, @TempDir Path folder) {
    HmmTagger tagger =
        new HmmTraining(ToyCorpus.sentences(80), TaggerModel.CCG, "en").model(context);
    Taggers.save(tagger, folder.resolve("m"));
    var sentence = TaggerInput.of(List.of("the", "old", "zebra", "moved", "the", "dog", "."));
    assertThat(Taggers.load(folder.resolve("m").toString()).tag(sentence, 0.001))
        .isEqualTo(tagger.tag(sentence, 0.001));
    assertThat(tagger.tag(sentence, 1).get(5).best().label()).isEqualTo("N");
    assertThat(tagger.tag(TaggerInput.of(List.of()), 1)).isEmpty();
  }

  @Test
  void contextGivesAnUnknownWordItsTag() {
    HmmTagger tagger =
        new HmmTraining(ToyCorpus.sentences(80), TaggerModel.CCG, "en").model(Context.TRIGRAM);
    assertThat(tagger.tag(TaggerInput.of(List.of("the", "zebra", "saw", "the", "saw", ".")), 1))
        .extracting(word -> word.best().label())
        .containsExactly("NP[nb]/N", "N", "(S[dcl]\\NP)/NP", "NP[nb]/N", "N", ".");
  }
}
