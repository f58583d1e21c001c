package io.lexicat.eval;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A tagger's choices for a corpus beside the right tags, to be scored at any narrower β. */
public final class TaggerOutput {
  private static final int BISECTIONS = 14;

  private final List<List<String>> gold;
  private final List<List<TagChoices>> choices;
  private final double widest;

  private TaggerOutput(List<List<String>> gold, List<List<TagChoices>> choices, double widest) {
    this.gold = gold;
    this.choices = choices;
    this.widest = widest;
  }

  /** Runs a POS tagger on every sentence, for its best tags. */
  public static TaggerOutput ofPos(Tagger tagger, List<TaggedSentence> corpus, Workers workers) {
    return new TaggerOutput(
        corpus.stream().map(s -> s.pos().stream().map(PosSpelling::penn).toList()).toList(),
        workers.map(corpus.size(), s -> tagger.tag(TaggerInput.of(corpus.get(s).words()), 1)),
        1);
  }

  /** Runs a supertagger on the sentences that have gold supertags. */
  public static TaggerOutput ofSupertags(
      Tagger tagger,
      Function<TaggedSentence, TaggerInput> pos,
      List<TaggedSentence> corpus,
      double beta,
      Workers workers) {
    List<TaggedSentence> scored = corpus.stream().filter(s -> !s.supertags().isEmpty()).toList();
    return new TaggerOutput(
        scored.stream().map(TaggedSentence::supertags).toList(),
        workers.map(scored.size(), s -> tagger.tag(pos.apply(scored.get(s)), beta)),
        beta);
  }

  /** Gives a supertagger the corpus's own POS tags. */
  public static TaggerInput goldPos(TaggedSentence sentence) {
    return new TaggerInput(
        sentence.words(), sentence.pos().stream().map(TagChoices::certain).toList());
  }

  /** Gives a supertagger each word's likely POS tags, as the pipeline does. */
  public static Function<TaggedSentence, TaggerInput> likelyPos(Tagger posTagger) {
    return sentence -> Taggers.withPos(posTagger, sentence.words());
  }

  /** Gives a supertagger each word's best POS tag alone, as the paper does. */
  public static Function<TaggedSentence, TaggerInput> bestPos(Tagger posTagger) {
    return sentence ->
        new TaggerInput(sentence.words(), posTagger.tag(TaggerInput.of(sentence.words()), 1));
  }

  /** Scores one tag for each word. */
  public TagScore best() {
    return score(word -> new TagChoices(List.of(word.best())));
  }

  /** Scores the tags that the dictionary allows at cut-off {@code k} and that are within β. */
  public TagScore within(double beta, int k) {
    return score(word -> word.inDictionary(k).within(beta));
  }

  /** Finds the widest β that gives at most so many tags a word, with no dictionary cut-off. */
  public double betaFor(double tagsPerWord) {
    double wide = widest;
    double narrow = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(wide * narrow);
      if (score(word -> word.within(middle)).tagsPerWord() > tagsPerWord) {
        wide = middle;
      } else {
        narrow = middle;
      }
    }
    return narrow;
  }

  private TagScore score(UnaryOperator<TagChoices> policy) {
    TagScore score = TagScore.NONE;
    for (int s = 0; s < gold.size(); s++) {
      score = score.plus(TagScore.of(gold.get(s), choices.get(s).stream().map(policy).toList()));
    }
    return score;
  }

  public static TaggerInput withoutPos(TaggedSentence sentence) {
    return TaggerInput.of(sentence.words());
  }

  /** Gives the likely tags of a POS model if one of the supertaggers needs them. */
  public static Function<TaggedSentence, TaggerInput> inputFor(
      List<TaggerModel> supertaggers, String posModel) {
    return supertaggers.stream().anyMatch(TaggerModel::needsPos)
        ? likelyPos(TokenTagger.load(posModel, TaggerModel.POS))
        : TaggerOutput::withoutPos;
  }
}
