package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.Strategy;
import io.lexicat.uima.LexicatParser;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how the parser searches. */
final class SearchOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--levels",
      paramLabel = "BETA[:K]",
      split = ",",
      description =
          "The supertagger's levels, the highest beta first. K is the tag dictionary's cut-off."
              + " Default: "
              + ParserSettings.LEVELS
              + ".")
  private List<String> levels = List.of(ParserSettings.LEVELS.split(",", -1));

  @Option(
      names = "--strategy",
      paramLabel = "ORDER",
      description =
          "few-first adds categories until a parse is found; many-first removes them until the"
              + " chart fits. Default: few-first.")
  private String strategy = Strategy.FEW_FIRST.toString();

  @Option(
      names = "--roots",
      paramLabel = "CATEGORY",
      split = ",",
      description = "The categories that a full parse may have. Default: those of the treebank.")
  private List<String> roots = List.of();

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description =
          "Mark a sentence of more tokens as skipped. Default: 0, which stands for 10,000.")
  private int maxLength;

  @Option(
      names = "--chart-limit",
      paramLabel = "N",
      description = "The most entries that a chart may have. Default: ${DEFAULT-VALUE}.")
  private int chartLimit = ParserSettings.CHART_LIMIT;

  @Option(
      names = "--beam",
      paramLabel = "ALPHA",
      description =
          "Drop an entry unless its score is within this factor of its cell's best. Default: 0, no"
              + " beam.")
  private double beam;

  @Option(
      names = "--forest-beam",
      paramLabel = "B",
      description =
          "Score only the parses whose supertags' probability is within this factor of the"
              + " likeliest's; 0 scores all. Default: "
              + ParserSettings.FOREST_BEAM
              + ".")
  private double forestBeam = ParserSettings.FOREST_BEAM;

  @Option(names = "--no-seen-rules", description = "Allow rule instances not seen in training.")
  private boolean anyRules;

  @Option(names = "--no-normal-form", description = "Lift Eisner's constraints.")
  private boolean anyForm;

  @Option(names = "--no-repair", description = "Start a new chart at each level.")
  private boolean restart;

  @Option(
      names = "--supertag-scored",
      description = "Score parses by their supertags alone, without the model's weights.")
  private boolean supertagScored;

  ParserSettings settings() {
    try {
      return ParserSettings.DEFAULT
          .withLevels(levels.stream().map(Level::parse).toList())
          .withStrategy(Strategy.named(strategy))
          .withRoots(ParserSettings.parseRoots(roots))
          .withMaxLength(maxLength)
          .withChartLimit(chartLimit)
          .withBeam(beam)
          .withForestBeam(forestBeam)
          .withSeenRules(!anyRules)
          .withNormalForm(!anyForm)
          .withRepair(!restart)
          .withSupertagScored(supertagScored);
    } catch (LexicatException wrong) {
      throw new ParameterException(command.commandLine(), wrong.getMessage(), wrong);
    }
  }

  /** The same settings as the names and values of {@link LexicatParser}'s parameters. */
  List<Object> parameters() {
    return List.of(
        LexicatParser.PARAM_LEVELS, levels.toArray(String[]::new),
        LexicatParser.PARAM_STRATEGY, strategy,
        LexicatParser.PARAM_ROOTS, roots.toArray(String[]::new),
        LexicatParser.PARAM_MAX_SENTENCE_LENGTH, maxLength,
        LexicatParser.PARAM_CHART_LIMIT, chartLimit,
        LexicatParser.PARAM_BEAM, beam,
        LexicatParser.PARAM_FOREST_BEAM, forestBeam,
        LexicatParser.PARAM_SEEN_RULES, !anyRules,
        LexicatParser.PARAM_NORMAL_FORM, !anyForm,
        LexicatParser.PARAM_REPAIR, !restart,
        LexicatParser.PARAM_SUPERTAG_SCORED, supertagScored);
  }
}
