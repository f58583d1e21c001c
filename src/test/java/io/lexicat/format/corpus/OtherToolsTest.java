package io.lexicat.format.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.cli.Run;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.logic.Relation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of other parsers and grammar tools. */
class OtherToolsTest {
  private static final String PLAIN =
      "(<T S[dcl] 1 2> (<L NP PRP PRP We NP>) (<T S[dcl]\\NP 0 2> (<L (S[dcl]\\NP)/NP VBD VBD ate (S[dcl]\\NP)/NP>) (<L NP CD CD 1/2 NP>) ) )\n";

  @TempDir Path folder;

  private static Run convert(String auto) {
    return Run.of(auto, "convert", "--from", "auto");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(<T S[dcl] ba 1 2> (<L NP We we PRP O O NP>) (<T S[dcl]\\NP fa 0 2> (<L (S[dcl]\\NP)/NP ate eat VBD I-VP O (S[dcl]\\NP)/NP>) (<L NP 1/2 1/2 CD O O NP>)))",
        "(<T S[dcl] 1 2> (<L NP PRP PRP We NP {eat.01:ARG0}>) (<T (S[dcl]\\NP)/ 0 2 {say.01:ARG1}> (<L (S[dcl]\\NP)/NP VBD VBD ate (S[dcl]\\NP_1)/NP_2>) (<L NP CD CD 1\\/2 NP>) ) )",
        "(<T S[dcl] 1 2> (<L NP POS POS We NP>) (<T S[dcl]\\NP 0 2> (<L (S[dcl]\\NP)/NP POS POS ate (S[dcl]\\NP)/NP>) (<L NP POS POS 1/2 NP>) ) )"
      })
  void everyDialectOfAutoGivesThePlainOne(String line) {
    assertThat(convert("ID=1\n" + line).success()).isEqualTo("ID=1\n" + PLAIN);
  }

  @Test
  void aSentenceWithoutAParseKeepsItsNumberAndIsCounted() {
    Run run = convert("ID=1\n\nID=2\n" + PLAIN + "ID=5\n" + PLAIN + "ID=6\n");
    assertThat(run.success()).isEqualTo("ID=2\n" + PLAIN + "ID=5\n" + PLAIN);
    assertThat(run.err()).contains("2 of 4");
  }

  @Test
  void markedUpDependenciesAndPargGetCcgbanksSlots() {
    List<Dependency> expected =
        List.of(
            new Dependency(2, Category.parse("((S\\NP)\\(S\\NP))/NP"), 2, 1),
            new Dependency(2, Category.parse("((S\\NP)\\(S\\NP))/NP"), 3, 3));
    String marked = "(((S[X]{Y}\\NP{Z}){Y}\\(S[X]{Y}<1>\\NP{Z}){Y}){_}/NP{W}<2>){_}";
    String candc =
        "# a header\n\nat_3 "
            + marked
            + " 1 ate_2 0\nat_3 "
            + marked
            + " 2 noon_4 0\n<c> We|PRP|NP\n\n";
    String parg =
        "<s id=\"a.1\"> 3\n1 \t 2 \t ((S\\NP)\\(S\\NP))/NP \t 2 \t ate at\n3 \t 2 \t ((S\\NP)\\(S\\NP))/NP \t 3 \t noon at <XB>\n<\\s>\n";
    assertThat(List.of(candc, parg))
        .allSatisfy(
            text ->
                assertThat(DepsReader.read(new TextInput("a", text))).containsExactly(expected));
  }

  @Test
  void anAffixMayShareItsLineOrRunOverSeveral() {
    String tdl =
        """
        %(letter-set (!v aeiou))
        past := %suffix (!v !vd)
          (y ied) (\\) x) past_rule & [ A b ].
        hen := noun & [ STEM < "hen" > ].
        """;
    assertThat(TdlReader.read(new TextInput("a", tdl)).entries())
        .map(LexicalEntry::type)
        .containsExactly("past_rule", "noun");
  }

  @Test
  void ofATablesTwoFilesTheNewerIsRead() throws IOException {
    Files.writeString(folder.resolve("relations"), "item:\n  word :string\n");
    Path plain = Files.writeString(folder.resolve("item"), "plain\n");
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("item.gz")))) {
      out.write("packed\n".getBytes(StandardCharsets.UTF_8));
    }
    for (long millis : new long[] {0, 4_000_000_000_000L}) {
      Files.setLastModifiedTime(plain, FileTime.fromMillis(millis));
      assertThat(new ProfileTables(folder).rows("item", "word").get(0).fields())
          .containsExactly(millis == 0 ? "packed" : "plain");
    }
  }

  @Test
  void openCcgsRelationsAreReadAndItsCountIsWritten() {
    String form =
        """
        <lf><node id="a" pred="crow" tense="past"><rel name="Arg0"><node id="b" pred="cock" num="pl">
        <rel name="Num"><node id="c" pred="three"/></rel></node></rel></node></lf>""";
    assertThat(Run.of(form, "realize").success()).isEqualTo("Three cocks crowed.\n");
    assertThat(Relation.named("ApposRel")).contains(Relation.APPOS);
    assertThat(Run.of("Hens lay.", "parse", "--to", "lf").success())
        .contains("<item numOfParses=\"1\" ");
  }

  @ParameterizedTest
  @CsvSource({"<unk> left, Lee left today.", "today <unk>, Today Lee left."})
  void anArpaModelsNgramsWithUnkApplyToUnknownWords(String likely, String expected)
      throws IOException {
    String first = likely.split(" ", -1)[0];
    Path arpa =
        Files.writeString(
            folder.resolve("a.arpa"),
            "\\1-grams:\n-99 <s> 0\n-1 </s>\n-9 <unk> 0\n-9 left 0\n-9 today 0\n\\2-grams:\n-0.1 <s> %s\n-0.1 %s\n\\end\\\n"
                .formatted(first, likely));
    String form =
        """
        <lf><node id="a" pred="leave" tense="past"><rel name="Arg0"><node id="b" pred="Lee" num="sg"/></rel>
        <rel name="Mod"><node id="c" pred="today" num="sg"/></rel></node></lf>""";
    assertThat(
            Run.of(form, "realize", "--arpa", arpa, "--word-share", 1).success().replace(",", ""))
        .isEqualTo(expected + "\n");
  }
}
