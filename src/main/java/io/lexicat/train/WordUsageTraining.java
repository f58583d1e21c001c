package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.WordUsage;
import io.lexicat.text.WordUsage.Trait;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts how text without labels writes its words, for the segmenter. */
final class WordUsageTraining {
  private static final Pattern WORD =
      Pattern.compile("[(\"“]*+(\\p{L}\\p{Ll}*+)([.?!,;:]?)[,;)\"”]*+");

  /** Of a word's occurrences, about this share would start a sentence. */
  private static final double OPENING_RATE = 0.05;

  private static final int COMMON = 50;

  private final Map<String, Counts> words = new HashMap<>();
  private final int files;
  private long paragraphs;
  private long tokens;

  private static final class Counts {
    int all;
    int lower;
    int lowerUnstopped;
    int beforeThisFile;
    int mostInOneFile;
    int capitalInside;
    int capitalInsideUnstopped;
    int capitalFirst;
    int stopped;
    int stoppedInside;
    int lettered;
    int letters;
  }

  /**
   * Reads files and folders of text with a blank line between paragraphs, each file of one field.
   */
  WordUsageTraining(List<Path> corpus, Progress progress) {
    List<Path> all = Folders.files(corpus);
    files = all.size();
    try (Progress.Task task = progress.start("counting words", files)) {
      for (Path file : all) {
        Pattern.compile("\\R\\s*\\R")
            .splitAsStream(TextInput.read(file).text())
            .forEach(paragraph -> count(paragraph.strip().split("\\s+", -1)));
        for (Counts counts : words.values()) {
          counts.mostInOneFile =
              Math.max(counts.mostInOneFile, counts.lowerUnstopped - counts.beforeThisFile);
          counts.beforeThisFile = counts.lowerUnstopped;
        }
        task.step(1);
      }
    }
  }

  private void count(String[] paragraph) {
    paragraphs++;
    tokens += paragraph.length;
    for (int i = 0; i < paragraph.length; i++) {
      Matcher parts = WORD.matcher(paragraph[i]);
      if (parts.matches()) {
        count(
            parts.group(1),
            parts.group(2),
            i == 0 ? "" : paragraph[i - 1],
            i + 1 < paragraph.length ? paragraph[i + 1] : "");
      }
    }
  }

  private void count(String word, String mark, String before, String after) {
    Counts counts = words.computeIfAbsent(word.toLowerCase(Locale.ROOT), unused -> new Counts());
    int unstopped = mark.equals(".") ? 0 : 1;
    counts.all++;
    counts.stopped += 1 - unstopped;
    if (unstopped == 0 && !after.isEmpty() && isLower(after, 0)) {
      counts.stoppedInside++;
    }
    if (isLower(word, 0)) {
      counts.lower++;
      counts.lowerUnstopped += unstopped;
      if (mark.isEmpty() && after.length() <= 2 && after.matches("[A-HJ-Z][,;)]?")) {
        counts.lettered++;
        counts.letters |= 1 << (after.charAt(0) - 'A');
      }
    } else if (before.isEmpty() || endsSentence(before)) {
      counts.capitalFirst++;
    } else if (Character.isLetter(before.charAt(before.length() - 1)) || before.endsWith(",")) {
      counts.capitalInside++;
      counts.capitalInsideUnstopped += unstopped;
    }
  }

  /** A short word before a stop may be an abbreviation, and tells nothing. */
  private static boolean endsSentence(String word) {
    return word.length() > 5 && ".?!".indexOf(word.charAt(word.length() - 1)) >= 0;
  }

  private static boolean isLower(String word, int at) {
    return Character.isLowerCase(word.charAt(at));
  }

  WordUsage model() {
    Map<String, Set<Trait>> traits = new HashMap<>();
    words.forEach((word, counts) -> traits.put(word, traits(word, counts)));
    return WordUsage.of(traits);
  }

  private Set<Trait> traits(String word, Counts counts) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (word.length() > 1
        && word.length() <= 6
        && counts.stoppedInside >= 3
        && counts.stopped >= 0.8 * counts.all) {
      return EnumSet.of(Trait.ABBREVIATION);
    }
    // A short string that only one field uses is a symbol there, and may abbreviate anything.
    if (word.length() <= 3
        ? counts.lowerUnstopped - (files > 1 ? counts.mostInOneFile : 0) >= 10
        : counts.lowerUnstopped >= 2) {
      traits.add(Trait.ORDINARY);
    }
    if (counts.all >= COMMON) {
      traits.add(Trait.COMMON);
    }
    if (counts.capitalInsideUnstopped >= 2) {
      traits.add(Trait.NAME);
    }
    double first = counts.capitalFirst + OPENING_RATE * counts.lower;
    double opens = first / (first + counts.capitalInside + OPENING_RATE);
    if (traits.contains(Trait.ORDINARY) && opens >= 0.6) {
      traits.add(Trait.OPENS);
    }
    if (traits.contains(Trait.ORDINARY) && opens >= 0.95) {
      traits.add(Trait.SURELY_OPENS);
    }
    if (word.length() > 3
        && Integer.bitCount(counts.letters) >= 2
        && counts.lettered >= Math.max(3, 0.005 * counts.lower)) {
      traits.add(Trait.TAKES_LETTER);
    }
    return traits;
  }

  /** The card of the shipped model. */
  ModelCard card() {
    return new ModelCard(
        WordUsage.SHIPPED,
        """
        What the [segmenter](../docs/text.md) knows of each English word: whether it is an ordinary word, a name or
        an abbreviation, whether a capital marks it as the start of a sentence, and whether a letter labels its kinds.
        It was counted from text without labels, in which each paragraph counts as a sentence below.""",
        paragraphs,
        tokens,
        "[The manual](../docs/text.md#accuracy) gives the segmenter's scores.",
        List.of());
  }
}
