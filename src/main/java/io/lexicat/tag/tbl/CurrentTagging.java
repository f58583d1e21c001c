package io.lexicat.tag.tbl;

import static io.lexicat.learn.Hashes.mix;

import io.lexicat.learn.Hashes;
import io.lexicat.text.Scripts;
import io.lexicat.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** A sentence whose tags are being corrected. A change to the templates makes saved rules wrong. */
final class CurrentTagging {
  /** No template looks at a tag further away. */
  static final int REACH = 3;

  static final int TEMPLATES = 26;

  /** The key of a template that does not apply to a word. */
  static final long NONE = 0;

  private static final int FIRST_FOR_UNKNOWN = 17;

  final int[] tags;
  private final List<String> text;
  private final long[] words;
  private final boolean[] unknown;

  /**
   * Takes each word's first guess, which is negative for an unknown word, and the tag for those.
   */
  CurrentTagging(List<String> sentence, ToIntFunction<String> guess, int fallback) {
    text = sentence.stream().map(Spelling::plain).toList();
    words = text.stream().mapToLong(Hashes::of).toArray();
    tags = text.stream().mapToInt(guess).toArray();
    unknown = new boolean[tags.length];
    for (int i = 0; i < tags.length; i++) {
      unknown[i] = tags[i] < 0;
      tags[i] = unknown[i] ? fallback : tags[i];
    }
  }

  /** Where a rule applies. All of them change at once. */
  int[] matches(Rule rule) {
    int[] found = {};
    for (int i = 0; i < tags.length; i++) {
      if (tags[i] == rule.from() && key(rule.template(), i) == rule.key()) {
        found = Arrays.copyOf(found, found.length + 1);
        found[found.length - 1] = i;
      }
    }
    return found;
  }

  long key(int template, int i) {
    if (template >= FIRST_FOR_UNKNOWN && !unknown[i]) {
      return NONE;
    }
    long fillers =
        template < FIRST_FOR_UNKNOWN
            ? context(template, i)
            : spelling(template - FIRST_FOR_UNKNOWN, i);
    return mix(mix(mix(0, template), tags[i]), fillers) | 1;
  }

  private long context(int template, int i) {
    return switch (template) {
      case 0 -> tag(i - 1);
      case 1 -> tag(i + 1);
      case 2 -> tag(i - 2);
      case 3 -> tag(i + 2);
      case 4 -> mix(mix(0, tag(i - 1)), tag(i + 1));
      case 5 -> mix(mix(0, tag(i - 2)), tag(i - 1));
      case 6 -> mix(mix(0, tag(i + 1)), tag(i + 2));
      case 7 -> word(i - 1);
      case 8 -> word(i + 1);
      case 9 -> mix(word(i), tag(i - 1));
      case 10 -> mix(word(i), tag(i + 1));
      case 11 -> mix(word(i), word(i - 1));
      case 12 -> mix(word(i), word(i + 1));
      case 13 -> mix(word(i), tag(i + 2));
      case 14 -> mix(word(i), tag(i - 2));
      case 15 -> tag(i - REACH);
      default -> tag(i + REACH);
    };
  }

  private long spelling(int template, int i) {
    String word = text.get(i);
    return switch (template) {
      case 0, 1, 2, 3 -> Hashes.of(word.substring(Math.max(0, word.length() - template - 1)));
      case 4, 5 -> Hashes.of(word.substring(0, Math.min(word.length(), template - 2)));
      case 6 -> Hashes.of(String.join(" ", Scripts.runs(word)));
      case 7 -> tag(i - 1);
      default -> tag(i + 1);
    };
  }

  private long tag(int i) {
    return i >= 0 && i < tags.length ? tags[i] + 1 : 0;
  }

  private long word(int i) {
    return i >= 0 && i < words.length ? words[i] : 0;
  }
}
