package io.lexicat.eval;

import io.lexicat.base.Progress;
import io.lexicat.format.TreebankSentence;
import io.lexicat.learn.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.Taggers;
import java.util.List;

/** The sentences of a treebank, tagged once, on which any number of parsers can be scored. */
public final class ParserInput {
  private final List<Item> items;

  private record Item(TreebankSentence gold, List<String> pos, List<TagChoices> supertags) {}

  private ParserInput(List<Item> items) {
    this.items = items;
  }

  /** Tags the words with a POS tagger, and with a supertagger at {@code beta}. */
  public static ParserInput of(
      List<TreebankSentence> treebank,
      Tagger posTagger,
      Tagger supertagger,
      double beta,
      Workers workers) {
    return new ParserInput(
        workers.map(
            treebank.size(),
            s -> {
              TaggerInput input = Taggers.withPos(posTagger, treebank.get(s).words());
              return new Item(treebank.get(s), input.bestPos(), supertagger.tag(input, beta));
            }));
  }

  /** The sentences that have a gold derivation, with its categories and the same POS tags. */
  public ParserInput withGoldCategories() {
    return new ParserInput(
        items.stream()
            .filter(item -> item.gold().derivation().isPresent())
            .map(
                item ->
                    new Item(
                        item.gold(),
                        item.pos(),
                        item.gold().tagged().supertags().stream()
                            .map(TagChoices::certain)
                            .toList()))
            .toList());
  }

  /** Parses every sentence. The time is the sum over the sentences. */
  public ParseScore score(Parser parser, Workers workers, Progress progress) {
    record Timed(ParseResult result, long nanoseconds) {}
    List<Timed> results;
    try (Progress.Task task = progress.start("parsing", items.size())) {
      results =
          workers.map(
              items.size(),
              s -> {
                Item item = items.get(s);
                long start = System.nanoTime();
                ParseResult result =
                    parser.parse(item.gold().words(), item.pos(), item.supertags());
                var timed = new Timed(result, System.nanoTime() - start);
                task.step(1);
                return timed;
              });
    }
    var score = new ParseScore();
    for (int s = 0; s < items.size(); s++) {
      score.add(items.get(s).gold(), results.get(s).result(), results.get(s).nanoseconds());
    }
    return score;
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
