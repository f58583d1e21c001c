package io.lexicat.cli.eval;

import io.lexicat.cli.eval.meaning.EvalEntailCommand;
import io.lexicat.cli.eval.meaning.EvalReferencesCommand;
import io.lexicat.cli.eval.meaning.StatementsCommand;
import picocli.CommandLine.Command;

/** The {@code lexicat eval} command, which has a subcommand for each stage. */
@Command(
    name = "eval",
    description = "Scores a stage against gold data.",
    synopsisSubcommandLabel = "KIND",
    subcommands = {
      EvalTokensCommand.class,
      EvalLemmasCommand.class,
      EvalConvertCommand.class,
      EvalPosCommand.class,
      EvalSupertagsCommand.class,
      EvalMultitagsCommand.class,
      EvalAmbiguityCommand.class,
      EvalFeaturesCommand.class,
      EvalPoliciesCommand.class,
      EvalLtagCommand.class,
      EvalLtagTablesCommand.class,
      EvalTypesCommand.class,
      EvalFoldsCommand.class,
      EvalCurveCommand.class,
      EvalParseCommand.class,
      EvalDepsCommand.class,
      StatementsCommand.Extract.class,
      StatementsCommand.Facts.class,
      StatementsCommand.Roles.class,
      EvalReferencesCommand.class,
      EvalEntailCommand.class,
      EvalUdCommand.class,
      EvalTablesCommand.class,
      EvalCutoffsCommand.class,
      EvalForestsCommand.class,
      EvalLfCommand.class,
      EvalHypertagsCommand.class,
      EvalRealizeCommand.class,
    })
public final class EvalCommand {}
