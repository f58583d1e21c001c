package io.lexicat.eval.parse;

import io.lexicat.analysis.ClassicParser;
import io.lexicat.base.Progress;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.loglinear.TrainingSentence;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.registry.Taggers;
import java.util.List;

/** The sentences of a treebank, tagged once, on which any number of parsers can be scored. */
public final class TaggedTreebank {
  private final List<Item> items;

  private record Item(TreebankSentence gold, TaggerInput input, List<TagChoices> supertags) {}

  private TaggedTreebank(List<Item> items) {
    this.items = items;
  }

  /** Tags the words with a POS tagger, and with a supertagger at {@code beta}. */
  public static TaggedTreebank of(
      List<TreebankSentence> treebank,
      Tagger posTagger,
      Tagger supertagger,
      double beta,
      Workers workers) {
    return new TaggedTreebank(
        workers.map(
            treebank.size(),
            s -> {
              TaggerInput input = Taggers.withPos(posTagger, treebank.get(s).words());
              return new Item(treebank.get(s), input, supertagger.tag(input, beta));
            }));
  }

  /** The sentences that have a gold derivation, with its categories and the same POS tags. */
  public TaggedTreebank withGoldCategories() {
    return new TaggedTreebank(
        items.stream()
            .filter(item -> item.gold().derivation().isPresent())
            .map(
                item ->
                    new Item(
                        item.gold(),
                        item.input(),
                        item.gold().tagged().supertags().stream()
                            .map(TagChoices::certain)
                            .toList()))
            .toList());
  }

  /** The sentences that have a gold derivation, as the parser's training takes them. */
  public List<TrainingSentence> forTraining() {
    return items.stream()
        .flatMap(
            item ->
                item.gold().derivation().stream()
                    .map(
                        gold ->
                            new TrainingSentence(
                                item.input().words(),
                                item.input().bestPos(),
                                item.supertags(),
                                gold)))
        .toList();
  }

  /** Parses every sentence. The time is the sum over the sentences. */
  public ParseScore score(ClassicParser parser, Workers workers, Progress progress) {
    return ParseScore.of(
        items.stream().map(Item::gold).toList(),
        s -> parser.parse(items.get(s).input(), items.get(s).supertags(), List.of()),
        workers,
        progress);
  }

  /** The mean number of categories that a word has at a level. */
  double categoriesPerWord(Level level) {
    return items.stream()
        .flatMap(item -> item.supertags().stream())
        .mapToInt(
            word -> word.inDictionary(level.dictionaryCutoff()).within(level.beta()).tags().size())
        .average()
        .orElse(0);
  }
}
