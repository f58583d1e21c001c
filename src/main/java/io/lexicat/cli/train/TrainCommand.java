package io.lexicat.cli.train;

import picocli.CommandLine.Command;

/** The {@code lexicat train} command, which has a subcommand for each kind of model. */
@Command(
    name = "train",
    description = "Trains a model from a corpus.",
    synopsisSubcommandLabel = "KIND",
    subcommands = {
      TrainPosCommand.class,
      TrainSupertaggerCommand.class,
      TrainVoteCommand.class,
      TrainPoliciesCommand.class,
      TrainParserCommand.class,
      TrainHypertaggerCommand.class,
      TrainRealizerCommand.class,
      TrainExamplesCommand.class,
      TrainAllCommand.class,
    })
public final class TrainCommand {}
