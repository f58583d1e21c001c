package io.lexicat.eval;

import io.lexicat.hpsg.Item;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.learn.optimize.Workers;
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
import java.util.stream.Stream;

/** A tagger's lexical types for some test sentences, to be scored on all types or on some. */
public final class TypeOutput {
  private record WordClass(String name, String prefix) {}

  private static final List<WordClass> OPEN_CLASSES =
      List.of(
          new WordClass("nouns", "n"),
          new WordClass("verbs", "v"),
          new WordClass("adjectives", "aj"),
          new WordClass("adverbs", "av"));

  private record Lexical(List<String> stem, String type) {}

  private final Lexemes lexemes;
  private final Set<Lexical> known = new HashSet<>();
  private final Predicate<String> seen;
  private final List<TaggedSentence> test;
  private final List<List<String>> output;

  /** Runs a model. Without its training data, it is asked for its words, and no item is scored. */
  public TypeOutput(
      TaggerModel model,
      Function<TaggedSentence, TaggerInput> input,
      List<TaggedSentence> training,
      List<TaggedSentence> test,
      Workers workers) {
    this.lexemes = Lexemes.of(model.language());
    this.test = test;
    Set<String> vocabulary = new HashSet<>();
    for (TaggedSentence sentence : training) {
      vocabulary.addAll(sentence.words());
      Item.join(sentence.supertags()).forEach(item -> known.addAll(readings(item, sentence)));
    }
    this.seen = training.isEmpty() ? word -> !model.seenWith(word).isEmpty() : vocabulary::contains;
    this.output =
        workers.map(
            test.size(),
            s ->
                model.tag(input.apply(test.get(s)), 1).stream()
                    .map(tags -> tags.best().label())
                    .toList());
  }

  public TypeScore score() {
    return score(type -> true);
  }

  /** A row for each open word class that the test data has, where the types' names tell it. */
  public String rowsByWordClass() {
    var rows = new StringBuilder();
    for (WordClass open : OPEN_CLASSES) {
      TypeScore score =
          score(type -> LexicalTypes.wordClass(type).equals(Optional.of(open.prefix())));
      rows.append(score.words().all() == 0 ? "" : score.row(open.name()));
    }
    return rows.toString();
  }

  private TypeScore score(Predicate<String> ofType) {
    Share words = Share.NONE;
    Share unknownWords = Share.NONE;
    Share multiwords = Share.NONE;
    Share particleVerbs = Share.NONE;
    Share unknownItems = Share.NONE;
    Set<Lexical> wanted = new HashSet<>();
    Set<Lexical> proposed = new HashSet<>();
    for (int s = 0; s < test.size(); s++) {
      TaggedSentence gold = test.get(s);
      List<Item> found = Item.join(output.get(s));
      found.stream()
          .filter(item -> ofType.test(item.type()))
          .forEach(item -> novel(item, gold).ifPresent(proposed::add));
      List<Item> items = Item.join(gold.supertags());
      for (Item item : items.stream().filter(own -> ofType.test(own.type())).toList()) {
        for (int i = item.start(); i < item.end(); i++) {
          boolean right = output.get(s).get(i).equals(gold.supertags().get(i));
          words = words.count(right);
          unknownWords = seen.test(gold.words().get(i)) ? unknownWords : unknownWords.count(right);
        }
        boolean right = found.contains(item);
        multiwords = item.isMultiword() ? multiwords.count(right) : multiwords;
        if (LexicalTypes.takesParticle(item.type())) {
          particleVerbs =
              particleVerbs.count(right && particleOf(item, items).allMatch(found::contains));
        }
        Optional<Lexical> unknown = novel(item, gold);
        unknown.ifPresent(wanted::add);
        unknownItems = unknown.isPresent() ? unknownItems.count(right) : unknownItems;
      }
    }
    long both = proposed.stream().filter(wanted::contains).count();
    return new TypeScore(
        words,
        unknownWords,
        multiwords,
        particleVerbs,
        unknownItems,
        new Share(both, proposed.size()),
        new Share(both, wanted.size()));
  }

  private static Stream<Item> particleOf(Item verb, List<Item> sentence) {
    return sentence.stream()
        .filter(item -> item.start() >= verb.end() && LexicalTypes.isParticle(item.type()))
        .limit(1);
  }

  /** The item's lexeme and type, if training did not have them. */
  private Optional<Lexical> novel(Item item, TaggedSentence sentence) {
    return Optional.of(readings(item, sentence))
        .filter(readings -> !known.isEmpty() && Collections.disjoint(known, readings))
        .map(readings -> readings.get(0));
  }

  private List<Lexical> readings(Item item, TaggedSentence sentence) {
    return lexemes.stems(item.of(sentence.words()), item.type()).stream()
        .map(stem -> new Lexical(stem, item.type()))
        .toList();
  }
}
