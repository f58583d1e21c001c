package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Rereader;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.Engine;
import io.lexicat.format.sentence.RewordingWriter;
import io.lexicat.logic.Attribute;
import io.lexicat.parse.ParserSettings;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.Reworder;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat reword} command. */
@Command(
    name = "reword",
    description = "Says each English sentence again in another tense, voice, polarity or mood.")
final class RewordCommand extends Subcommand implements PreparedRun.Maker {
  @Mixin private DocumentOptions documents;

  @Option(
      names = "--set",
      required = true,
      split = ",",
      paramLabel = "NAME=VALUE",
      description =
          "A feature of the main clause, such as tense=past, voice=passive, polarity=neg, aspect=perf, modal=may or mood=int.")
  private List<String> features = new ArrayList<>();

  @Option(names = "--to", paramLabel = "FORMAT", description = "text or json. Default: text.")
  private String to = "text";

  @Mixin private ParserModels models;

  @Override
  public PreparedRun prepare() {
    OutputFormat format = OutputFormat.named(command, to, "text, json");
    List<Attribute> changes = features.stream().map(this::change).toList();
    Analyzer analyzer =
        models.analyzer(Settings.NONE.with(ParserSettings.PROBABILITIES, false), console);
    if (analyzer.language() != English.LANGUAGE) {
      throw documents.usage("only English can be reworded: choose an English model");
    }
    var reworder =
        new Reworder(
            Realizer.of(
                RealizerModel.load(RealizerModel.SHIPPED),
                Optional.empty(),
                new Rereader(),
                Settings.NONE),
            Hypertagger.load(Hypertagger.SHIPPED));
    return documents.prepare(
        new Analysing(
            new Annotating(English.LANGUAGE, TaggerModel.CCG, true),
            Engine.of(new AnalysisStage(analyzer)),
            !models.areChosen(),
            null,
            null),
        format,
        () ->
            new RewordingWriter(
                reworder,
                changes,
                warning -> console.messages().println("lexicat: " + warning),
                format == OutputFormat.JSON),
        List.of(),
        console);
  }

  private Attribute change(String feature) {
    String[] parts = feature.split("=", 2);
    if (parts.length < 2) {
      throw documents.usage("--set takes NAME=VALUE, such as tense=past, not '" + feature + "'");
    }
    try {
      return Attribute.named(parts[0].strip(), parts[1].strip());
    } catch (LexicatException wrong) {
      throw documents.usage("--set: " + wrong.getMessage());
    }
  }
}
