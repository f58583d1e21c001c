package io.lexicat.cli.options;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gold data and the models of the commands that score a supertagger. */
public final class SupertagGold {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees, AUTO, stagged text or columns.")
  private List<Path> gold = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The supertagger: a shipped name or a path (default: ${DEFAULT-VALUE}).")
  private String model;

  @Option(
      names = "--pos-model",
      paramLabel = "MODEL",
      description = "The POS tagger (default: ${DEFAULT-VALUE}).")
  private String posModel = Taggers.SHIPPED_POS;

  @Option(
      names = "--hyphens",
      paramLabel = "HOW",
      description = "Words that Penn trees split at hyphens: joined (default), split or mixed.")
  private Hyphens hyphens = Hyphens.JOINED;

  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private CorpusOptions files = new CorpusOptions();

  public SupertagGold() {
    this(Taggers.SHIPPED_CCG);
  }

  public SupertagGold(String defaultModel) {
    this.model = defaultModel;
  }

  /** The grammar of a model's trees, or an error if its tags are no trees. */
  public static LtagGrammar grammar(String name, TaggerModel tagger) {
    return LtagGrammar.of(tagger.formalism())
        .orElseThrow(
            () ->
                new LexicatException(
                    name
                        + ": this model gives "
                        + tagger.formalism()
                        + " tags; give a model of LTAG trees here"));
  }

  public String modelName() {
    return model;
  }

  public List<Path> files() {
    return gold;
  }

  public TaggerModel supertagger() {
    return Taggers.loadSupertagger(model);
  }

  public TokenTagger posTagger() {
    return TokenTagger.load(posModel, TaggerModel.POS);
  }

  /** Gives a sentence the likely POS tags, if the supertagger needs them. */
  public Function<TaggedSentence, TaggerInput> input() {
    return TaggerOutput.inputFor(List.of(supertagger()), posModel);
  }

  public List<TaggedSentence> read(List<Path> paths, Console console) {
    return files.read(paths, supertagger().formalism(), encoding, hyphens, console);
  }

  public List<TaggedSentence> read(Console console) {
    List<TaggedSentence> corpus = read(gold, console);
    if (corpus.stream().allMatch(sentence -> sentence.supertags().isEmpty())) {
      throw new LexicatException(
          gold.get(0)
              + ": there is no supertag to score; give Penn trees, AUTO, stagged or column files");
    }
    return corpus;
  }

  public List<LtagSentence> readLtag(LtagGrammar grammar, Progress progress) {
    return Treebanks.readLtag(gold, encoding.charset(), grammar, hyphens, progress);
  }

  public Trial trial(Console console) {
    return Trial.of(
        supertagger(), TaggedSentence.withSupertags(read(console)), input(), Workers.onAllCores());
  }
}
