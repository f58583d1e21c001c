package io.lexicat.tag.hmm;

import io.lexicat.tag.structure.Frame;
import java.util.List;
import java.util.Locale;

/**
 * What a tag is conditioned on (Chen et al. 1999, tables 1 and 2). A state is the items of a
 * context, with the one that is dropped first in backing off at the end. Model files name these
 * constants.
 */
public enum Context {
  /** Nothing: each word gets its likeliest tag. */
  UNIGRAM(0),
  /** The last two tags. */
  TRIGRAM(2),
  /** The tags of the last two heads, where a word's tag says whether it is a head. */
  HEAD(2),
  /** The tags of the last two heads, which a first pass has picked out. */
  TWO_PASS_HEAD(2),
  /** The last two tags, less the modifiers that have found their head. */
  MIXED_3(2),
  /** The last two tags, and the tags of the last two heads. */
  MIXED_5(4),
  /** The tags of the last two heads, and those words. */
  HEAD_WORD(4),
  /** The last two tags, and the last two head words. */
  MIXED_WORD(4);

  private final int length;

  Context(int length) {
    this.length = length;
  }

  int length() {
    return length;
  }

  /**
   * The state after a word.
   *
   * @param role the word's role
   * @param roles the role of each tag, with the start of the sentence as a head
   */
  int[] next(int[] state, int tag, int word, Frame.Role role, List<Frame.Role> roles) {
    boolean head = role == Frame.Role.HEAD;
    return switch (this) {
      case UNIGRAM -> state;
      case TRIGRAM -> new int[] {tag, state[0]};
      case HEAD, TWO_PASS_HEAD -> head ? new int[] {tag, state[0]} : state;
      case MIXED_3 ->
          roles.get(state[0]) != Frame.Role.HEAD
              ? new int[] {tag, state[1]}
              : role == Frame.Role.RIGHT_MODIFIER ? state : new int[] {tag, state[0]};
      case MIXED_5 -> mixed(state, tag, head, tag);
      case HEAD_WORD -> head ? mixed(state, tag, true, word) : state;
      case MIXED_WORD -> mixed(state, tag, head, word);
    };
  }

  private static int[] mixed(int[] state, int tag, boolean head, int item) {
    return new int[] {tag, state[0], head ? item : state[2], head ? state[2] : state[3]};
  }

  /** The name that users give, such as {@code two-pass-head}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The context whose {@link #toString} this is. */
  public static Context named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
