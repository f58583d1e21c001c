package io.lexicat.tag.policy;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a policy chooses from for one word.
 *
 * @param ranked the tagger's tags, down to a wide β
 * @param seen the tags that the word had in training
 */
public record Offer(TagChoices ranked, List<String> seen) {
  /** The β that is wide enough for every policy but a still wider β. */
  public static final double BETA = 1e-3;

  /** Tags a sentence. */
  public static List<Offer> of(TaggerModel tagger, TaggerInput sentence, double beta) {
    List<TagChoices> choices = tagger.tag(sentence, beta);
    return IntStream.range(0, choices.size())
        .mapToObj(i -> new Offer(choices.get(i), tagger.seenWith(sentence.words().get(i))))
        .toList();
  }

  public String best() {
    return ranked.best().label();
  }

  /** The best tag and those that a class may add. An unknown word has the tagger's guesses. */
  List<String> possible() {
    Stream<String> others =
        seen.isEmpty() ? ranked.tags().stream().map(ScoredTag::label) : seen.stream();
    return Stream.concat(Stream.of(best()), others).distinct().toList();
  }

  /** A tag with its probability, which is nominal if the tagger did not rank it. */
  ScoredTag scored(String label) {
    return ranked.tags().stream()
        .filter(tag -> tag.label().equals(label))
        .findFirst()
        .orElseGet(() -> new ScoredTag(label, BETA * ranked.best().probability()));
  }
}
