package io.lexicat.cli.eval;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.MultitagTable;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.MaxentTagger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval multitags} command. */
@Command(
    name = "multitags",
    description = "Tabulates supertag accuracy against categories per word at each beta.")
final class EvalMultitagsCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold();

  private record Setting(String name, Tagger tagger, Function<TaggedSentence, TaggerInput> pos) {}

  @Override
  protected void run() throws IOException {
    List<Setting> settings =
        settings(TokenTagger.loadSupertagger(gold.modelName()), gold.posTagger());
    List<TaggedSentence> corpus = gold.read(console);
    for (Setting setting : settings) {
      TaggerOutput output =
          TaggerOutput.ofSupertags(
              setting.tagger(),
              setting.pos(),
              corpus,
              MultitagTable.WIDEST_BETA,
              Workers.onAllCores());
      console.print(setting.name() + "\n" + MultitagTable.of(output) + "\n");
    }
  }

  private static List<Setting> settings(TokenTagger tagger, Tagger pos) {
    List<Setting> settings = new ArrayList<>();
    settings.add(new Setting("POS probabilities", tagger, TaggerOutput.likelyPos(pos)));
    settings.add(new Setting("Best POS tag", tagger, TaggerOutput.bestPos(pos)));
    settings.add(new Setting("Gold POS tag", tagger, TaggerOutput::goldPos));
    if (tagger.model() instanceof MaxentTagger maxent) {
      Tagger local = maxent.firstPassOnly();
      settings.add(new Setting("Local decisions, best POS tag", local, TaggerOutput.bestPos(pos)));
    }
    return settings;
  }
}
