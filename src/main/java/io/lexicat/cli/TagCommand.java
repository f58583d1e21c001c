package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.LemmaStage;
import io.lexicat.document.PosStage;
import io.lexicat.document.Stage;
import io.lexicat.document.SupertagStage;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.English;
import io.lexicat.text.Language;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat tag} command. */
@Command(name = "tag", description = "Gives each word its likely supertags or POS tags.")
final class TagCommand extends Subcommand implements Callable<Integer> {
  private static final String FORMATS = "stagged, tsv, json, conllu, xmi";

  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: stagged.")
  private String to = "stagged";

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "accurate, fast, or en or classic (CCG), accurate-ltag or ltag (LTAG), accurate-erg, erg or jacy (HPSG), accurate-pos or pos (POS tags), or a model's path. Default: accurate.")
  private @Nullable String named;

  @Mixin private PolicyOptions keep;

  @Override
  public Integer call() throws IOException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    double beta = keep.beta();
    String name =
        named != null
            ? named
            : Analyzers.defaultModel(w -> console.messages().println("lexicat: " + w));
    name = name.equals(Analyzers.CLASSIC) ? Taggers.SHIPPED_CCG : name;
    TaggerModel model = Taggers.load(name);
    return documents
        .prepare(
            Analysing.tagging(model, named == null, stages(name, model, format, beta)),
            format,
            console)
        .run();
  }

  private List<Stage> stages(String name, TaggerModel model, OutputFormat format, double beta) {
    Language language = Language.of(model.language());
    List<Stage> stages = new ArrayList<>();
    if (model instanceof NetworkTagger head
        && model.formalism().equals(TaggerModel.CCG)
        && !keep.needsPolicy()) {
      // The best derivation's categories are better than each word's best.
      Settings settings =
          Settings.NONE.with(Analyzer.KEEP_BETA, beta).with(ParserSettings.PROBABILITIES, false);
      stages.add(new AnalysisStage(Analyzers.named(head.name().network(), settings), false, false));
    } else if (model.formalism().equals(TaggerModel.POS) && !keep.needsPolicy()) {
      stages.add(new PosStage(TokenTagger.load(name, TaggerModel.POS), beta));
    } else {
      if (language == English.LANGUAGE && (model.needsPos() || format != OutputFormat.TSV)) {
        stages.add(
            new PosStage(TokenTagger.load(Taggers.SHIPPED_POS, TaggerModel.POS), Taggers.POS_BETA));
      }
      stages.add(
          keep.needsPolicy()
              ? keep.stage(name)
              : SupertagStage.within(TokenTagger.loadSupertagger(name), beta));
    }
    if (language == English.LANGUAGE && format.showsLemmas()) {
      stages.add(new LemmaStage(language));
    }
    return stages;
  }
}
