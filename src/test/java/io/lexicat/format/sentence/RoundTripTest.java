package io.lexicat.format.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.format.corpus.DepsReader;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.record.RecordReader;
import io.lexicat.format.record.TextFields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is written of a parse is read back, whatever is in its words. */
class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a", "Bé", "(", ")", "[", "{", "}", "|", "\"", "'", "\\", "/", "<", ">", "&", "😀", "-",
          "7");
  private static final Category NOUN = Category.parse("N");

  static Stream<AnalysedSentence> sentences() {
    Random random = new Random(1);
    return Stream.generate(() -> sentence(random)).limit(60);
  }

  private static AnalysedSentence sentence(Random random) {
    var text = new StringBuilder();
    List<AnalysedToken> tokens = new ArrayList<>();
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      String word =
          random
              .ints(1 + random.nextInt(3), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      text.append(tokens.isEmpty() || random.nextBoolean() ? "" : " ");
      tokens.add(
          new AnalysedToken(
              word,
              new Span(text.length(), text.length() + word.length()),
              Optional.of(word),
              List.of(new ScoredTag("NNP", 1)),
              List.of()));
      text.append(word);
    }
    Derivation tree = new Derivation.Leaf(NOUN, tokens.size() - 1);
    for (int i = tokens.size() - 2; i >= 0; i--) {
      tree =
          new Derivation.Binary(
              NOUN,
              Rule.FORWARD_APPLICATION,
              false,
              new Derivation.Leaf(NOUN.seekingRight(NOUN), i),
              tree);
    }
    AnalysedParse parse =
        new AnalysedParse(
            ParseStatus.FULL,
            0,
            tree,
            Dependencies.of(
                    tree, tokens.stream().map(AnalysedToken::word).toList(), English.LANGUAGE)
                .stream()
                .map(dependency -> new AnalysedParse.Edge(dependency, OptionalDouble.empty()))
                .toList());
    return new AnalysedSentence(
        "a", 1, text.toString(), new Span(0, text.length()), tokens, List.of(parse));
  }

  private static TextInput written(SentenceWriter writer, AnalysedSentence sentence) {
    return new TextInput("a", writer.toText(sentence));
  }

  @ParameterizedTest
  @MethodSource("sentences")
  void everyFormatThatWeReadKeepsIt(AnalysedSentence sentence) {
    AnalysedParse parse = sentence.parses().get(0);
    TreebankSentence auto = Treebanks.readAuto(written(new AutoWriter(), sentence)).get(0);
    assertThat(auto.words()).isEqualTo(sentence.words());
    assertThat(auto.derivation()).contains(parse.derivation());

    InputDocument conllu = InputFormat.CONLLU.read(written(new ConlluWriter(), sentence));
    assertThat(conllu.text()).isEqualTo(sentence.text() + "\n");
    assertThat(conllu.sentences().get(0).words()).isEqualTo(sentence.words());

    assertThat(DepsReader.read(written(new DepsWriter(), sentence)).stream().flatMap(List::stream))
        .containsExactlyElementsOf(
            parse.dependencies().stream().map(AnalysedParse.Edge::dependency).toList());
    TextStream json = TextStream.of("a", new JsonWriter().toText(sentence));
    assertThat(RecordReader.ofJsonLines(json, TextFields.USUAL).next().orElseThrow().text())
        .isEqualTo(sentence.text());

    LogicalItem item = LfFile.read(written(new LfWriter(), sentence)).get(0);
    assertThat(item.string()).isEqualTo(String.join(" ", sentence.words()));
    assertThat(item.problem()).isEmpty();
  }
}
