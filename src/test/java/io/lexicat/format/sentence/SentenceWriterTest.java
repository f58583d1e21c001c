package io.lexicat.format.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.TextInput;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SentenceWriterTest {
  private static final List<String> SUPERTAGS = List.of("NP", "(S[dcl]\\NP)/NP");
  private static final Category VERB = Category.parse("S[dcl]\\NP");
  private static final AnalysedParse PARSE =
      new AnalysedParse(
          ParseStatus.FULL,
          -0.5,
          new Derivation.Binary(
              Category.parse("S[dcl]"),
              Rule.BACKWARD_APPLICATION,
              false,
              new Derivation.Leaf(Category.parse("NP"), 0),
              new Derivation.Leaf(VERB, 1)),
          List.of(new AnalysedParse.Edge(new Dependency(1, VERB, 1, 0), OptionalDouble.of(0.75))));

  private static AnalysedSentence sentence(
      List<String> words, List<String> supertags, AnalysedParse... parses) {
    List<ScoredTag> scored = supertags.stream().map(tag -> new ScoredTag(tag, 0.5)).toList();
    List<AnalysedToken> tokens =
        words.stream()
            .map(
                word ->
                    new AnalysedToken(
                        word,
                        new Span(0, word.length()),
                        Optional.of("x"),
                        List.of(new ScoredTag("NN", 1)),
                        scored))
            .toList();
    String text = String.join(" ", words);
    return new AnalysedSentence("in", 7, text, new Span(0, text.length()), tokens, List.of(parses));
  }

  private static String written(SentenceWriter writer, AnalysedSentence sentence)
      throws IOException {
    StringWriter out = new StringWriter();
    writer.write(sentence, out);
    return out.toString();
  }

  private static List<AnalysedSentence> readBack(
      SentenceWriter writer,
      InputFormat format,
      List<List<String>> sentences,
      List<String> supertags)
      throws IOException {
    StringBuilder file = new StringBuilder();
    for (List<String> words : sentences) {
      file.append(written(writer, sentence(words, supertags)));
    }
    InputDocument document = format.read(new TextInput("in", file.toString()));
    assertThat(document.sentences())
        .flatMap(AnalysedSentence::tokens)
        .allMatch(token -> token.span().of(document.text()).equals(token.word()));
    return document.sentences();
  }

  private static List<List<String>> unbroken(List<List<String>> sentences) {
    return sentences.stream()
        .map(words -> words.stream().map(Spelling::unbroken).toList())
        .toList();
  }

  @Provide
  Arbitrary<List<List<String>>> sentences() {
    return Arbitraries.of("a", "|", "(", "]", "\\", "/", "#", "_", "\"", "é", "🙂", "a b", "-LRB-")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Property(seed = "21", tries = 200)
  void tokensAreReadBack(@ForAll("sentences") List<List<String>> sentences) throws IOException {
    assertThat(readBack(new TokensWriter(), InputFormat.TOKENS, sentences, SUPERTAGS))
        .map(AnalysedSentence::words)
        .isEqualTo(unbroken(sentences));
  }

  @Property(seed = "22", tries = 200)
  void staggedIsReadBack(@ForAll("sentences") List<List<String>> sentences) throws IOException {
    List<AnalysedSentence> read =
        readBack(new StaggedWriter(), InputFormat.STAGGED, sentences, SUPERTAGS);
    assertThat(read).map(AnalysedSentence::words).isEqualTo(unbroken(sentences));
    assertThat(read)
        .flatMap(AnalysedSentence::tokens)
        .allMatch(
            token ->
                token.posOrUnknown().equals("NN")
                    && token.supertags().equals(List.of(new ScoredTag("NP", 1))));
  }

  @Property(seed = "23", tries = 200)
  void posTagsAloneAreReadBackAsTagged(@ForAll("sentences") List<List<String>> sentences)
      throws IOException {
    assertThat(readBack(new StaggedWriter(), InputFormat.TAGGED, sentences, List.of()))
        .map(AnalysedSentence::words)
        .isEqualTo(unbroken(sentences));
  }

  @Property(seed = "24", tries = 200)
  void tsvIsReadBack(@ForAll("sentences") List<List<String>> sentences) throws IOException {
    List<AnalysedSentence> read = readBack(new TsvWriter(), InputFormat.TSV, sentences, SUPERTAGS);
    assertThat(read).map(AnalysedSentence::words).isEqualTo(sentences);
    assertThat(read)
        .flatMap(AnalysedSentence::tokens)
        .allMatch(
            token -> token.supertags().stream().map(ScoredTag::label).toList().equals(SUPERTAGS));
  }

  @Property(seed = "25", tries = 100)
  void jsonKeepsEveryWord(@ForAll("sentences") List<List<String>> sentences) throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(written(new JsonWriter(), sentence(sentences.get(0), SUPERTAGS)));
    assertThat(json.findValuesAsText("word")).isEqualTo(sentences.get(0));
  }

  @Test
  void categoryThatTheParserChoseComesFirst() throws IOException {
    AnalysedSentence parsed = sentence(List.of("It", "works"), List.of("NP"), PARSE);
    assertThat(written(new StaggedWriter(), parsed)).isEqualTo("It|NN|NP works|NN|S[dcl]\\NP\n");
    assertThat(written(new TsvWriter(), parsed)).isEqualTo("It\tNP\nworks\tS[dcl]\\NP\tNP\n\n");
  }

  @Test
  void dependenciesOfTheBestParseCountWordsFromOne() throws IOException {
    assertThat(
            written(
                new DepsWriter(), sentence(List.of("New York", "works"), SUPERTAGS, PARSE, PARSE)))
        .isEqualTo("works_2 S[dcl]\\NP 1 New_York_1\n\n");
  }

  @Test
  void emptySentenceKeepsItsPlace() throws IOException {
    for (SentenceWriter writer :
        List.of(new TokensWriter(), new StaggedWriter(), new TsvWriter(), new DepsWriter())) {
      assertThat(written(writer, sentence(List.of(), List.of()))).isEqualTo("\n");
    }
  }

  @Test
  void jsonHasTheParseOnOneLine() throws IOException {
    String line =
        written(new JsonWriter(), sentence(List.of("I\u2028\n", "go"), SUPERTAGS, PARSE, PARSE));
    assertThat(line).hasLineCount(1).doesNotContain("\u2028");
    JsonNode json = new ObjectMapper().readTree(line);
    assertThat(json.at("/number").asInt()).isEqualTo(7);
    assertThat(json.at("/status").asText()).isEqualTo("full");
    assertThat(json.at("/tokens/1/supertags/1/probability").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/derivation/children/1/category").asText()).isEqualTo("S[dcl]\\NP");
    assertThat(json.at("/dependencies/0/probability").asDouble()).isEqualTo(0.75);
    assertThat(json.at("/alternatives/0/score").asDouble()).isEqualTo(-0.5);
  }
}
