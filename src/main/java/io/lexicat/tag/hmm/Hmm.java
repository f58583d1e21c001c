package io.lexicat.tag.hmm;

import io.lexicat.learn.ngram.Katz;
import io.lexicat.learn.ngram.KatzCounts;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.structure.Frame;
import java.util.Arrays;
import java.util.List;

/**
 * Transitions and emissions over numbered tags (Chen, Bangalore and Vijay-Shanker 1999, sections 2
 * and 3). The number after the last tag is the sentence's edge.
 */
record Hmm(Context context, List<Frame.Role> roles, Katz transitions, Emissions emissions) {

  /** Takes the role of each tag, and last that of the sentence's edge. */
  static Hmm train(
      Context context,
      List<Frame.Role> roles,
      List<List<String>> sentences,
      List<int[]> gold,
      Emissions emissions) {
    var counts = new KatzCounts(roles.size(), context.length());
    for (int s = 0; s < sentences.size(); s++) {
      int[] state = start(context, roles);
      for (int i = 0; i < gold.get(s).length; i++) {
        int tag = gold.get(s)[i];
        counts.add(tag, state);
        int word = emissions.vocabulary.number(sentences.get(s).get(i));
        state = context.next(state, tag, item(word), roles.get(tag), roles);
      }
      counts.add(roles.size() - 1, state);
    }
    return new Hmm(context, roles, counts.estimate(), emissions);
  }

  private static int[] start(Context context, List<Frame.Role> roles) {
    int[] state = new int[context.length()];
    Arrays.fill(state, roles.size() - 1);
    return state;
  }

  /** Words are negative in a state, so that none is taken for the sentence's edge. */
  private static int item(int word) {
    return ~word;
  }

  /**
   * The model over a sentence. Each word has its tag's role, unless {@code given} has one for it.
   */
  Decoder.Generator over(List<String> words, List<Frame.Role> given) {
    List<PossibleTags> candidates = words.stream().map(emissions::candidates).toList();
    int[] numbers = words.stream().mapToInt(emissions.vocabulary::number).toArray();
    return new Decoder.Generator() {
      @Override
      public int length() {
        return words.size();
      }

      @Override
      public int[] start() {
        return Hmm.start(context, roles);
      }

      @Override
      public PossibleTags candidates(int word) {
        return candidates.get(word);
      }

      @Override
      public Katz.Distribution transitions(int[] state) {
        return transitions.given(state);
      }

      @Override
      public int[] next(int[] state, int word, int tag) {
        Frame.Role role = given.isEmpty() ? roles.get(tag) : given.get(word);
        return context.next(state, tag, item(numbers[word]), role, roles);
      }

      @Override
      public int end() {
        return roles.size() - 1;
      }
    };
  }

  void write(ModelOutput out) {
    out.writeString(context.name());
    out.writeStrings(roles.stream().map(Frame.Role::name).toList());
    transitions.write(out);
    emissions.write(out);
  }

  static Hmm read(ModelInput in, int tagCount) {
    Context context = in.constant(Context.class, in.readString());
    List<Frame.Role> roles =
        in.readStrings().stream().map(name -> in.constant(Frame.Role.class, name)).toList();
    in.require(roles.size() == tagCount + 1, "number of roles");
    return new Hmm(context, roles, Katz.read(in), Emissions.read(in, tagCount));
  }
}
