package io.lexicat.realize;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.Settings;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.lf.LfFile;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the chart's choices to the forms that a disjunctive one stands for. */
class ChoicesTest {
  private static final Hypertagger HYPERTAGGER = Hypertagger.load(Hypertagger.SHIPPED);

  private static List<RealizedSentence> realize(String json, int forms, int most) {
    Realizer realizer =
        Realizer.of(
            RealizerModel.load(RealizerModel.SHIPPED),
            Optional.empty(),
            new Rereader(),
            Settings.NONE.with(RealizerSettings.NBEST, most).with(RealizerSettings.REPARSE, 1.0));
    List<LogicalForm> alternatives =
        LfFile.read(new TextInput("test", json.replace('\'', '"'))).get(0).alternatives();
    assertThat(alternatives).hasSize(forms);
    return realizer.realize(
        alternatives.stream().map(form -> realizer.tagged(form, HYPERTAGGER)).toList());
  }

  private static Set<String> words(String text) {
    return Set.copyOf(List.of(text.toLowerCase(Locale.ROOT).split("\\W+", 0)));
  }

  @Test
  void aPackedFormGivesTheWordsOfEachOfItsFormsAndNoOthers() {
    List<RealizedSentence> sentences =
        realize(
            """
        {'one-of': [{'pred': 'chase'}, {'pred': 'follow'}], 'tense': 'past', 'polarity': 'neg',
         'Arg0': {'one-of': [{'pred': 'dog', 'num': 'pl', 'Mod': {'opt': 'wild'}}, {'pred': 'wolf', 'num': 'pl'}]},
         'Arg1': {'pred': 'goat', 'num': 'sg', 'Det': {'one-of': ['the', 'this']},
                  'Mod': [{'opt': 'old'}, {'opt': 'white'}]}}""",
            1,
            1000);

    List<String> expected = List.of("did not goat");
    for (String choice :
        List.of("chase|follow", "dogs|wild dogs|wolves", "the|this", "old|", "white|")) {
      expected =
          expected.stream()
              .flatMap(start -> Stream.of(choice.split("\\|", -1)).map(more -> start + " " + more))
              .toList();
    }
    assertThat(sentences).allMatch(RealizedSentence::complete);
    assertThat(sentences.stream().map(one -> words(one.text())).collect(Collectors.toSet()))
        .hasSize(48)
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(ChoicesTest::words).toList());
    assertThat(sentences)
        .extracting(RealizedSentence::text)
        .contains("Wild dogs did not chase the old white goat.");
  }

  @Test
  void fortyOptionalAdjectivesFitInTheChart() {
    String adjectives =
        IntStream.range(0, 40)
            .mapToObj(i -> "{'opt': 'zorty" + i + "'}")
            .collect(Collectors.joining(","));

    assertThat(
            realize(
                "{'pred': 'sleep', 'tense': 'past', 'Arg0': {'pred': 'goat', 'num': 'sg', 'Det': 'the', 'Mod': ["
                    + adjectives
                    + "]}}",
                1,
                1))
        .singleElement()
        .satisfies(
            best -> assertThat(best.text()).matches("The (zorty\\d+ )*goat slept\\."),
            best -> assertThat(best.complete()).isTrue());
  }

  @Test
  void subjectsThatDifferInNumberKeepTheirOwnVerbs() {
    String adjectives =
        Stream.of("old", "white", "shy", "small", "wild")
            .map(word -> "{'opt': '" + word + "'}")
            .collect(Collectors.joining(","));

    assertThat(
            realize(
                "{'pred': 'chase', 'tense': 'pres', 'Arg0': {'one-of': ['she', {'pred': 'dog', 'num': 'pl'}, {'pred': 'wolf', 'num': 'pl'}]},"
                    + " 'Arg1': {'pred': 'goat', 'num': 'pl', 'Mod': ["
                    + adjectives
                    + "]}}",
                2,
                200))
        .extracting(RealizedSentence::text)
        .allMatch(text -> text.matches("(She chases|Dogs chase|Wolves chase) .*"))
        .contains("She chases goats.", "Wolves chase wild goats.");
  }
}
