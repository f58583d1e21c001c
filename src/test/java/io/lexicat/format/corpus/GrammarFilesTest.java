package io.lexicat.format.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarFilesTest {
  private static final String RELATIONS =
      """
      result:
        parse-id :integer :key
        result-id :integer
        derivation :string   # the tree

      preference:
        parse-id :integer :key
        t-version :integer
        result-id :integer
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<TaggedSentence> columns(Path file) {
    return TaggedCorpus.read(List.of(file), TaggerModel.HPSG, Hyphens.JOINED, Progress.SILENT);
  }

  private static String derivation(String first) {
    return "(root (1 rule 0 0 3 (2 "
        + first
        + " 0 0 2 (\"ad hoc\")) (3 plan_n 0 2 3 (\"plans\"))))";
  }

  @Test
  void laterWordsOfAnEntryAreDitto() throws IOException {
    assertThat(columns(file("a.tsv", "ad hoc\taj_le\r\nplans\tn_le\r\n")))
        .containsExactly(
            new TaggedSentence(
                List.of("ad", "hoc", "plans"), List.of(), List.of("aj_le", "ditto", "n_le")));
  }

  @Test
  void theMeaningBankHasItsCategoriesInTheFifthColumn() throws IOException {
    Path file =
        file(
            "a.conll",
            "# newdoc id = 1\nCats\tCats\tcat\tCON\tn\tcat.n.01\t[]\nnap\tnap\tnap\tENS\ts:dcl\\np\tnap.v.01\t[Agent]\n");
    assertThat(columns(file).get(0).supertags()).containsExactly("n", "s:dcl\\np");
  }

  @Test
  void aMissingColumnAndAnEmptyFileAreReportedWithTheirLines() throws IOException {
    Path ragged = file("ragged.tsv", "a\td\ncat\nnaps\tv\n");
    assertThatThrownBy(() -> columns(ragged))
        .hasMessageContainingAll("ragged.tsv:2", "1 of 2 columns");
    Path empty = file("empty.tsv", "");
    assertThatThrownBy(() -> columns(empty)).hasMessageContainingAll("empty.tsv:1", "empty");
  }

  @Test
  void entriesAreReadAroundCommentsAndDocumentation() throws IOException {
    Lexicon lexicon =
        Lexicons.read(
            List.of(
                file(
                    "a.tdl",
                    """
                    ; a := comment.
                    #| b := block. |#
                    adhoc := aj_le & [ ORTH < "ad", "hoc" >, SYNSEM [ LKEYS.KEYREL.PRED "_x_a_1_rel" ] ]
                      \"""Its. note\""" .
                    quote := pt_le & [ STEM <! "\\"" !> ].
                    """)));
    assertThat(lexicon.entries())
        .extracting(LexicalEntry::stem)
        .containsExactly(List.of("ad", "hoc"), List.of("\""));
    assertThat(lexicon.entry("ADHOC").orElseThrow().predicate()).contains("_x_a_1_rel");
  }

  @Test
  void aBrokenEntryIsReportedWithItsLine() throws IOException {
    Path file = file("b.tdl", "a := n & [ STEM < \"a\" > ].\n\nb := n & [ STEM < \"b\" ].\n");
    assertThatThrownBy(() -> Lexicons.read(List.of(file)))
        .hasMessageContainingAll("b.tdl:3", "'b'");
  }

  @Test
  void aProfileGivesItsPreferredDerivationsAndCountsMissingEntries() throws IOException {
    Lexicon lexicon =
        Lexicons.read(List.of(file("a.tdl", "one := first. two := second. plan_n := noun.")));
    file("relations", RELATIONS);
    file("preference", "1@1@0\n1@2@1\n2@1@0\n");
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("result.gz")))) {
      String rows =
          "1@0@%s\n1@1@%s\n2@0@%s\n"
              .formatted(derivation("one"), derivation("two"), derivation("lost"));
      out.write(rows.getBytes(StandardCharsets.UTF_8));
    }
    var profiles = new Profiles(List.of(folder), lexicon);
    assertThat(profiles.sentences())
        .extracting(TaggedSentence::supertags)
        .containsExactly(List.of("second", "ditto", "noun"));
    assertThat(profiles.report())
        .singleElement()
        .asString()
        .contains("1 tokens", "lost (1)", "1 of 2 sentences");
  }
}
