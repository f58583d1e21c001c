package io.lexicat.tag.vote;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tagger made of taggers. A tag's probability is its share of the votes. Thread-safe. */
public final class Vote implements TaggerModel {
  /** The name of this tagging method in a model file. */
  public static final String METHOD = "vote";

  private final List<TaggerModel> voters;
  private final Voting method;
  private final VoteWeights weights;
  private final List<String> tagSet;

  /**
   * Takes voters that {@link #requireAlike} has passed, and the weights that were learnt for them.
   */
  public Vote(List<? extends TaggerModel> voters, Voting method, VoteWeights weights) {
    this.voters = List.copyOf(voters);
    this.method = method;
    this.weights = weights;
    this.tagSet = voters.stream().flatMap(voter -> voter.tagSet().stream()).distinct().toList();
  }

  /** A vote among these taggers, or the one saved vote, perhaps by another method. */
  public static Vote among(
      List<String> locations, List<TaggerModel> models, Optional<Voting> wanted) {
    if (models.size() == 1 && models.get(0) instanceof Vote saved) {
      return new Vote(saved.voters, wanted.orElse(saved.method), saved.weights);
    }
    Voting method = wanted.orElse(Voting.EQUAL);
    requireAlike(locations, models);
    if (method.needsWeights()) {
      throw new LexicatException(
          method
              + " voting needs weights; give the one model that `lexicat train vote` makes of these taggers");
    }
    return new Vote(models, method, VoteWeights.none(models.size()));
  }

  /**
   * Refuses taggers that cannot vote together. Two tag sets count as one if the greater holds most
   * of the smaller, since corpora and cut-offs differ in their rare tags.
   */
  public static void requireAlike(List<String> names, List<? extends TaggerModel> voters) {
    if (voters.size() < 2) {
      throw new LexicatException(
          "a vote needs two taggers or more, and has " + voters.size() + "; give more models");
    }
    TaggerModel first = voters.get(0);
    for (int v = 1; v < voters.size(); v++) {
      TaggerModel other = voters.get(v);
      long shared = other.tagSet().stream().filter(Set.copyOf(first.tagSet())::contains).count();
      if (!first.formalism().equals(other.formalism())
          || 2 * shared <= Math.min(first.tagSet().size(), other.tagSet().size())) {
        throw new LexicatException(
            String.format(
                "%s and %s have different tag sets (%d %s tags and %d %s tags, with %d in common); let"
                    + " taggers of one tag set vote",
                names.get(0),
                names.get(v),
                first.tagSet().size(),
                first.formalism(),
                other.tagSet().size(),
                other.formalism(),
                shared));
      }
    }
  }

  /** {@inheritDoc} A union keeps every voter's tag, whatever {@code beta} is. */
  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    Tagger.checkBeta(beta);
    List<List<TagChoices>> answers = voters.stream().map(voter -> voter.tag(sentence, 1)).toList();
    return IntStream.range(0, sentence.words().size())
        .mapToObj(i -> answers.stream().map(answer -> answer.get(i).best().label()).toList())
        .map(tags -> weights.count(method, tags).within(method == Voting.UNION ? 0 : beta))
        .toList();
  }

  @Override
  public String formalism() {
    return voters.get(0).formalism();
  }

  @Override
  public String language() {
    return voters.get(0).language();
  }

  @Override
  public List<String> tagSet() {
    return tagSet;
  }

  @Override
  public List<String> seenWith(String word) {
    return voters.stream().flatMap(voter -> voter.seenWith(word).stream()).distinct().toList();
  }

  @Override
  public boolean needsPos() {
    return voters.stream().anyMatch(TaggerModel::needsPos);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(METHOD);
    out.writeString(method.name());
    out.writeInt(weights.voters());
    voters.forEach(voter -> voter.write(out));
    weights.write(out);
  }

  /** Reads what {@link #write} wrote after the method's name. */
  public static Vote read(ModelInput in, Function<ModelInput, TaggerModel> reader) {
    Voting method = in.constant(Voting.class, in.readString());
    int count = in.readInt();
    in.require(count > 1, "number of voters");
    List<TaggerModel> voters = Stream.generate(() -> reader.apply(in)).limit(count).toList();
    return new Vote(voters, method, VoteWeights.read(in, count));
  }
}
