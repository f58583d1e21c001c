package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.hpsg.Item;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.tag.maxent.MaxentRecipe;
import io.lexicat.tag.maxent.MaxentTraining;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Trains the two-pass tagger on words and tags alone, in any language. */
final class ColumnTraining {
  private static final Optimizer FIRST_PASS = Optimizer.adaGrad(/* passes= */ 16, /* rate= */ 0.1);
  private static final Optimizer SECOND_PASS = Optimizer.adaGrad(/* passes= */ 6, /* rate= */ 0.03);
  private static final int MOST_WEIGHTS = 500_000;

  /** In a corpus without capitals at the start, one sentence in so many gets one. */
  private static final int CAPITALIZED = 3;

  private static final Pattern NEGATION = Pattern.compile("(.+)(n['’]t)");

  private ColumnTraining() {}

  static TaggerModel train(TrainingCorpus corpus, int cutoff, Workers workers, Progress progress) {
    List<TaggedSentence> sentences = asPeopleWrite(corpus);
    return new MaxentTraining(
            new MaxentRecipe(
                corpus.formalism(),
                corpus.language(),
                FeatureSet.WORDS,
                cutoff,
                FIRST_PASS,
                SECOND_PASS,
                MOST_WEIGHTS),
            sentences.stream().map(s -> TaggerInput.of(s.words())).toList(),
            sentences.stream().map(TaggedSentence::supertags).toList(),
            workers,
            progress)
        .model();
  }

  /** A grammar's treebank has its words as the grammar sees them, and running text does not. */
  private static List<TaggedSentence> asPeopleWrite(TrainingCorpus corpus) {
    List<TaggedSentence> given = corpus.tagged();
    boolean folded =
        given.stream().filter(s -> Character.isLowerCase(s.words().get(0).codePointAt(0))).count()
                * 2
            > given.size();
    boolean clitics =
        corpus.language().equals(English.CODE) && corpus.formalism().equals(TaggerModel.HPSG);
    List<TaggedSentence> sentences = new ArrayList<>();
    for (int s = 0; s < given.size(); s++) {
      TaggedSentence sentence =
          folded && s % CAPITALIZED == 0 ? capitalized(given.get(s)) : given.get(s);
      sentences.add(sentence);
      if (clitics && sentence.words().stream().anyMatch(NEGATION.asMatchPredicate())) {
        sentences.add(withNegationsSplit(sentence));
      }
    }
    return sentences;
  }

  private static TaggedSentence capitalized(TaggedSentence sentence) {
    List<String> words = new ArrayList<>(sentence.words());
    int first = words.get(0).codePointAt(0);
    words.set(
        0,
        Character.toString(Character.toTitleCase(first))
            + words.get(0).substring(Character.charCount(first)));
    return new TaggedSentence(words, List.of(), sentence.supertags());
  }

  /** The segmenter cuts <i>doesn't</i> in two, which makes it a multiword entry. */
  private static TaggedSentence withNegationsSplit(TaggedSentence sentence) {
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < sentence.words().size(); i++) {
      Matcher parts = NEGATION.matcher(sentence.words().get(i));
      List<String> pieces =
          parts.matches()
              ? List.of(parts.group(1), parts.group(2))
              : List.of(sentence.words().get(i));
      words.addAll(pieces);
      tags.addAll(Item.tags(sentence.supertags().get(i), pieces.size()));
    }
    return new TaggedSentence(words, List.of(), tags);
  }
}
