package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import io.lexicat.api.ParsedSentence;
import io.lexicat.api.Statement;
import io.lexicat.api.TextParser;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.StatementExtractor;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;

/** The manual's statements, without UIMA and in a pipeline. */
final class WhoDidWhat {
  private WhoDidWhat() {}

  static void print() {
    String text =
        "The enzyme that aspirin inhibits makes prostaglandins. "
            + "Other drugs bind but do not block the enzyme.";
    for (ParsedSentence sentence : TextParser.english().parse(text)) {
      for (Statement row : sentence.statements()) {
        String agent = row.agent().map(Statement.Phrase::text).orElse("");
        String patient = row.patient().map(Statement.Phrase::text).orElse("");
        System.out.println(agent + "," + row.predicate() + "," + patient + "," + row.negated());
      }
    }
  }

  static void inAPipeline() throws UIMAException {
    JCas cas = JCasFactory.createText("Thrombin is inhibited by hirudin but not by aspirin.", "en");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(LexicatSegmenter.class),
        createEngineDescription(LexicatAnalyzer.class),
        createEngineDescription(
            StatementExtractor.class, StatementExtractor.PARAM_PREDICATES, "inhibit"));
    for (SemPred predicate : cas.select(SemPred.class)) {
      System.out.print(predicate.getCategory());
      for (SemArgLink link : predicate.getArguments()) {
        System.out.print(" " + link.getRole() + "=" + link.getTarget().getCoveredText());
      }
      System.out.println();
    }
  }
}
