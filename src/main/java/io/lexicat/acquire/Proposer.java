package io.lexicat.acquire;

import io.lexicat.hpsg.Item;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the types that a sentence's words may have and that a lexicon does not give them. */
public record Proposer(Lexicon lexicon, Lexemes lexemes) {
  /** The proposals in the order of the words, and for each word the likeliest first. */
  public List<Proposal> of(List<String> words, List<TagChoices> tags) {
    List<Proposal> proposals = new ArrayList<>();
    for (Item item : Item.join(tags.stream().map(choices -> choices.best().label()).toList())) {
      if (!LexicalTypes.isGeneric(item.type())
          && String.join("", item.of(words)).codePoints().anyMatch(Character::isLetter)) {
        proposals.addAll(of(item, item.of(words), item.of(tags)));
      }
    }
    return proposals;
  }

  private List<Proposal> of(Item item, List<String> words, List<TagChoices> tags) {
    List<String> plain = words.stream().map(Spelling::plain).map(Spelling::oneLine).toList();
    List<ScoredTag> types =
        tags.get(0).tags().stream().filter(tag -> isOfEntries(tag.label())).toList();
    // A stand-in says that some entry is missing, so its probability goes to the real types.
    double standIns =
        sum(tags.get(0).tags().stream().filter(tag -> LexicalTypes.isStandIn(tag.label())));
    double scale = 1 + standIns / Math.max(Double.MIN_NORMAL, sum(types.stream()));
    for (TagChoices later : tags.subList(1, tags.size())) {
      scale *= later.best().probability();
    }
    boolean known =
        types.stream()
            .flatMap(type -> lexemes.stems(plain, type.label()).stream())
            .anyMatch(lexicon::has);
    List<Proposal> proposals = new ArrayList<>();
    for (ScoredTag type : types) {
      List<List<String>> stems = lexemes.stems(plain, type.label());
      if (type.probability() > 0
          && stems.stream().noneMatch(stem -> lexicon.has(stem, type.label()))) {
        proposals.add(
            new Proposal(
                new Item(item.start(), item.end(), type.label()),
                inOrder(stems, type.label()),
                Math.min(1, scale * type.probability()),
                !known));
      }
    }
    return proposals;
  }

  /** A stem that the lexicon has comes first, and then one that ends as its type's others do. */
  private List<List<String>> inOrder(List<List<String>> stems, String type) {
    List<List<String>> attested = stems.stream().filter(lexicon::has).toList();
    if (!attested.isEmpty()) {
      return attested;
    }
    return lexemes != Lexemes.JAPANESE || stems.size() == 1
        ? stems
        : stems.stream().sorted(Comparator.comparingLong(stem -> -endingLike(stem, type))).toList();
  }

  private long endingLike(List<String> stem, String type) {
    String text = String.join(" ", stem);
    String ending = text.substring(text.offsetByCodePoints(text.length(), -1));
    return lexicon.ofType(type).stream()
        .filter(
            entry ->
                !entry.stem().isEmpty()
                    && entry.stem().get(entry.stem().size() - 1).endsWith(ending))
        .count();
  }

  private static boolean isOfEntries(String type) {
    return !type.equals(Item.DITTO)
        && !LexicalTypes.isGeneric(type)
        && !LexicalTypes.isStandIn(type);
  }

  private static double sum(Stream<ScoredTag> tags) {
    return tags.mapToDouble(ScoredTag::probability).sum();
  }
}
