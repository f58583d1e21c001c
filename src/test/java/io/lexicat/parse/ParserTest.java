package io.lexicat.parse;

import static io.lexicat.parse.ParserSettings.BEAM;
import static io.lexicat.parse.ParserSettings.CHART_LIMIT;
import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.MAX_LENGTH;
import static io.lexicat.parse.ParserSettings.NBEST;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.PROBABILITIES;
import static io.lexicat.parse.ParserSettings.ROOTS;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParserTest {
  private static final Settings SETTINGS =
      Settings.NONE.with(
          LEVELS, Stream.of("0.1:20", "0.01:20", "0.01:100").map(Level::parse).toList());

  private static List<Integer> positions(ParseResult result) {
    return result.best().derivation().leaves().stream().map(Derivation.Leaf::index).toList();
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static String bracketed(Derivation node, List<String> words) {
    if (node instanceof Derivation.Binary step) {
      return "[" + bracketed(step.left(), words) + " " + bracketed(step.right(), words) + "]";
    }
    return node instanceof Derivation.Unary step
        ? bracketed(step.child(), words)
        : words.get(node.head().index());
  }

  private static String bracketed(String text) {
    Example sentence = Example.of(text);
    Derivation derivation = sentence.parse(SETTINGS).best().derivation();
    assertThat(Rules.replays(derivation)).isTrue();
    return bracketed(derivation, sentence.words());
  }

  @Test
  void objectRelativeRecoversTheExtractedObject() {
    Example sentence = Example.of("books|N that|REL Kim|NP read|TV vanished|IV");
    assertThat(sentence.dependencies(sentence.parse(SETTINGS).best()))
        .contains("read 2 books", "read 1 Kim", "vanished 1 books");
  }

  @Test
  void rightNodeRaisingSharesTheObject() {
    Example sentence = Example.of("Ana|NP bought|TV and|conj Luis|NP sold|TV shares|N");
    assertThat(sentence.dependencies(sentence.parse(SETTINGS).best()))
        .containsExactly("bought 1 Ana", "bought 2 shares", "sold 1 Luis", "sold 2 shares");
  }

  @Test
  void theLikelierSupertagDecidesAnAttachment() {
    Example verbal = Example.of("Kim|NP saw|TV stars|N with|NMOD=0.4|VMOD=0.6 lenses|N");
    Example nominal = Example.of("Kim|NP saw|TV stars|N with|NMOD=0.6|VMOD=0.4 lenses|N");
    assertThat(verbal.dependencies(verbal.parse(SETTINGS).best())).contains("with 2 saw");
    assertThat(nominal.dependencies(nominal.parse(SETTINGS).best())).contains("with 1 stars");
  }

  @Test
  void aTieGoesToTheNearerWord() {
    Example sentence = Example.of("maps|N of|NMOD towns|N in|NMOD Peru|NP");
    assertThat(sentence.dependencies(sentence.parse(SETTINGS).best())).contains("in 1 towns");
  }

  @Test
  void moreCategoriesAreTakenOnlyWhenNothingSpans() {
    assertThat(Example.of("Kim|NP left|IV|N=0.05").parse(SETTINGS).level()).hasToString("0.1:20");
    assertThat(Example.of("Kim|NP left|IV=0.05|N/N").parse(SETTINGS).level())
        .hasToString("0.01:20");
  }

  @Test
  void theDictionaryHoldsACategoryBackUntilItsLevel() {
    var left =
        new TagChoices(List.of(new ScoredTag("N/N", 0.5), new ScoredTag("S[dcl]\\NP", 0.5, 50)));
    var sentence = new Example(List.of("Kim", "left"), List.of(TagChoices.certain("NP"), left));
    assertThat(sentence.parse(SETTINGS).level()).hasToString("0.01:100");
  }

  @Test
  void manyFirstNarrowsOnlyWhenTheChartIsTooLarge() {
    Example sentence = Example.of("Kim|NP|N/N=0.05 saw|TV|N=0.05|IV=0.05 stars|N|IV=0.05");
    Settings many = SETTINGS.with(STRATEGY, Strategy.MANY_FIRST);
    ParseResult wide = sentence.parse(many);
    ParseResult narrow = sentence.parse(many.with(CHART_LIMIT, wide.chartSize() - 1));
    assertThat(wide.level()).hasToString("0.01:100");
    assertThat(narrow.level()).hasToString("0.1:20");
    assertThat(narrow.status()).isEqualTo(ParseStatus.FULL);
  }

  @Test
  void theRootsCanBeRestricted() {
    Example sentence = Example.of("dogs|N|N/N=0.5 bark|IV|N=0.5");
    assertThat(sentence.parse(SETTINGS).best().derivation().category()).hasToString("S[dcl]");
    assertThat(
            sentence
                .parse(SETTINGS.with(ROOTS, List.of(Categories.NP)))
                .best()
                .derivation()
                .category())
        .hasToString("NP");
    assertThat(sentence.parse(SETTINGS.with(ROOTS, List.of(Categories.PP))).status())
        .isEqualTo(ParseStatus.PARTIAL);
  }

  @Test
  void eisnersConstraintsLeaveOneDerivationOfAReading() {
    Example sentence = Example.of("big|N/N old|N/N red|N/N barns|N");
    Settings all = SETTINGS.with(NBEST, 100);
    assertThat(sentence.parse(all).parses()).hasSize(1);
    assertThat(sentence.parse(all.with(NORMAL_FORM, false)).parses()).hasSize(5);
  }

  @Test
  void absorbedMarksAddNoDerivations() {
    Settings all = SETTINGS.with(NBEST, 100);
    assertThat(
            Example.of("“|LQU “|LRB Kim|NP ”|RRB saw|TV (|LRB old|N/N )|RRB maps|N .|. ”|RQU")
                .parse(all)
                .parses())
        .hasSameSizeAs(Example.of("Kim|NP saw|TV old|N/N maps|N").parse(all).parses());
  }

  @Test
  void bracketsAndQuotesEncloseTheirPhrase() {
    assertThat(bracketed("Kim|NP saw|TV “|LRB old|N/N maps|N ”|RRB .|."))
        .isEqualTo("[[Kim [saw [[“ [old maps]] ”]]] .]");
    assertThat(bracketed("“|LQU Kim|NP ”|RQU left|IV")).isEqualTo("[[[“ Kim] ”] left]");
    assertThat(bracketed("Kim|NP (|NMOD Peru|NP )|RRB left|IV"))
        .isEqualTo("[[Kim [[( Peru] )]] left]");
  }

  @Property(seed = "1", tries = 300)
  void marksInAnyOrderLeaveADerivationThatReplays(@ForAll long seed) {
    var random = new Random(seed);
    List<String> marks = List.of("(|LRB", ")|RRB", ",|,", ".|.");
    List<String> tokens =
        new ArrayList<>(List.of("Kim|NP", ",|,", "Lee|NP", "saw|TV", "old|N/N", "maps|N"));
    for (int i = random.nextInt(7); i > 0; i--) {
      tokens.add(random.nextInt(tokens.size() + 1), marks.get(random.nextInt(marks.size())));
    }
    ParseResult result = Example.of(String.join(" ", tokens)).parse(SETTINGS);
    assertThat(Rules.replays(result.best().derivation())).as("%s", tokens).isTrue();
    assertThat(positions(result)).isEqualTo(upTo(tokens.size()));
  }

  @Test
  void aSentenceWithoutAParseKeepsItsFragmentsDependencies() {
    Example sentence = Example.of("Kim|NP left|IV of|PP/PP of|PP/PP Lee|NP saw|TV stars|N");
    ParseResult result = sentence.parse(SETTINGS.with(NBEST, 3).with(PROBABILITIES, true));
    assertThat(result.status()).isEqualTo(ParseStatus.PARTIAL);
    assertThat(result.parses()).hasSize(1);
    assertThat(positions(result)).isEqualTo(upTo(7));
    assertThat(sentence.dependencies(result.best()))
        .contains("left 1 Kim", "saw 1 Lee", "saw 2 stars");
    assertThat(result.best().probabilities()).hasSameSizeAs(sentence.dependencies(result.best()));
  }

  @Test
  void aSentenceOverTheChartLimitIsPartial() {
    Example sentence = Example.of("maps|N" + " of|NMOD towns|N".repeat(190));
    for (int limit : new int[] {1, 10_000}) {
      ParseResult result = sentence.parse(SETTINGS.with(CHART_LIMIT, limit));
      assertThat(result.status()).isEqualTo(ParseStatus.PARTIAL);
      assertThat(positions(result)).isEqualTo(upTo(381));
    }
  }

  @Test
  void aForestTooLargeToHoldStillGivesAFullParseWithProbabilities() {
    Example sentence = Example.of("a|N/N ".repeat(3) + "b|N" + " and|conj c|N".repeat(20));
    Settings settings =
        SETTINGS.with(CHART_LIMIT, sentence.parse(SETTINGS).chartSize()).with(PROBABILITIES, true);
    ParseResult result = sentence.parse(settings);
    assertThat(result.status()).isEqualTo(ParseStatus.FULL);
    assertThat(result.best().probabilities().values()).isNotEmpty().allMatch(p -> p > 0 && p <= 1);
  }

  @Test
  void theDeepestDerivationFitsTheStack() {
    Example sentence = Example.of("very|N/N ".repeat(Chart.MAX_WORDS - 1) + "old|N");
    ParseResult result =
        sentence.parse(
            SETTINGS.with(CHART_LIMIT, 1_000_000).with(NBEST, 2).with(PROBABILITIES, true));
    assertThat(result.status()).isEqualTo(ParseStatus.FULL);
    assertThat(result.best().probabilities()).hasSize(Chart.MAX_WORDS - 1);
  }

  @Test
  void aLineOfTenThousandWordsIsParsedInPieces() {
    Example sentence = Example.of("Kim|NP saw|TV stars|N .|. ".repeat(2500));
    ParseResult result = sentence.parse(SETTINGS.with(PROBABILITIES, true));
    assertThat(result.status()).isEqualTo(ParseStatus.PARTIAL);
    assertThat(positions(result)).isEqualTo(upTo(10_000));
    assertThat(List.copyOf(result.best().probabilities().keySet()))
        .hasSize(5000)
        .isEqualTo(Dependencies.of(result.best().derivation(), sentence.words(), English.LANGUAGE));
  }

  @Test
  void aSentenceOverTheGreatestLengthIsSkipped() {
    Example sentence = Example.of("Kim|NP saw|TV stars|N");
    ParseResult result = sentence.parse(SETTINGS.with(MAX_LENGTH, 2));
    assertThat(result.status()).isEqualTo(ParseStatus.SKIPPED);
    assertThat(positions(result)).isEqualTo(upTo(3));
    assertThat(sentence.dependencies(result.best())).isEmpty();
  }

  @Test
  void threadsThatShareAParserGetWhatEachWouldAlone() {
    var random = new Random(1);
    List<Example> sentences = Stream.generate(() -> Example.random(random, 2)).limit(60).toList();
    Parser shared = Parser.supertagScored(SETTINGS);
    assertThat(new Workers(4).map(sentences.size(), s -> sentences.get(s).parse(shared)))
        .isEqualTo(sentences.stream().map(sentence -> sentence.parse(SETTINGS)).toList());
  }

  @Test
  void tagsWithoutAUsableProbabilityStillParse() {
    assertThat(Example.of("Kim|NP=0 left|IV=NaN").parse(SETTINGS).status())
        .isEqualTo(ParseStatus.FULL);
  }

  @Test
  void aMalformedCategoryIsNamed() {
    assertThatThrownBy(() -> Example.of("Kim|(NP").parse(SETTINGS))
        .isInstanceOf(LexicatException.class)
        .hasMessageContaining("(NP");
  }

  @Test
  void wrongSettingsAreRefusedAtOnce() {
    List<Level> backwards = List.of(Level.parse("0.01"), Level.parse("0.1"));
    assertThatThrownBy(() -> SETTINGS.with(LEVELS, backwards)).hasMessageContaining("highest beta");
    assertThatThrownBy(() -> Level.parse("0.1:x")).hasMessageContaining("'0.1:x' is not a level");
    assertThatThrownBy(() -> Level.parse("2")).hasMessageContaining("at most 1");
    assertThatThrownBy(() -> SETTINGS.with(NBEST, 0)).isInstanceOf(LexicatException.class);
    assertThatThrownBy(() -> SETTINGS.with(BEAM, Double.NaN)).isInstanceOf(LexicatException.class);
  }
}
