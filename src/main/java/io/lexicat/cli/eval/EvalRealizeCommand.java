package io.lexicat.cli.eval;

import io.lexicat.base.Setting;
import io.lexicat.cli.options.RealizerOptions;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.realize.RealizerScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.Attribute;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.score.Oracle;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval realize} command. */
@Command(
    name = "realize",
    description = "Scores and times the realizer on gold logical forms, on one core.")
final class EvalRealizeCommand extends Subcommand.Simple {
  /** So many forms are realized untimed, so that no row pays for compiling the realizer. */
  private static final int WARM_UP = 200;

  @Mixin private LogicalGold gold;

  @Option(
      names = "--compare",
      description =
          "Also score it on forms with fewer features, without the hypertagger, and with the oracle.")
  private boolean compare;

  @Mixin private RealizerOptions options;

  @Override
  protected List<Setting<?>> settings() {
    return RealizerSettings.SEARCH;
  }

  @Override
  protected void run() throws IOException {
    Realizer realizer = options.realizer(given());
    Hypertagger hypertagger = options.hypertagger();
    List<GoldSentence> forms = gold.forms(console.progress());
    forms.stream().limit(WARM_UP).forEach(sentence -> realizer.best(sentence.form(), hypertagger));
    console.print(RealizerScore.HEADER);
    row("hypertagger", forms, sentence -> realizer.best(sentence.form(), hypertagger));
    if (compare) {
      row(
          "no places",
          forms,
          sentence -> realizer.best(sentence.form().without(Attribute::isPlace), hypertagger));
      row(
          "no style",
          forms,
          sentence -> realizer.best(sentence.form().without(Attribute::isManner), hypertagger));
      var unfiltered =
          new Realizer(
              realizer.model(),
              realizer.languageModel(),
              realizer.reader(),
              realizer.settings().with(RealizerSettings.BETAS, List.of(0.0)));
      row(
          "all categories",
          forms,
          sentence ->
              unfiltered.realize(sentence.form(), hypertagger.lookUp(sentence.form())).get(0));
      row(
          "oracle",
          forms,
          sentence ->
              new Realizer(
                      realizer.model(),
                      new Oracle(sentence),
                      realizer.reader(),
                      realizer.settings())
                  .best(sentence.form(), hypertagger));
    }
    console.print(RealizerScore.FOOTER);
  }

  private void row(
      String name, List<GoldSentence> forms, Function<GoldSentence, RealizedSentence> realizer)
      throws IOException {
    console.print(RealizerScore.of(forms, realizer, new Workers(1), console.progress()).row(name));
  }
}
