package io.lexicat.train;

import io.lexicat.tag.TaggedSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Rewrites a few training sentences as headlines and messages are written: in capitals, in title
 * case, in lower case, or without the final mark. Otherwise a tagger takes every capital for a name
 * and every unfinished line for a noun phrase.
 */
final class Variants {
  private static final int LONGEST = 25;
  private static final int LONGEST_MINOR_WORD = 3;
  private static final Set<String> FINAL_MARKS = Set.of(".", "?", "!");
  private static final Set<String> MINOR_TAGS = Set.of("DT", "IN", "TO", "CC", "POS");

  private final Random random = new Random(1);

  /** Returns a variant of about one short sentence in six. */
  Optional<TaggedSentence> of(TaggedSentence sentence) {
    int draw = random.nextInt(100);
    if (sentence.words().size() > LONGEST || sentence.words().size() < 2 || draw >= 16) {
      return Optional.empty();
    }
    TaggedSentence base = draw >= 10 || random.nextBoolean() ? unfinished(sentence) : sentence;
    TaggedSentence variant =
        switch (draw) {
          case 0, 1, 2 -> respelled(base, word -> word.toUpperCase(Locale.ROOT));
          case 3, 4, 5, 6 -> titled(base);
          case 7, 8, 9 -> respelled(base, word -> word.toLowerCase(Locale.ROOT));
          default -> base;
        };
    return variant.equals(sentence) ? Optional.empty() : Optional.of(variant);
  }

  private static TaggedSentence unfinished(TaggedSentence sentence) {
    int last = sentence.words().size() - 1;
    if (!FINAL_MARKS.contains(sentence.words().get(last))) {
      return sentence;
    }
    List<String> supertags = sentence.supertags();
    return new TaggedSentence(
        sentence.words().subList(0, last),
        sentence.pos().subList(0, last),
        supertags.isEmpty() ? supertags : supertags.subList(0, last));
  }

  private static TaggedSentence respelled(TaggedSentence sentence, UnaryOperator<String> change) {
    return new TaggedSentence(
        sentence.words().stream().map(change).toList(), sentence.pos(), sentence.supertags());
  }

  private TaggedSentence titled(TaggedSentence sentence) {
    boolean everyWord = random.nextBoolean();
    List<String> words = new ArrayList<>();
    for (String word : sentence.words()) {
      boolean minor =
          word.length() <= LONGEST_MINOR_WORD
              && MINOR_TAGS.contains(sentence.pos().get(words.size()));
      boolean kept = word.isEmpty() || word.equals("n't") || (minor && !everyWord);
      words.add(kept ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return new TaggedSentence(words, sentence.pos(), sentence.supertags());
  }
}
