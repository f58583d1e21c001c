package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.parse.loglinear.ParserTraining;
import io.lexicat.parse.loglinear.TrainingSentence;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.tag.maxent.MaxentRecipe;
import io.lexicat.tag.maxent.MaxentTraining;
import io.lexicat.tag.policy.Offer;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trains the English POS tagger and the supertagger on one corpus. Each stage learns from the
 * jackknifed output of the stage before, and an instance does such shared work once. Results are
 * the same for any number of threads. Not thread-safe.
 */
public final class TaggerTraining {
  /** The paper's cut-off: a category seen less often is left out. */
  public static final int CATEGORY_CUTOFF = 10;

  /** Rare trees cover more of the text than rare categories do. */
  public static final int TREE_CUTOFF = 3;

  /** Policies are learnt on about so many sentences. */
  private static final int TRIAL_SENTENCES = 10_000;

  private static final String LANGUAGE = English.CODE;

  // A first pass has no L-BFGS: dropout, which only online passes have, serves it better.
  private static final Optimizer FIRST_PASS = Optimizer.adaGrad(/* passes= */ 3, /* rate= */ 0.1);
  private static final Optimizer POS_SECOND_PASS =
      Optimizer.adaGrad(/* passes= */ 1, /* rate= */ 0.025)
          .thenLbfgs(/* iterations= */ 4, /* variance= */ 0.05);
  private static final Optimizer SUPERTAG_SECOND_PASS =
      Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.03)
          .thenLbfgs(/* iterations= */ 8, /* variance= */ 0.05);

  /** A POS tag rarer than once in this many sentences is taken for a slip in the corpus. */
  private static final int SENTENCES_PER_SLIP = 5000;

  /** The corpus with a variant after some of its sentences. */
  private final List<TaggedSentence> sentences = new ArrayList<>();

  private final List<Integer> originals = new ArrayList<>();
  private final MaxentRecipe supertagRecipe;
  private final Workers workers;
  private final Progress progress;
  private @Nullable MaxentTraining pos;
  private @Nullable List<TaggerInput> inputs;
  private @Nullable MaxentTraining supertags;

  /** Prepares to train as the shipped models are trained. */
  public TaggerTraining(List<TaggedSentence> corpus, Workers workers, Progress progress) {
    this(corpus, TaggerModel.CCG, FeatureSet.LEAN_SUPERTAG, CATEGORY_CUTOFF, workers, progress);
  }

  /** Prepares to train a supertagger with other tags, other features or another cut-off. */
  public TaggerTraining(
      List<TaggedSentence> corpus,
      String formalism,
      FeatureSet features,
      int categoryCutoff,
      Workers workers,
      Progress progress) {
    if (corpus.isEmpty()) {
      throw new LexicatException("the training data holds no sentence; give a tagged corpus");
    }
    Variants variants = new Variants();
    for (TaggedSentence sentence : corpus) {
      originals.add(sentences.size());
      sentences.add(sentence);
      variants.of(sentence).ifPresent(sentences::add);
    }
    this.supertagRecipe =
        new MaxentRecipe(
            formalism,
            LANGUAGE,
            features,
            categoryCutoff,
            FIRST_PASS,
            SUPERTAG_SECOND_PASS,
            1_200_000);
    this.workers = workers;
    this.progress = progress;
  }

  /** Trains the POS tagger on every sentence. */
  public TaggerModel posTagger() {
    return pos().model();
  }

  /** Trains the supertagger on the sentences that have supertags, with jackknifed POS tags. */
  public TaggerModel supertagger() {
    return supertags().model();
  }

  /** Tags each sentence of the corpus, in order, with taggers trained on other sentences. */
  public List<JackknifedSentence> jackknife(double beta) {
    List<List<TagChoices>> choices = supertags().jackknife(beta);
    return originals.stream()
        .map(s -> new JackknifedSentence(inputs().get(s), choices.get(s)))
        .toList();
  }

  /** The supertagger's jackknifed offers for a sample of the corpus, to learn policies from. */
  public Trial trial() {

    int every = 1 + originals.size() / TRIAL_SENTENCES;
    List<List<Trial.Word>> sample = new ArrayList<>();
    for (int original = 0; original < originals.size(); original += every) {
      int s = originals.get(original);
      TaggedSentence sentence = sentences.get(s);
      if (!sentence.supertags().isEmpty()) {
        List<TagChoices> choices = supertags().heldOut(s, Offer.BETA);
        List<Offer> offers =
            IntStream.range(0, sentence.words().size())
                .mapToObj(
                    i ->
                        new Offer(
                            choices.get(i),
                            supertags().heldOutSeenWith(s, sentence.words().get(i))))
                .toList();
        sample.add(Trial.paired(sentence.supertags(), offers));
      }
    }
    return new Trial(sample);
  }

  /** Jackknifes the sentences that have a derivation. The treebank must be this corpus. */
  public List<TrainingSentence> forParser(List<TreebankSentence> treebank) {
    List<JackknifedSentence> tagged = jackknife(ParserTraining.BETA);
    return IntStream.range(0, treebank.size())
        .boxed()
        .flatMap(s -> treebank.get(s).derivation().map(tagged.get(s)::withGold).stream())
        .toList();
  }

  private MaxentTraining pos() {
    if (pos == null) {
      pos =
          new MaxentTraining(
              new MaxentRecipe(
                  TaggerModel.POS,
                  LANGUAGE,
                  FeatureSet.POS,
                  sentences.size() / SENTENCES_PER_SLIP,
                  FIRST_PASS,
                  POS_SECOND_PASS,
                  400_000),
              sentences.stream().map(s -> TaggerInput.of(s.words())).toList(),
              sentences.stream()
                  .map(s -> s.pos().stream().map(PosSpelling::penn).toList())
                  .toList(),
              workers,
              progress);
    }
    return pos;
  }

  private List<TaggerInput> inputs() {
    if (inputs == null) {
      List<List<TagChoices>> choices = pos().jackknife(Taggers.POS_BETA);
      inputs =
          IntStream.range(0, sentences.size())
              .mapToObj(s -> new TaggerInput(sentences.get(s).words(), choices.get(s)))
              .toList();
    }
    return inputs;
  }

  private MaxentTraining supertags() {
    if (supertags == null) {
      List<List<String>> gold = sentences.stream().map(TaggedSentence::supertags).toList();
      if (gold.stream().allMatch(List::isEmpty)) {
        throw new LexicatException(
            "the training data holds no supertags; give Penn trees, AUTO or stagged files");
      }
      supertags = new MaxentTraining(supertagRecipe, inputs(), gold, workers, progress);
    }
    return supertags;
  }

  /** Trains a parser on a treebank's jackknifed supertags. */
  public static ParserModel parser(
      List<TreebankSentence> treebank, int cutoff, Workers workers, Progress progress) {
    List<TaggedSentence> corpus = treebank.stream().map(TreebankSentence::tagged).toList();
    List<TrainingSentence> sentences =
        new TaggerTraining(
                corpus, TaggerModel.CCG, FeatureSet.LEAN_SUPERTAG, cutoff, workers, progress)
            .forParser(treebank);
    return ParserTraining.train(sentences, ParserTraining.OPTIMIZER, workers, progress).model();
  }
}
