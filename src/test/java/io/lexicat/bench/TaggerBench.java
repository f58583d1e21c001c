package io.lexicat.bench;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.FeatureTables;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import java.util.List;
import opennlp.tools.postag.POSTaggerME;

/** The taggers beside OpenNLP's. */
final class TaggerBench {
  /** The parser's first level. */
  private static final double BETA = 0.01;

  private TaggerBench() {}

  static void run(Data data) throws Exception {
    TaggerModel pos = Taggers.load(Taggers.SHIPPED_POS);
    TaggerModel supertagger = Taggers.load(Taggers.SHIPPED_CCG);
    POSTaggerME theirPos = OpenNlp.tagger(data, pos, TaggedSentence::pos);
    POSTaggerME theirSupertags = OpenNlp.tagger(data, supertagger, TaggedSentence::supertags);
    List<List<String>> dev = data.tagged("dev").stream().map(TaggedSentence::words).toList();
    List<TaggerInput> tagged = dev.stream().map(words -> Taggers.withPos(pos, words)).toList();
    // Before each of our turns, other text takes the place of the dev words that a tagger
    // remembers.
    List<TaggerInput> other =
        data.tagged("train").stream().map(s -> TaggerInput.of(s.words())).toList();
    Race.Work forget = () -> other.forEach(input -> pos.tag(input, 1));
    double[] seconds =
        Race.seconds(
            2,
            5,
            () -> dev.forEach(words -> theirPos.tag(words.toArray(String[]::new))),
            Race.after(forget, () -> dev.forEach(words -> pos.tag(TaggerInput.of(words), 1))),
            () ->
                dev.forEach(
                    words -> {
                      theirSupertags.tag(words.toArray(String[]::new));
                      theirSupertags.probs();
                    }),
            Race.after(forget, () -> tagged.forEach(input -> supertagger.tag(input, BETA))),
            Race.after(
                forget,
                () -> dev.forEach(words -> supertagger.tag(Taggers.withPos(pos, words), BETA))));
    double tokens = dev.stream().mapToInt(List::size).sum();
    System.out.printf(
        "%.0f tokens%n%-28s %10s %10s %6s%n",
        tokens, "tokens a second", "Lexicat", "OpenNLP", "ratio");
    row("POS tags", tokens, seconds[1], seconds[0]);
    row("supertags, from POS tags", tokens, seconds[3], seconds[2]);
    row("supertags, from words", tokens, seconds[4], seconds[2]);
  }

  private static void row(String name, double tokens, double ours, double theirs) {
    System.out.printf(
        "%-28s %10.0f %10.0f %6.1f%n", name, tokens / ours, tokens / theirs, theirs / ours);
  }

  static void featureSearch(Data data) {
    TaggerModel tagger = Taggers.load(Taggers.SHIPPED_LTAG);
    List<TaggedSentence> dev =
        TaggedCorpus.read(data.parts("dev"), TaggerModel.LTAG, Hyphens.JOINED, Progress.SILENT);
    Trial trial =
        Trial.of(
            tagger,
            dev,
            TaggerOutput.likelyPos(Taggers.load(Taggers.SHIPPED_POS)),
            Workers.onAllCores());
    new FeatureTables(tagger, trial)
        .all()
        .lines()
        .filter(line -> line.contains(" sets in "))
        .forEach(System.out::println);
  }
}
