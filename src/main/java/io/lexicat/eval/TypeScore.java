package io.lexicat.eval;

import io.lexicat.hpsg.Item;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.learn.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The measures of Blunsom and Baldwin (2006, section 5). An item is a lexeme with a type, and is
 * unknown if training did not have that pair.
 *
 * @param words each word of a multiword entry counts
 * @param unknownWords the words that training did not have, in this spelling
 * @param multiwords the multiword entries, which need the right words and the right type
 * @param unknownItems the occurrences of unknown items
 * @param precision the distinct unknown items that the tagger proposed
 * @param recall the distinct unknown items in the gold data
 */
public record TypeScore(
    Share words,
    Share unknownWords,
    Share multiwords,
    Share unknownItems,
    Share precision,
    Share recall) {
  private static final String ROW = "%-10s %9s %8s %10s %8s %10s %7s %7s\n";

  public static final String HEADER =
      ROW.formatted("", "accuracy", "unknown", "multiword", "unknown", "type", "type", "type")
          + ROW.formatted("", "", "words", "entries", "items", "precision", "recall", "F");

  private record Lexical(List<String> stem, String type) {}

  /**
   * Scores a model. Without its training data, it is asked for its words, and no item is scored.
   */
  public static TypeScore of(
      TaggerModel model,
      Function<TaggedSentence, TaggerInput> input,
      List<TaggedSentence> training,
      List<TaggedSentence> test,
      Workers workers) {
    Lexemes lexemes = Lexemes.of(model.language());
    Set<String> vocabulary = new HashSet<>();
    Set<Lexical> known = new HashSet<>();
    for (TaggedSentence sentence : training) {
      vocabulary.addAll(sentence.words());
      Item.join(sentence.supertags())
          .forEach(item -> known.addAll(readings(item, sentence, lexemes)));
    }
    Predicate<String> seen =
        training.isEmpty() ? word -> !model.seenWith(word).isEmpty() : vocabulary::contains;
    List<List<String>> output =
        workers.map(
            test.size(),
            s ->
                model.tag(input.apply(test.get(s)), 1).stream()
                    .map(tags -> tags.best().label())
                    .toList());

    Share words = Share.NONE;
    Share unknownWords = Share.NONE;
    Share multiwords = Share.NONE;
    Share unknownItems = Share.NONE;
    Set<Lexical> wanted = new HashSet<>();
    Set<Lexical> proposed = new HashSet<>();
    for (int s = 0; s < test.size(); s++) {
      TaggedSentence gold = test.get(s);
      for (int i = 0; i < gold.words().size(); i++) {
        boolean right = output.get(s).get(i).equals(gold.supertags().get(i));
        words = words.count(right);
        unknownWords = seen.test(gold.words().get(i)) ? unknownWords : unknownWords.count(right);
      }
      Function<Item, Optional<Lexical>> novel =
          item ->
              Optional.of(readings(item, gold, lexemes))
                  .filter(readings -> !training.isEmpty() && Collections.disjoint(known, readings))
                  .map(readings -> readings.get(0));
      List<Item> found = Item.join(output.get(s));
      found.forEach(item -> novel.apply(item).ifPresent(proposed::add));
      for (Item item : Item.join(gold.supertags())) {
        multiwords = item.isMultiword() ? multiwords.count(found.contains(item)) : multiwords;
        Optional<Lexical> unknown = novel.apply(item);
        unknown.ifPresent(wanted::add);
        unknownItems =
            unknown.isPresent() ? unknownItems.count(found.contains(item)) : unknownItems;
      }
    }
    long both = proposed.stream().filter(wanted::contains).count();
    return new TypeScore(
        words,
        unknownWords,
        multiwords,
        unknownItems,
        new Share(both, proposed.size()),
        new Share(both, wanted.size()));
  }

  private static List<Lexical> readings(Item item, TaggedSentence sentence, Lexemes lexemes) {
    return lexemes.stems(item.of(sentence.words()), item.type()).stream()
        .map(stem -> new Lexical(stem, item.type()))
        .toList();
  }

  public TypeScore plus(TypeScore other) {
    return new TypeScore(
        words.plus(other.words),
        unknownWords.plus(other.unknownWords),
        multiwords.plus(other.multiwords),
        unknownItems.plus(other.unknownItems),
        precision.plus(other.precision),
        recall.plus(other.recall));
  }

  public String row(String name) {
    return ROW.formatted(
        name,
        words,
        unknownWords,
        multiwords,
        unknownItems,
        precision,
        recall,
        precision.plus(recall));
  }

  /** A row that says how many things each figure is of. */
  public String counts() {
    return ROW.formatted(
                "out of",
                words.all(),
                unknownWords.all(),
                multiwords.all(),
                unknownItems.all(),
                precision.all(),
                recall.all(),
                "")
            .stripTrailing()
        + "\n";
  }
}
