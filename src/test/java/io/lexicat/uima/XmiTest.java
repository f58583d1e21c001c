package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.runAll;
import static io.lexicat.uima.Pipelines.text;
import static io.lexicat.uima.Pipelines.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Origin;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.xmi.XmiBytes;
import io.lexicat.uima.xmi.XmiInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmiTest {
  private static void write(JCas cas, String id, Path folder) throws Exception {
    DocumentMetaData.create(cas).setDocumentId(id);
    run(cas, LexicatXmiWriter.class, LexicatXmiWriter.PARAM_TARGET_LOCATION, folder.toFile());
  }

  @Test
  void dkproReadsBackEveryLayer(@TempDir Path folder) throws Exception {
    JCas cas = runAll(text("Cats and dogs <b>fight</b> & \"play\" 😀.\r\n\r\n\tThey sleep."));
    write(cas, "pets", folder);
    JCas back = DkproXmi.read(folder.resolve("pets.xmi"));
    assertThat(back.getDocumentText()).isEqualTo(cas.getDocumentText());
    assertThat(Analyses.read(back, "", Origin.START, "ccg", true))
        .hasSize(2)
        .isEqualTo(Analyses.read(cas, "", Origin.START, "ccg", true));
    assertValid(back);
  }

  @Test
  void forbiddenCharactersMoveNoOffset(@TempDir Path folder) throws Exception {
    write(runAll(text("One\0 page.\f\uFFFE \uD800 Two pages.")), "pdf", folder);
    JCas back = DkproXmi.read(folder.resolve("pdf.xmi"));
    assertThat(back.getDocumentText()).isEqualTo("One  page. \uFFFD \uFFFD Two pages.");
    assertThat(tokens(back)).extracting(Token::getText).endsWith("Two", "pages", ".");
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "a", " ", "\r", "\n", "\t", "\0", "\033", "<", "&", "\"", "]]>", "😀", "\uD83D",
            "\uDE00", "\u0085", "\u2028", "\uFFFF")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "7", tries = 40)
  void anyTextKeepsItsLengthAndItsLegalCharacters(@ForAll("awkwardText") String text)
      throws Exception {
    JCas cas = text(text);
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    XmiBytes.of(cas, false).writeTo(xmi);
    cas.reset();
    new XmiInput("text", Views.INITIAL, "en", false)
        .read(new ByteArrayInputStream(xmi.toByteArray()), cas, warning -> {});
    assertThat(cas.getDocumentText())
        .isEqualTo(text.replaceAll("[\\x00\\e]", " ").replaceAll("[\\p{Cs}\\uFFFF]", "\uFFFD"));
  }

  @Test
  void anIdCannotLeadOutOfTheFolder(@TempDir Path folder) {
    assertThat(refusal(() -> write(text("Hello"), "../up", folder.resolve("out"))))
        .contains("leads out of");
    assertThat(folder).isEmptyDirectory();
  }
}
