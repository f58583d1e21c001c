package io.lexicat.parse.loglinear;

import io.lexicat.learn.Hashes;
import io.lexicat.tag.PosSpelling;
import io.lexicat.text.Spelling;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** What the features see of a sentence. Positions from -2 to one past its end may be asked for. */
final class Words implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int PAD = 2;
  private static final int STEM = 5;
  private static final int ENDING = 3;
  private static final Set<String> MARKS = Set.of(",", ":", ".", "-LRB-", "-RRB-");

  private final int length;
  private final int[] forms;
  private final int[] stems;
  private final int[] endings;
  private final int[] shapes;
  private final int[] tags;
  private final int[] classes;
  private final int[] nouns;

  // How many there are before each position.
  private final int[] verbs;
  private final int[] marks;
  private final int[] conjunctions;
  private final int[] prepositions;
  private final int[] brackets;
  private final int[] quotes;

  Words(List<String> words, List<String> pos) {
    length = words.size();
    forms = new int[length + 2 * PAD];
    stems = new int[forms.length];
    endings = new int[forms.length];
    shapes = new int[forms.length];
    tags = new int[forms.length];
    classes = new int[forms.length];
    List<String> penn = pos.stream().map(PosSpelling::penn).toList();
    for (int i = 0; i < length; i++) {
      String plain = Spelling.plain(words.get(i));
      String form = lowerCaseWithoutDigits(plain);
      String tag = penn.get(i);
      forms[i + PAD] = hash(form);
      stems[i + PAD] = hash(form.substring(0, Math.min(STEM, form.length())));
      endings[i + PAD] = hash(form.substring(Math.max(0, form.length() - ENDING)));
      shapes[i + PAD] = shape(plain);
      // Marks that share a tag, such as the dash and the semicolon, do not share their uses.
      tags[i + PAD] = MARKS.contains(tag) ? forms[i + PAD] : hash(tag);
      classes[i + PAD] = hash(tag.substring(0, Math.min(2, tag.length())));
    }
    verbs = counts(penn, tag -> tag.startsWith("V") || tag.equals("MD") ? 1 : 0);
    marks = counts(penn, tag -> tag.equals(",") || tag.equals(":") ? 1 : 0);
    conjunctions = counts(penn, tag -> tag.equals("CC") ? 1 : 0);
    prepositions = counts(penn, tag -> tag.equals("IN") || tag.equals("TO") ? 1 : 0);
    brackets = counts(penn, tag -> tag.equals("-LRB-") ? 1 : tag.equals("-RRB-") ? -1 : 0);
    quotes = counts(penn, tag -> tag.equals("``") ? 1 : tag.equals("''") ? -1 : 0);
    nouns = nextNouns(penn);
  }

  private static int hash(String text) {
    return (int) (Hashes.of(text) >>> Integer.SIZE);
  }

  private static String lowerCaseWithoutDigits(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isDigit(letters[i]) ? '0' : Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  private static int shape(String word) {
    int shape = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      shape |=
          Character.isUpperCase(c)
              ? (i == 0 ? 1 : 2)
              : Character.isDigit(c) ? 4 : Character.isLetter(c) ? 8 : 16;
    }
    return shape;
  }

  private static int[] counts(List<String> pos, ToIntFunction<String> count) {
    int[] before = new int[pos.size() + 1];
    for (int i = 0; i < pos.size(); i++) {
      before[i + 1] = before[i] + count.applyAsInt(pos.get(i));
    }
    return before;
  }

  private static int[] nextNouns(List<String> pos) {
    int[] next = new int[pos.size()];
    int noun = pos.size();
    for (int i = pos.size() - 1; i >= 0; i--) {
      next[i] = noun;
      String tag = pos.get(i);
      boolean endsCompound = i + 1 == pos.size() || !pos.get(i + 1).startsWith("N");
      if ((tag.startsWith("N") && endsCompound) || tag.equals("PRP")) {
        noun = i;
      } else if (tag.equals("IN") || MARKS.contains(tag)) {
        noun = Math.max(0, i - 1);
      }
    }
    return next;
  }

  int length() {
    return length;
  }

  int form(int word) {
    return forms[word + PAD];
  }

  int stem(int word) {
    return stems[word + PAD];
  }

  int ending(int word) {
    return endings[word + PAD];
  }

  int shape(int word) {
    return shapes[word + PAD];
  }

  int tag(int word) {
    return tags[word + PAD];
  }

  /** The tag without number, tense or degree. */
  int wordClass(int word) {
    return classes[word + PAD];
  }

  /** A guess at the head of the noun phrase after a word: a preposition's object, say. */
  int nextNoun(int word) {
    return nouns[word];
  }

  /** How many verbs a span has: none, one, or more. */
  int verbs(int start, int end) {
    return Math.min(2, verbs[end] - verbs[start]);
  }

  int marks(int start, int end) {
    return Math.min(3, marks[end] - marks[start]);
  }

  int conjunctions(int start, int end) {
    return Math.min(2, conjunctions[end] - conjunctions[start]);
  }

  int prepositions(int start, int end) {
    return Math.min(3, prepositions[end] - prepositions[start]);
  }

  /** Whether a span opens or closes more brackets than it should, and the same for quotes. */
  int imbalance(int start, int end) {
    return 3 * Integer.signum(brackets[end] - brackets[start])
        + Integer.signum(quotes[end] - quotes[start]);
  }
}
