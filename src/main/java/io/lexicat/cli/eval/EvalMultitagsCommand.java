package io.lexicat.cli.eval;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.MultitagTable;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.MaxentTagger;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval multitags} command. */
@Command(
    name = "multitags",
    description = "Tabulates supertag accuracy against categories per word at each beta.")
final class EvalMultitagsCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private SupertagGold gold = new SupertagGold();

  private record Setting(String name, Tagger tagger, Function<TaggedSentence, TaggerInput> pos) {}

  EvalMultitagsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Setting> settings =
        settings(TokenTagger.loadSupertagger(gold.modelName()), gold.posTagger());
    List<TaggedSentence> corpus = gold.read(console);
    Writer out = console.results();
    for (Setting setting : settings) {
      TaggerOutput output =
          TaggerOutput.ofSupertags(
              setting.tagger(),
              setting.pos(),
              corpus,
              MultitagTable.WIDEST_BETA,
              Workers.onAllCores());
      out.write(setting.name() + "\n" + MultitagTable.of(output) + "\n");
      out.flush();
    }
    return ExitCode.OK;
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
