package io.lexicat.train;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.TagScore;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.policy.Tradeoff;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.English;
import io.lexicat.train.ModelCard.Score;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Scores the shipped taggers for their cards.
 *
 * @param data the folder of corpora
 * @param corpus the sentences that the taggers were given to train on
 */
record TaggerCards(Path data, List<TaggedSentence> corpus, Workers workers, Progress progress) {
  private static final List<String> OUTSIDE_GOLD =
      List.of("ccg-gold/genia.stagged", "ccg-gold/questions.stagged");

  ModelCard ofPosTagger(TaggerModel pos) {
    List<Score> scores = new ArrayList<>();
    for (String part : ShippedModels.devParts()) {
      for (Hyphens hyphens : List.of(Hyphens.SPLIT, Hyphens.JOINED)) {
        scores.add(
            new Score(
                "`" + part + "`, hyphens " + (hyphens == Hyphens.SPLIT ? "as given" : "joined"),
                TaggerOutput.ofPos(asRun(pos), read(part, hyphens), workers).best().accuracy()));
      }
    }
    return card(
        "pos",
        "A maximum-entropy POS tagger for English, with "
            + pos.tagSet().size()
            + " Penn Treebank tags."
            + ModelCard.MADE,
        corpus,
        "Accuracy over all tokens of all sentences, by `lexicat eval pos`.",
        scores);
  }

  ModelCard ofSupertagger(TaggerModel supertagger, TaggerModel pos) {
    List<String> parts = new ArrayList<>(ShippedModels.devParts());
    OUTSIDE_GOLD.stream().filter(part -> Files.exists(data.resolve(part))).forEach(parts::add);
    List<Score> scores = new ArrayList<>();
    for (String part : parts) {
      TaggerOutput output =
          TaggerOutput.ofSupertags(
              asRun(supertagger),
              TaggerOutput.likelyPos(asRun(pos)),
              read(part, Hyphens.JOINED),
              1,
              workers);
      scores.add(new Score("`" + part + "`", output.best().accuracy()));
    }
    return card(
        English.CODE,
        "A maximum-entropy CCG supertagger for English, with "
            + supertagger.tagSet().size()
            + " categories in CCGbank's spelling.\nIt needs Penn POS tags. Its training categories"
            + " were made from the trees by [Lexicat's converter](accurate.md#converter-rules)."
            + ModelCard.MADE,
        corpus.stream().filter(sentence -> !sentence.supertags().isEmpty()).toList(),
        """
        Accuracy of each word's best category with the `pos` model's tags, by `lexicat eval supertags`.
        The dev parts are scored on the sentences that convert, with hyphens joined. Files in `ccg-gold`
        are by Rimell and Clark (2008) and are never trained on.
        """,
        scores);
  }

  ModelCard ofLtagTagger(TaggerModel supertagger, TaggerModel pos) {
    List<Score> scores = new ArrayList<>();
    TagScore both = TagScore.NONE;
    for (String part : ShippedModels.devParts()) {
      TagScore score =
          TaggerOutput.ofSupertags(
                  asRun(supertagger),
                  TaggerOutput.likelyPos(asRun(pos)),
                  dev(List.of(part), supertagger),
                  1,
                  workers)
              .best();
      scores.add(new Score("`" + part + "`", score.accuracy()));
      both = both.plus(score);
    }
    scores.add(new Score("both", both.accuracy()));
    return card(
        Taggers.SHIPPED_LTAG,
        "A maximum-entropy LTAG supertagger for English, with "
            + supertagger.tagSet().size()
            + " trees of the full grammar.\nIt needs Penn POS tags. Its training trees were extracted from the treebanks by Lexicat.",
        corpus,
        "Accuracy of each word's best tree with the `pos` model's tags, by `lexicat eval supertags --model ltag`.",
        scores);
  }

  ModelCard ofPolicies(
      String name, PolicyModel learnt, TaggerModel supertagger, TaggerModel pos, Trial jackknifed) {
    Trial dev =
        Trial.of(
            supertagger,
            dev(ShippedModels.devParts(), supertagger),
            TaggerOutput.likelyPos(asRun(pos)),
            workers);
    var policies = new Policies(supertagger, learnt::confusions);
    List<Score> scores = new ArrayList<>();
    for (double budget : new double[] {1.25, 1.5, 2, 3}) {
      String policy = learnt.bestWithin(budget).name();
      Tradeoff score = dev.score(policies.named(policy));
      scores.add(
          new Score(
              String.format(
                  Locale.ROOT, "budget %s: `%s`, %.2f tags a word", budget, policy, score.cost()),
              score.accuracy()));
    }
    return new ModelCard(
        PolicyModel.shippedFor(name),
        "The confusions of the `"
            + name
            + "` supertagger and the figures of its ambiguity policies, learnt by jackknifing.",
        jackknifed.sentences().size(),
        jackknifed.words().count(),
        "How often a word's tags hold the right one, on `masc/dev` and `craft/dev` together, by `lexicat eval ambiguity`.",
        scores);
  }

  private static TokenTagger asRun(TaggerModel shipped) {
    return new TokenTagger(shipped, false);
  }

  private List<TaggedSentence> dev(List<String> parts, TaggerModel tagger) {
    return TaggedSentence.withSupertags(
        TaggedCorpus.read(
            parts.stream().map(data::resolve).toList(),
            tagger.formalism(),
            Hyphens.JOINED,
            progress));
  }

  private List<TaggedSentence> read(String part, Hyphens hyphens) {
    return TaggedCorpus.read(List.of(data.resolve(part)), hyphens, progress);
  }

  private static ModelCard card(
      String name, String summary, List<TaggedSentence> used, String method, List<Score> scores) {
    long words = used.stream().mapToLong(sentence -> sentence.words().size()).sum();
    return new ModelCard(name, summary, used.size(), words, method, scores);
  }
}
