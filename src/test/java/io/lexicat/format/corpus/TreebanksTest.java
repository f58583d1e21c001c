package io.lexicat.format.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.sentence.AutoWriter;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreebanksTest {
  private static final String TREE =
      "(S (NP-SBJ (NP (NNS Bees)) (CC and) (NP (NNS ants))) (VP (VBP work)) (. .))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (NP (NN a))~~(NP (NN b)~(NP (NN c)) | trees:3: the tree that starts here is never closed
          (NP (NN a)))                        | trees:1: a closing bracket has no opening one
          ~Bees work.                         | trees:2: text stands outside any tree
          (NP the (NN a))                     | trees:1: the word 'the' has no tag
          (NP~(NN))                           | trees:2: (NN) holds nothing
          """)
  void aMalformedTreeIsReportedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> penn(text.replace("~", "\r\n")))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aTreeTooDeepForTheStackIsRefused() {
    assertThatThrownBy(() -> penn("(NP ".repeat(50_000))).hasMessageContaining("levels deep");
  }

  @Test
  void theDeepestTreeThatIsReadIsConverted() {
    String tree = "(NP (NP (NN a)) (PP (IN of) ".repeat(99) + "(NP (NN b))" + "))".repeat(99);
    assertThat(penn(tree).get(0).derivation()).isPresent();
  }

  @Test
  void aPhraseTooWideForTheStackFailsByCause() {
    var sentence = penn("(NP " + "(NN a) ".repeat(20_000) + ")").get(0);
    assertThat(sentence.words()).hasSize(20_000);
    assertThat(sentence.failure()).isPresent();
  }

  @Test
  void autoIsWrittenAsCcgbankWritesIt() throws IOException {
    assertThat(write(penn("(S (NP-SBJ (NNS Bees)) (VP (VBP work)))").get(0), ParseStatus.FULL))
        .isEqualTo(
            "ID=7\n(<T S[dcl] 1 2> (<T NP 0 1> (<L N NNS NNS Bees N>) )"
                + " (<L S[dcl]\\NP VBP VBP work S[dcl]\\NP>) )\n");
  }

  @Property(seed = "5", tries = 100)
  void autoKeepsTheDerivationAndAnyWord(
      @ForAll
          @Chars({'a', '(', ')', '{', '}', '<', '>', '|', '\\', '"', 'é', 'T'})
          @StringLength(min = 1, max = 6)
          String word)
      throws IOException {
    TreebankSentence plain = penn(TREE).get(0);
    var sentence =
        new TreebankSentence(
            List.of(word, "and", word, "work", "."),
            plain.pos(),
            plain.derivation(),
            Optional.empty(),
            OptionalInt.of(7));
    assertThat(auto(write(sentence, ParseStatus.FULL))).containsExactly(sentence);
  }

  @Test
  void aPartialParseIsReadBackAsFragments() throws IOException {
    TreebankSentence full = penn("(NP (NP (PRP we)) (, ,) (NP (PRP you)))").get(0);
    List<Derivation.Leaf> leaves = full.derivation().orElseThrow().leaves();
    Derivation joined =
        Derivation.ofFragments(
            List.of(leaves.get(0), new Derivation.Leaf(leaves.get(2).category(), 1)));
    var partial =
        new TreebankSentence(
            List.of("we", "you"),
            List.of("PRP", "PRP"),
            Optional.of(joined),
            Optional.empty(),
            OptionalInt.of(7));
    String text = write(partial, ParseStatus.PARTIAL);
    assertThat(text).startsWith("ID=7 PARTIAL\n");
    assertThat(auto(text)).containsExactly(partial);
  }

  @Test
  void ccgbanksOwnIndexedCategoriesAndFeaturesAreRead() {
    var sentence =
        auto("ID=wsj_9901.1 PARSER=GOLD NUMPARSE=1\n(<T NP[nb] 1 2> (<L NP[nb]/N DT DT a NP[nb]_7/N_7>) (<L N NN NN bee N>)) \n")
            .get(0);
    assertThat(sentence.words()).containsExactly("a", "bee");
    assertThat(Rules.replays(sentence.derivation().orElseThrow())).isTrue();
  }

  @Test
  void aStepThatNoRuleExplainsIsKeptAndMarked() {
    assertThat(
            auto("(<T PP 0 2> (<L N NN NN a N>) (<L N NN NN b N>) )")
                .get(0)
                .derivation()
                .orElseThrow())
        .isInstanceOfSatisfying(
            Derivation.Binary.class, step -> assertThat(step.rule()).isEqualTo(Rule.UNKNOWN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (<T NP 0 1> (<L N NN NN bee N>)       | ends too soon
          (<L N NN NN bee N>) )                 | goes on after
          (<L N/ NN NN bee N>)                  | 'N/' is not a category
          (<T NP 0 3> (<L N NN NN bee N>) )     | unexpected '3>'
          (<L N NN NN honey bee N>)             | unexpected 'bee'
          """)
  void aMalformedDerivationIsReportedWithItsLine(String line, String problem) {
    assertThatThrownBy(() -> auto("ID=1\n" + line))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith("auto:2: ")
        .hasMessageContaining(problem);
  }

  private static List<TreebankSentence> penn(String text) {
    return Treebanks.readPenn(new TextInput("trees", text), Hyphens.JOINED);
  }

  private static List<TreebankSentence> auto(String text) {
    return Treebanks.readAuto(new TextInput("auto", text));
  }

  private static String write(TreebankSentence sentence, ParseStatus status) throws IOException {
    var nowhere = new Span(0, 0);
    List<AnalysedToken> tokens =
        IntStream.range(0, sentence.words().size())
            .mapToObj(
                i ->
                    new AnalysedToken(
                        sentence.words().get(i),
                        nowhere,
                        Optional.empty(),
                        List.of(new ScoredTag(sentence.pos().get(i), 1)),
                        List.of()))
            .toList();
    var parse = new AnalysedParse(status, 0, sentence.derivation().orElseThrow(), List.of());
    var out = new StringWriter();
    new AutoWriter()
        .write(new AnalysedSentence("test", 7, "", nowhere, tokens, List.of(parse)), out);
    return out.toString();
  }
}
