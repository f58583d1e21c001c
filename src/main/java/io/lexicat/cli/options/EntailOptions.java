package io.lexicat.cli.options;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.entail.Entailer;
import io.lexicat.entail.WordKnowledge;
import io.lexicat.format.io.TextInput;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that prove. */
public final class EntailOptions {
  @Option(
      names = "--axioms",
      paramLabel = "FILE",
      description = "Further axioms, a line each: hen => bird, buy <=> purchase, wet != dry.")
  private @Nullable Path axioms;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The bound on each search for a proof. Default: ${DEFAULT-VALUE}.")
  private int steps = Entailer.STEPS;

  @Mixin private ParserModels models;

  public Entailer entailer(Console console) {
    Analyzer analyzer = models.analyzer(Entailer.SETTINGS, console);
    if (steps < 1) {
      throw new LexicatException("--steps is " + steps + "; give 1 or more");
    }
    return new Entailer(
        analyzer,
        axioms == null
            ? WordKnowledge.WORDNET
            : WordKnowledge.with(axioms.toString(), TextInput.read(axioms).text().lines().toList()),
        steps);
  }
}
