package io.lexicat.cli;

import static io.lexicat.uima.cas.Pipeline.stage;

import io.lexicat.batch.Annotating;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.LexicatLemmatizer;
import io.lexicat.uima.LexicatParser;
import io.lexicat.uima.LexicatSegmenter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat parse} command. */
@Command(name = "parse", description = "Parses English text to CCG derivations and dependencies.")
final class ParseCommand implements Callable<Integer> {
  private static final String FORMATS = OutputFormat.OF_PARSES + ", xmi";

  private final Console console;

  @Spec private CommandSpec command;
  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: tree.")
  private String to = "tree";

  @Option(
      names = "--nbest",
      paramLabel = "N",
      description =
          "The most parses of a sentence. deps, stagged, tsv and lf show only the best. Default: 1.")
  private int nbest = 1;

  @Option(
      names = "--probabilities",
      description = "Give each dependency's probability, in json and xmi.")
  private boolean probabilities;

  @Option(
      names = "--keep-beta",
      paramLabel = "B",
      description =
          "Show the supertags within this factor of a word's best, and those that a parse chose. 0 shows all. Default: 0.01.")
  private double keepBeta = 0.01;

  @Mixin private ParserModels models;
  @Mixin private SearchOptions search;

  ParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, UIMAException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    double beta = search.settings().widestBeta();
    if (nbest < 1 || nbest > ParserSettings.MAX_NBEST) {
      throw documents.usage("--nbest takes 1 to " + ParserSettings.MAX_NBEST + ", not " + nbest);
    }
    if (!(keepBeta >= 0 && keepBeta <= 1)) {
      throw documents.usage("--keep-beta takes a number from 0 to 1, not " + keepBeta);
    }
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    stages.add(stage(LexicatSegmenter.class));
    stages.add(models.posStage());
    if (format.showsLemmas()) {
      stages.add(stage(LexicatLemmatizer.class));
    }
    if (!documents.from().equals(Optional.of("stagged"))) {
      stages.add(models.supertagStage(beta));
    }
    List<Object> parameters = new ArrayList<>(search.parameters());
    parameters.addAll(
        List.of(
            LexicatParser.PARAM_NBEST,
            nbest,
            LexicatParser.PARAM_PROBABILITIES,
            probabilities,
            LexicatParser.PARAM_KEEP_BETA,
            keepBeta,
            LexicatParser.PARAM_WRITE_CONSTITUENT,
            format == OutputFormat.XMI,
            LexicatParser.PARAM_WRITE_DEPENDENCY,
            format == OutputFormat.XMI));
    stages.add(models.parserStage(parameters));
    Annotating task = new Annotating(stages, Annotating.ENGLISH, TaggerModel.CCG, true);
    return documents.run(task, format, console);
  }
}
