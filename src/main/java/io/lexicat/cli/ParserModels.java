package io.lexicat.cli;

import io.lexicat.parse.ParserModel;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.uima.LexicatParser;
import io.lexicat.uima.LexicatPosTagger;
import io.lexicat.uima.LexicatSupertagger;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import picocli.CommandLine.Option;

/** The options that name the three models of a parsing pipeline. */
final class ParserModels {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The parser's model: a shipped name or a path. Default: ${DEFAULT-VALUE}.")
  private String parser = ParserModel.SHIPPED;

  @Option(
      names = "--supertag-model",
      paramLabel = "MODEL",
      description = "The supertagger. Default: ${DEFAULT-VALUE}.")
  private String supertagger = Taggers.SHIPPED_CCG;

  @Option(
      names = "--pos-model",
      paramLabel = "MODEL",
      description = "The POS tagger. Default: ${DEFAULT-VALUE}.")
  private String pos = Taggers.SHIPPED_POS;

  TaggerModel posTagger() {
    return Taggers.load(pos, TaggerModel.POS);
  }

  TaggerModel supertagger() {
    return Taggers.load(supertagger, TaggerModel.CCG);
  }

  /** The name of the English supertagger stands for the English parser too. */
  ParserModel parser() {
    return ParserModel.load(parserLocation());
  }

  private String parserLocation() {
    return parser.equals(Taggers.SHIPPED_CCG) ? ParserModel.SHIPPED : parser;
  }

  AnalysisEngineDescription posStage() throws UIMAException {
    return Stages.withModel(LexicatPosTagger.class, pos, Taggers.SHIPPED_POS, List.of());
  }

  AnalysisEngineDescription supertagStage(double beta) throws UIMAException {
    if (!supertagger.equals(Taggers.SHIPPED_CCG)) {
      // The annotator takes any formalism, and the parser only one.
      supertagger();
    }
    return Stages.withModel(
        LexicatSupertagger.class,
        supertagger,
        Taggers.SHIPPED_CCG,
        List.of(LexicatSupertagger.PARAM_BETA, beta));
  }

  AnalysisEngineDescription parserStage(List<Object> parameters) throws UIMAException {
    return Stages.withModel(LexicatParser.class, parserLocation(), ParserModel.SHIPPED, parameters);
  }
}
