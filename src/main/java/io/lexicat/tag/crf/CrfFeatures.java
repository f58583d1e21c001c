package io.lexicat.tag.crf;

import io.lexicat.hpsg.Lexemes;
import io.lexicat.learn.Hashes;
import io.lexicat.text.Scripts;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paper's features (table 2). Model files name these constants. */
public enum CrfFeatures {
  /** The word, its lexeme and its neighbours: the paper's −LEX. */
  CONTEXT,
  /** Those, with affixes and character sets: +LEX. */
  LEXICAL;

  private static final int LONGEST_AFFIX = 3;

  /** The keys of each word's features. */
  long[][] of(List<String> sentence, String language) {
    List<String> plain = sentence.stream().map(Spelling::plain).toList();
    long[][] keys = new long[plain.size()][];
    for (int i = 0; i < keys.length; i++) {
      List<String> features = context(plain, i, Lexemes.of(language));
      if (this == LEXICAL) {
        spelling(plain.get(i), features);
      }
      keys[i] = features.stream().mapToLong(Hashes::of).toArray();
    }
    return keys;
  }

  static long wordKey(String word) {
    return Hashes.of("word " + Spelling.plain(word).toLowerCase(Locale.ROOT));
  }

  private static List<String> context(List<String> words, int i, Lexemes lexemes) {
    String word = words.get(i).toLowerCase(Locale.ROOT);
    String before = i == 0 ? "" : words.get(i - 1).toLowerCase(Locale.ROOT);
    String after = i + 1 == words.size() ? "" : words.get(i + 1).toLowerCase(Locale.ROOT);
    return new ArrayList<>(
        List.of(
            "lexeme " + lexemes.base(word),
            "word " + word,
            "before " + before,
            "after " + after,
            "ends " + before + " " + word,
            "starts " + word + " " + after));
  }

  private static void spelling(String word, List<String> features) {
    int[] letters = word.toLowerCase(Locale.ROOT).codePoints().toArray();
    for (int size = 1; size <= Math.min(LONGEST_AFFIX, letters.length); size++) {
      features.add("prefix " + new String(letters, 0, size));
      features.add("suffix " + new String(letters, letters.length - size, size));
    }
    Scripts.runs(word).stream().distinct().forEach(set -> features.add("contains " + set));
  }
}
