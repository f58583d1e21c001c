package io.lexicat.tag.vote;

import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What some taggers said of the same words: a list of tags for each voter, beside the right ones.
 */
public record Ballots(List<String> gold, List<List<String>> voters) {
  /** Runs the voters on the sentences, which all have supertags. */
  public static Ballots cast(
      List<? extends Tagger> voters,
      List<TaggedSentence> corpus,
      Function<TaggedSentence, TaggerInput> input,
      Workers workers) {
    List<TaggerInput> inputs = workers.map(corpus.size(), s -> input.apply(corpus.get(s)));
    return new Ballots(
        corpus.stream().flatMap(sentence -> sentence.supertags().stream()).toList(),
        voters.stream().map(voter -> bestTags(voter, inputs, workers)).toList());
  }

  private static List<String> bestTags(Tagger voter, List<TaggerInput> inputs, Workers workers) {
    return workers.map(inputs.size(), s -> voter.tag(inputs.get(s), 1)).stream()
        .flatMap(List::stream)
        .map(word -> word.best().label())
        .toList();
  }

  /** The ballots of the same voters on several texts. */
  public static Ballots joined(List<Ballots> parts) {
    return new Ballots(
        parts.stream().flatMap(part -> part.gold.stream()).toList(),
        IntStream.range(0, parts.get(0).voters.size())
            .mapToObj(v -> parts.stream().flatMap(part -> part.voters.get(v).stream()).toList())
            .toList());
  }

  /** The ballots of some of the voters. */
  public Ballots of(List<Integer> chosen) {
    return new Ballots(gold, chosen.stream().map(voters::get).toList());
  }

  /** Each voter's tag for a word. */
  public List<String> at(int word) {
    return voters.stream().map(tags -> tags.get(word)).toList();
  }

  /** The words that a voter got right. */
  public BitSet right(int voter) {
    BitSet right = new BitSet();
    IntStream.range(0, gold.size())
        .filter(i -> gold.get(i).equals(voters.get(voter).get(i)))
        .forEach(right::set);
    return right;
  }
}
