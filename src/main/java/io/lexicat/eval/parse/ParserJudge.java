package io.lexicat.eval.parse;

import static io.lexicat.parse.ParserSettings.LEVELS;

import io.lexicat.analysis.ClassicParser;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.policy.Confusions;
import io.lexicat.tag.policy.FeatureSearch;
import io.lexicat.tag.policy.FeatureSpace;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.Policy;
import io.lexicat.tag.policy.Tradeoff;
import io.lexicat.tag.policy.Trial;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Judges ambiguity policies by what the CCG parser makes of their tags. The parser gets each set
 * whole, at one level, so that the policy alone decides its speed and F1.
 */
public final class ParserJudge {
  private static final List<String> FIXED =
      List.of(
          "best:1",
          "beta:0.1",
          "beta:0.03",
          "beta:0.01",
          "beta:0.001",
          "least:0.01",
          "least:0.001",
          "best:3",
          "context",
          "confusion:10",
          "confusion:40",
          "confusion:160");

  private final Tagger posTagger;
  private final TokenTagger supertagger;
  private final ClassicParser parser;
  private final Workers workers;

  public ParserJudge(
      Tagger posTagger, TokenTagger supertagger, ParserModel model, Workers workers) {
    this.posTagger = posTagger;
    this.supertagger = supertagger;
    this.parser =
        new ClassicParser(
            model,
            Settings.NONE.with(LEVELS, List.of(new Level(Double.MIN_NORMAL, Level.NO_DICTIONARY))));
    this.workers = workers;
  }

  /**
   * Searches greedily on one half of the treebank for up to {@code depth} features to neutralize,
   * and reports on the other. The cost is the chart's size, which is the same on every run.
   */
  public void write(List<TreebankSentence> treebank, int depth, Progress progress, Writer out)
      throws IOException {
    List<TreebankSentence> tuning = Trial.half(treebank, 0);
    List<TaggedSentence> tagged =
        TaggedSentence.withSupertags(tuning.stream().map(TreebankSentence::tagged).toList());
    Confusions confusions =
        Confusions.of(
            Trial.of(supertagger.model(), tagged, TaggerOutput.likelyPos(posTagger), workers));
    var policies = new Policies(supertagger.model(), () -> confusions);
    var space = new FeatureSpace(supertagger.model());
    List<String> names = new ArrayList<>(FIXED);
    try (Progress.Task task = progress.start("searching", -1)) {
      IntFunction<Tradeoff> judge =
          set -> {
            ParseScore score =
                input(tuning, space.neutral(set)).score(parser, workers, Progress.SILENT);
            task.step(1);
            return new Tradeoff(
                100 - score.dependencies().labelled().f1(), Math.max(1, score.meanChartSize()));
          };
      for (int set :
          new FeatureSearch(space.names().size(), judge)
              .greedy(FeatureSearch.Criterion.BOTH, depth)) {
        names.addAll(List.of("neutral:" + space.spell(set), "grouped:" + space.spell(set)));
      }
    }
    out.write("tags/word        F1  full parses     chart  sentences/s  policy\n");
    List<TreebankSentence> test = Trial.half(treebank, 1);
    for (String name : names) {
      out.write(row(name, input(test, policies.named(name))));
      out.flush();
    }
    out.write(
        row("beta:0.01, filtered", input(test, policies.filtered(policies.named("beta:0.01")))));
    out.flush();
  }

  private TaggedTreebank input(List<TreebankSentence> sentences, Policy policy) {
    return TaggedTreebank.of(
        sentences, posTagger, supertagger.under(policy), policy.beta(), workers);
  }

  private String row(String name, TaggedTreebank input) {
    ParseScore score = input.score(parser, workers, Progress.SILENT);
    return String.format(
        Locale.ROOT,
        "%9.2f %9.2f %12.2f %9.0f %12.0f  %s\n",
        input.categoriesPerWord(new Level(Double.MIN_NORMAL, Level.NO_DICTIONARY)),
        score.dependencies().labelled().f1(),
        score.coverage(),
        score.meanChartSize(),
        score.sentencesPerSecond(),
        name);
  }
}
