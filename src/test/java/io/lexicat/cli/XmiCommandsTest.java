package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.type.CcgNode;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertags;
import io.lexicat.uima.DkproXmi;
import io.lexicat.uima.xmi.TypeSystems;
import io.lexicat.uima.xmi.XmiFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class XmiCommandsTest {
  private static final String TEXT = "The dog barked. Nobody woke up.";
  private static final String NOTE = "org.example.Note";

  @TempDir Path folder;

  /** A folder with an XMI file that holds a type of the user's own. */
  private Path folderWithANote() throws Exception {
    TypeSystemDescription types = TypeSystems.lexicat();
    types.addType(NOTE, "", "uima.tcas.Annotation");
    JCas cas = JCasFactory.createJCas(types);
    cas.setDocumentText(TEXT);
    cas.addFsToIndexes(cas.getCas().createAnnotation(cas.getTypeSystem().getType(NOTE), 4, 7));
    new XmiFiles().write(cas, folder.resolve("in/noted.xmi"), false);
    return folder.resolve("in");
  }

  @Test
  void xmiGivesTheSameParsesAsItsText() {
    String xmi = Run.of(TEXT, "parse", "--to", "xmi").success();
    assertThat(Run.of(xmi, "parse", "--from", "xmi", "--to", "json").success())
        .hasLineCount(2)
        .isEqualTo(Run.of(TEXT, "parse", "--to", "json").success());
  }

  @Test
  void anEmptyDocumentIsAnXmiFileToo() throws Exception {
    Run.of("", "parse", "--to", "xmi", "-o", folder).success();
    assertThat(DkproXmi.read(folder.resolve("stdin.xmi")).getDocumentText()).isEmpty();
    assertThat(Run.of("", "parse", folder, "--from", "xmi").success()).isEmpty();
  }

  @Test
  void annotationsOfOtherTypesSurvive() throws Exception {
    Path out = folder.resolve("out");
    Run.of("", "parse", folderWithANote(), "--from", "xmi", "--to", "xmi", "-o", out).success();
    JCas cas = DkproXmi.read(out.resolve("noted.xmi"));
    assertThat(cas.getCas().<Annotation>select(NOTE).asList())
        .extracting(note -> note.getCoveredText())
        .containsExactly("dog");
    assertThat(cas.select(CcgParse.class).count()).isEqualTo(2);
  }

  @Test
  void aFoldersTypeSystemKeepsTheTypesOfItsOtherFiles() throws Exception {
    Path shared = folderWithANote();
    Run.of(TEXT, "parse", "--to", "xmi", "-o", shared).success();
    assertThat(DkproXmi.read(shared.resolve("noted.xmi")).getDocumentText()).isEqualTo(TEXT);
  }

  @Test
  void anUnknownTypeIsRefusedRatherThanLost() throws Exception {
    Path in = folderWithANote();
    Files.delete(in.resolve("TypeSystem.xml"));
    assertThat(Run.of("", "parse", in, "--from", "xmi", "--to", "xmi").failure(1))
        .contains("noted.xmi", NOTE, "TypeSystem.xml");
    assertThat(Run.of("", "parse", in, "--from", "xmi", "--to", "auto").success()).contains("ID=2");
  }

  @Test
  void damagedXmiIsNamedWithItsPlace() throws IOException {
    String xmi = Run.of(TEXT, "parse", "--to", "xmi").success();
    Path cut = Files.writeString(folder.resolve("cut.xmi"), xmi.substring(0, xmi.length() / 2));
    assertThat(Run.of("", "parse", cut, "--from", "xmi").failure(1))
        .matches(Pattern.quote(cut.toString()) + ":\\d+:\\d+: cannot read.*");
    assertThat(Run.of(xmi.replace(TEXT, "Short"), "parse", "--from", "xmi").failure(1))
        .contains("in a text of 5 characters");
  }

  @Test
  void severalDocumentsNeedAFolder() throws IOException {
    Files.writeString(folder.resolve("a.txt"), TEXT);
    Files.writeString(folder.resolve("b.txt"), TEXT);
    assertThat(Run.of("", "parse", folder, "--to", "xmi").failure(2)).contains("give -o a folder");
  }

  @Test
  @EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
  void dkproReadsTwoCraftArticlesBackWhole() throws Exception {
    Path articles = Path.of(System.getProperty("lexicat.shared"), "data/craft/dev-text");
    // The shortest, since the time for DKPro's validation grows with the square of the length.
    List<Path> files =
        Folders.files(List.of(articles)).stream()
            .sorted(Comparator.comparingLong(file -> file.toFile().length()))
            .limit(2)
            .toList();
    Run.of("", "parse", files.get(0), files.get(1), "--model", "fast", "--to", "xmi", "-o", folder)
        .success();
    for (Path article : files) {
      JCas cas = DkproXmi.read(folder.resolve(article.getFileName() + ".xmi"));
      assertThat(cas.getDocumentText()).isEqualTo(TextInput.read(article).text());
      long tokens = cas.select(Token.class).count();
      assertThat(tokens).isPositive().isEqualTo(cas.select(Supertags.class).count());
      assertThat(cas.select(CcgNode.class).filter(node -> node.getToken() != null).count())
          .isEqualTo(tokens);
      assertThat(cas.select(CcgParse.class).count()).isEqualTo(cas.select(Sentence.class).count());
      assertValid(cas);
    }
  }
}
