package io.lexicat.convert.ltag;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.ltag.Attachment;
import io.lexicat.ltag.BaseNounPhrases;
import io.lexicat.ltag.DependencyAnalyzer;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.Link;
import io.lexicat.ltag.LtagDerivation;
import io.lexicat.tree.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LtagExtractorTest {
  private static final String RELATIVE =
      "(S (NP-SBJ (NP (DT The) (NN report)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (NNP Kim)) (VP (VBD lost) (NP (-NONE- *T*-1)))))) (VP (VBD turned) (PRT (RP up))) (. .))";
  private static final String COORDINATED =
      "(S (NP-SBJ (NP (NNP Kim) (POS 's)) (JJ old) (NN dog)) (VP (VP (VBD barked)) (CC and) (VP (VBD bit) (NP (DT the) (NN clerk)) (PP-LOC (IN in) (NP (DT the) (NN hall))))) (. .))";

  private static LtagSentence extract(String penn, LtagGrammar grammar) {
    return Treebanks.readLtag(new TextInput("test", penn), grammar, Hyphens.JOINED).toList().get(0);
  }

  @Test
  void relativeClauseHasATraceAndAParticleIsACoAnchor() {
    assertThat(extract(RELATIVE, LtagGrammar.FULL).derivation().names())
        .containsExactly(
            "NP(D@,NP*)",
            "NP(N@)",
            "WHNP(Wh@)",
            "NP(N@)",
            "NP(NP*,SBAR(WHNP!,S(NP!,VP(V@,NP^))))",
            "S(NP!,VP(V@,PRT(Prt=)))",
            "Prt=",
            "S(S*,Stop@)");
  }

  @Test
  void conjunctionAnchorsACoordinationTree() {
    assertThat(extract(COORDINATED, LtagGrammar.FULL).derivation().trees().get(5).kind())
        .isEqualTo(ElementaryTree.Kind.COORDINATION);
  }

  @Test
  void reducedGrammarHasNoTraceOrCoAnchor() {
    assertThat(String.join(" ", extract(RELATIVE, LtagGrammar.REDUCED).derivation().names()))
        .doesNotContain("^", "=", "~");
  }

  @ParameterizedTest
  @EnumSource(LtagGrammar.class)
  void analyzerAndChunkerRecoverTheTreebanksStructure(LtagGrammar grammar) {
    for (String penn : List.of(RELATIVE, COORDINATED)) {
      LtagSentence sentence = extract(penn, grammar);
      List<Link> links = DependencyAnalyzer.analyze(sentence.derivation().trees());
      for (int i = 0; i < links.size() - 1; i++) {
        int head = sentence.derivation().attachments().get(i).head();
        assertThat(links.get(i).head())
            .as(sentence.derivation().words().get(i))
            .isEqualTo(head < 0 ? i : head);
      }
    }
  }

  @Test
  void possessorAndPossessedAreBaseNounPhrases() {
    LtagSentence sentence = extract(COORDINATED, LtagGrammar.FULL);
    assertThat(BaseNounPhrases.of(sentence.derivation().trees(), false))
        .isEqualTo(BaseNounPhrases.of(sentence.tree()))
        .extracting(
            phrase ->
                String.join(
                    " ", sentence.derivation().words().subList(phrase.first(), phrase.last() + 1)))
        .containsExactly("Kim 's", "old dog", "the clerk", "the hall");
  }

  @Property(tries = 300, seed = "3")
  void anySupertagsGiveOneTreeAndChunksThatDoNotOverlap(@ForAll long seed) {
    List<ElementaryTree> pool =
        Stream.of(RELATIVE, COORDINATED)
            .flatMap(penn -> extract(penn, LtagGrammar.FULL).derivation().trees().stream())
            .toList();
    Random random = new Random(seed);
    List<ElementaryTree> trees =
        random.ints(1 + random.nextInt(15), 0, pool.size()).mapToObj(pool::get).toList();
    List<Link> links = DependencyAnalyzer.analyze(trees);
    assertThat(links).filteredOn(link -> link.relation() == Link.Relation.ROOT).hasSize(1);
    for (Link link : links) {
      assertThat(Stream.iterate(link, up -> links.get(up.head())).limit(links.size()))
          .anyMatch(up -> up.relation() == Link.Relation.ROOT);
    }
    int end = -1;
    for (BaseNounPhrases.Range phrase : BaseNounPhrases.of(trees, false)) {
      assertThat(phrase.first()).isGreaterThan(end);
      end = phrase.last();
    }
  }

  @Test
  void treesCombineIntoTheirSource() {
    Stream.of(RELATIVE, COORDINATED)
        .forEach(penn -> assertRecombines(extract(penn, LtagGrammar.FULL)));
  }

  @Test
  @EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
  void everyDevSentencesTreesCombineIntoTheirSource() {
    Path data = Path.of(System.getProperty("lexicat.shared"), "data");
    List<LtagSentence> dev =
        Treebanks.readLtag(
            List.of(data.resolve("masc/dev"), data.resolve("craft/dev")),
            Optional.empty(),
            LtagGrammar.FULL,
            Hyphens.JOINED,
            Progress.SILENT);
    assertThat(dev.size()).isGreaterThan(4000);
    dev.forEach(LtagExtractorTest::assertRecombines);
  }

  private static void assertRecombines(LtagSentence sentence) {
    LtagDerivation derivation = sentence.derivation();
    derivation
        .trees()
        .forEach(tree -> assertThat(ElementaryTree.parse(tree.name())).isEqualTo(tree));
    assertThat(
            brackets(
                new DerivedTree(derivation)
                    .of(derivation.attachments().indexOf(Attachment.ROOT))
                    .get(0)
                    .numbered()))
        .isEqualTo(brackets(RoleTree.of(LtagSource.prepare(sentence.tree()))));
  }

  private static String brackets(Tree tree) {
    return tree.isWord()
        ? "" + tree.position()
        : tree.children().stream()
            .filter(child -> !child.isEmpty())
            .map(LtagExtractorTest::brackets)
            .collect(Collectors.joining(" ", tree.name() + "(", ")"));
  }

  /** A node that only repeats its child's label says nothing, and no tree keeps it. */
  private static String brackets(RoleTree tree) {
    if (tree.children().size() == 1 && tree.head().label().equals(tree.label())) {
      return brackets(tree.head());
    }
    return tree.isWord()
        ? "" + tree.position()
        : tree.children().stream()
            .filter(child -> child.isWord() || !child.children().isEmpty())
            .map(LtagExtractorTest::brackets)
            .collect(Collectors.joining(" ", tree.label() + "(", ")"));
  }
}
