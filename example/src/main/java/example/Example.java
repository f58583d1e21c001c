package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import io.lexicat.api.Form;
import io.lexicat.api.ParsedSentence;
import io.lexicat.api.TextParser;
import io.lexicat.api.TextRealizer;
import io.lexicat.type.CcgDependency;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatSegmenter;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;

/** The README's Java examples, and then the manual's. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws UIMAException {
    inAPipeline();
    withoutUima();
    WhoDidWhat.print();
    WhoDidWhat.inAPipeline();
    forms();
  }

  private static void forms() {
    Form form = TextParser.english().parse("The clerk loses the report.").get(0).form();
    System.out.println(TextRealizer.english().realize(form.past().question()));

    Form goats = Form.noun("goat").plural().determiner("the").modifier(Form.word("old"));
    Form fed = Form.verb("feed").subject(Form.noun("Kim")).object(goats);
    System.out.println(TextRealizer.english().realize(fed.past().passive().negated()));
  }

  private static void inAPipeline() throws UIMAException {
    JCas cas = JCasFactory.createText("The clerk lost two reports.", "en");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(LexicatSegmenter.class),
        createEngineDescription(LexicatAnalyzer.class, LexicatAnalyzer.PARAM_LAYERS, "lean"));
    for (CcgDependency edge : cas.select(CcgDependency.class)) {
      System.out.println(edge.getGovernor().getText() + " -> " + edge.getDependent().getText());
    }
  }

  private static void withoutUima() {
    ParsedSentence parsed = TextParser.english().parse("The clerk lost two reports.").get(0);
    System.out.println(parsed.derivation().category() + " " + parsed.dependencies().size());
    System.out.println(TextRealizer.english().realize(parsed.logicalForm()));
  }
}
