package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.edges;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.xmi.XmiBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lexicat before and behind DKPro's own components. */
class DkproTest {
  @TempDir Path folder;

  private static JCas parsed(String text) throws UIMAException {
    JCas cas = Pipelines.text(text);
    DocumentMetaData.create(cas).setDocumentId("a");
    return Pipelines.runAll(cas);
  }

  @Test
  void theConlluWriterGetsATree() throws Exception {
    JCas cas = parsed("The clerk lost two reports.");
    AssertAnnotations.assertValid(cas);
    Pipelines.run(cas, ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, folder.toString());
    assertThat(
            Files.readAllLines(folder.resolve("a.conllu")).stream()
                .filter(line -> line.contains("\t"))
                .map(line -> line.split("\t", -1)))
        .extracting(row -> row[1] + " " + row[6] + " " + row[7])
        .containsExactly(
            "The 2 det", "clerk 3 subj", "lost 0 root", "two 5 mod", "reports 3 arg", ". 3 punct");
  }

  @Test
  void thePennWriterGetsBalancedBrackets() throws Exception {
    Pipelines.run(
        parsed("Kim likes Lee"),
        PennTreebankCombinedWriter.class,
        PennTreebankCombinedWriter.PARAM_TARGET_LOCATION,
        folder.toString());
    assertThat(folder.resolve("a.mrg"))
        .content()
        .containsIgnoringWhitespaces(
            "(ROOT (S[dcl] (NP (N (NNP Kim))) (S[dcl]\\NP ({S[dcl]\\NP}/NP (VBZ likes))");
  }

  @ParameterizedTest
  @EnumSource(OtherSegmenters.class)
  void foreignTokensParseAndStayAsTheyWere(OtherSegmenters segmenter) throws Exception {
    JCas cas =
        Pipelines.text(
            "Kim's dog doesn't bite. We’re not buying the well-known firm’s “new” plan. It's a pity that they've left. She didn’t sign.");
    segmenter.engine().process(cas);
    List<String> tokens = cas.select(Token.class).map(Token::getCoveredText).toList();
    Pipelines.runAll(cas);
    assertThat(cas.select(Token.class).map(Token::getText)).isEqualTo(tokens);
    assertThat(
            cas.select(CcgParse.class)
                .map(parse -> parse.getStatus() + " " + parse.getRoot().getCategory().getLabel()))
        .hasSize(4)
        .containsOnly("full S[dcl]");
    assertThat(edges(cas)).contains("bite>dog", "buying>plan", "sign>She");
  }

  @Test
  void aTagThatAnotherTagSetSharesIsNotReadAsPenns() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.conllu"),
            """
            1\tThe\tthe\tDET\tAT\t_\t2\tdet\t_\t_
            2\tdogs\tdog\tNOUN\tNNS\t_\t3\tnsubj\t_\t_
            3\tbite\tbite\tVERB\tVB\t_\t0\troot\t_\t_
            4\thim\the\tPRON\tPPO\t_\t3\tobj\t_\t_

            """);
    JCas cas = JCasFactory.createJCas();
    CollectionReaderFactory.createReader(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            file.toString(),
            ConllUReader.PARAM_LANGUAGE,
            "en")
        .getNext(cas.getCas());
    Pipelines.runAll(cas);
    Token verb = Pipelines.tokens(cas).get(2);
    assertThat(verb.getPosValue()).isEqualTo("VB");
    assertThat(Pipelines.posTags(cas, 2).get(0).label()).isEqualTo("VBP");
    assertThat(
            cas.select(Dependency.class)
                .filter(edge -> edge.getFlavor().equals("basic"))
                .map(Dependency::getDependencyType))
        .containsExactly("det", "nsubj", "root", "obj");
    assertThat(edges(cas)).contains("bite>dogs", "bite>him");
  }

  @Test
  void onlyTheViewThatIsMappedChanges() throws Exception {
    JCas cas = Pipelines.text("Der Hund bellt.");
    new Annotation(cas, 0, 3).addToIndexes();
    cas.createView("english").setDocumentText("The dog barks.");
    byte[] before = bytes(cas);
    var builder = new AggregateBuilder();
    builder.add(
        createEngineDescription("io.lexicat.pipelines.EnglishParser"),
        CAS.NAME_DEFAULT_SOFA,
        "english");
    int annotations = cas.getAnnotationIndex().size();
    createEngine(builder.createAggregateDescription()).process(cas);
    assertThat(cas.getAnnotationIndex().size()).isEqualTo(annotations);
    assertThat(bytes(cas)).isNotEqualTo(before);
    assertThat(edges(cas.getView("english"))).contains("barks>dog");
  }

  @Test
  void eightInstancesInEightThreadsGiveWhatOneGives() throws Exception {
    List<String> texts =
        IntStream.range(0, 32)
            .mapToObj(
                i ->
                    "Clerk "
                        + i
                        + " said that the reports, which Kim wrote, had vanished. Who found them?")
            .toList();
    Function<List<String>, List<String>> instance =
        some -> {
          try {
            AnalysisEngine engine = createEngine("io.lexicat.pipelines.EnglishLogicalForms");
            JCas cas = engine.newJCas();
            List<String> results = new ArrayList<>();
            for (String text : some) {
              cas.reset();
              cas.setDocumentText(text);
              engine.process(cas);
              results.add(new String(bytes(cas), StandardCharsets.UTF_8));
            }
            return results;
          } catch (UIMAException | IOException e) {
            throw new IllegalStateException(e);
          }
        };
    assertThat(new Workers(8).map(8, unused -> instance.apply(texts)))
        .containsOnly(instance.apply(texts));
  }

  private static byte[] bytes(JCas cas) throws IOException {
    var xmi = new ByteArrayOutputStream();
    XmiBytes.of(cas, false).writeTo(xmi);
    return xmi.toByteArray();
  }
}
