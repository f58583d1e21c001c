package io.lexicat.realize.surface;

import io.lexicat.base.Progress;
import io.lexicat.ccg.Derivation;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.ClassifierTraining;
import io.lexicat.learn.ClassifierTraining.Decision;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Commas;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.NodeFacts;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Places the commas that no rule needs, from left to right, by the phrases on both sides of each
 * gap. A change to its features makes saved models wrong.
 */
public record CommaModel(Classifier classifier) {
  private static final String COMMA = "comma";
  private static final int WEIGHTS = 60_000;
  private static final Optimizer OPTIMIZER = Optimizer.adaGrad(/* passes= */ 3, /* rate= */ 0.05);

  public static CommaModel train(List<GoldSentence> corpus, Workers workers, Progress progress) {
    List<Decision> decisions =
        workers.map(corpus.size(), s -> decisions(corpus.get(s))).stream()
            .flatMap(List::stream)
            .toList();
    try (Progress.Task task = progress.start("training the comma model", OPTIMIZER.steps())) {
      return new CommaModel(ClassifierTraining.train(decisions, OPTIMIZER, WEIGHTS, workers, task));
    }
  }

  private static List<Decision> decisions(GoldSentence sentence) {
    List<Decision> decisions = new ArrayList<>();
    walk(
        sentence.derivation(),
        sentence.asWords(),
        (gap, evidence) -> {
          decisions.add(new Decision(evidence.get(), gap.comma() ? COMMA : "none"));
          return gap.comma();
        });
    return decisions;
  }

  /**
   * The words that are not silent, with the commas that the form asks for. Unless it gives them
   * all, those of the derivation and the likely ones are added.
   */
  List<Word> punctuate(Wording wording) {
    BitSet stated = amongSpoken(Commas.stated(wording.order()), wording);
    BitSet required = amongSpoken(Commas.ofAsides(wording.order()), wording);
    BitSet forbidden = amongSpoken(Commas.forbidden(wording.order()), wording);
    required.or(stated);
    boolean given = wording.has(Attribute.COMMAS_GIVEN);
    if (given) {
      required.or(amongSpoken(Commas.ofLists(wording.order()), wording));
    }
    List<Word> words =
        walk(
            wording.derivation(),
            wording.words(),
            (gap, evidence) ->
                required.get(gap.before())
                    || (!given
                        && (gap.comma()
                            || (!forbidden.get(gap.before())
                                && classifier.probability(evidence.get(), COMMA) > 0.5))));
    // A letter's greeting ends in one.
    long spoken = words.stream().filter(Word::isScored).count();
    if (spoken > 0 && stated.get((int) spoken - 1) && Surface.finalMark(wording).isEmpty()) {
      words.add(Word.COMMA);
    }
    return words;
  }

  /** Counts positions as gaps do, without the silent words. */
  private static BitSet amongSpoken(BitSet positions, Wording wording) {
    BitSet counted = new BitSet();
    int position = 0;
    int spoken = 0;
    for (Word word : wording.words()) {
      spoken += word.isScored() ? 1 : 0;
      if (!word.isComma() && positions.get(position++) && spoken > 0) {
        counted.set(spoken - 1);
      }
    }
    return counted;
  }

  private static List<Word> walk(
      Derivation derivation, List<Word> all, BiPredicate<Gap, Supplier<Evidence>> takesComma) {
    List<Word> words = all.stream().filter(Word::isScored).toList();
    List<Word> punctuated = new ArrayList<>(words.subList(0, Math.min(1, words.size())));
    List<Gap> commas = new ArrayList<>();
    for (Gap gap : Gap.of(derivation, all)) {
      if (takesComma.test(gap, () -> evidence(gap, words, commas))) {
        commas.add(gap);
        punctuated.add(Word.COMMA);
      }
      punctuated.add(words.get(gap.before() + 1));
    }
    return punctuated;
  }

  private static Evidence evidence(Gap gap, List<Word> words, List<Gap> commas) {
    Evidence out = new Evidence();
    Word last = words.get(gap.before());
    Word next = words.get(gap.before() + 1);
    Word after = gap.before() + 2 < words.size() ? words.get(gap.before() + 2) : Word.BOUNDARY;
    Word opener = words.get(gap.left().start());
    long join = Hashes.mix(gap.left().category().hashCode(), gap.right().category().hashCode());
    long sources = Hashes.mix(gap.left().source().hashCode(), gap.right().source().hashCode());
    int leftLength = NodeFacts.bucket(gap.left().length());
    int rightLength = NodeFacts.bucket(gap.right().length());
    out.add(0, join, sources);
    out.add(1, join, leftLength, gap.left().start() == 0 ? 1 : 0);
    out.add(2, join, rightLength, next.textKey());
    out.add(3, join, next.textKey());
    out.add(4, join, last.textKey());
    out.add(5, join, opener.textKey(), Math.min(leftLength, 3));
    out.add(6, join, last.posKey(), next.posKey());
    out.add(7, last.textKey(), next.textKey());
    out.add(8, next.textKey(), after.textKey());
    out.add(9, last.categoryKey(), next.categoryKey());
    out.add(10, join, next.textKey(), after.posKey());
    out.add(11, join, leftLength, rightLength);
    out.add(12, last.textKey(), last.categoryKey());
    out.add(13, next.textKey(), next.categoryKey(), last.posKey());
    for (Gap earlier : commas.subList(Math.max(0, commas.size() - 2), commas.size())) {
      // A comma that opened a phrase which ends here asks for its partner.
      int closes = Integer.signum(earlier.right().end() - gap.left().end());
      long opened = earlier.right().category().hashCode();
      out.add(20, closes, opened, next.posKey());
      out.add(21, closes, opened, join);
      out.add(22, closes, earlier.rule().symbol().hashCode(), gap.rule().symbol().hashCode());
      out.add(23, closes, words.get(earlier.before() + 1).textKey());
    }
    return out;
  }
}
