package io.lexicat.format.lf;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.realize.hypertag.Word;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a language model in the ARPA format, as SRILM and KenLM write it, of any order. */
public final class ArpaReader {
  private static final Pattern SECTION = Pattern.compile("\\\\(\\d{1,3})-grams:");
  private static final double LN_10 = StrictMath.log(10);

  /** The log probability of an unknown word, if the model gives none. */
  private static final double UNKNOWN = -7 * LN_10;

  /** Each thread has an annotator of its own, and they share this. */
  private static @Nullable Loaded last;

  private record Loaded(String stamp, BackoffModel model) {}

  private final BackoffModel.Builder model = new BackoffModel.Builder();
  private double unknown = UNKNOWN;

  private ArpaReader() {}

  /** Reads a file, unless it is the one that was read last and has not changed. */
  public static synchronized BackoffModel load(Path file) {
    String stamp =
        file.toAbsolutePath() + " " + file.toFile().length() + " " + file.toFile().lastModified();
    if (last == null || !last.stamp.equals(stamp)) {
      last = new Loaded(stamp, read(TextInput.read(file)));
    }
    return last.model;
  }

  public static BackoffModel read(TextInput input) {
    var reader = new ArpaReader();
    int order = 0;
    for (TextInput.Line line : input.lines()) {
      String text = line.text().strip();
      Matcher section = SECTION.matcher(text);
      if (section.matches()) {
        order = Integer.parseInt(section.group(1));
      } else if (order > 0 && text.equals("\\end\\")) {
        return reader.model.build(reader.unknown);
      } else if (order > 0 && !text.isEmpty()) {
        try {
          reader.add(text.split("[ \\t]+", -1), order);
        } catch (NumberFormatException e) {
          throw input.error(
              line,
              "this is no " + order + "-gram",
              "give a log probability, the words, and perhaps a back-off weight");
        }
      }
    }
    throw new LexicatException(
        input.name()
            + ": "
            + (order == 0 ? "there is no \\1-grams: section" : "it ends before \\end\\")
            + "; give a whole ARPA file, unpacked");
  }

  private void add(String[] fields, int order) {
    if (fields.length != order + 1 && fields.length != order + 2) {
      throw new NumberFormatException();
    }
    long[] nearestFirst =
        IntStream.range(0, order).mapToLong(i -> Word.key(fields[order - i])).toArray();
    double logProbability = logarithm(fields[0]);
    if (order == 1 && fields[1].equalsIgnoreCase("<unk>")) {
      unknown = logProbability;
    }
    // The start of a sentence is never predicted, so tools give it any probability.
    if (!fields[order].equals("<s>")) {
      model.probability(
          nearestFirst[0], Arrays.copyOfRange(nearestFirst, 1, order), logProbability);
    }
    // The two sentence boundaries are one word here, and only the first is a context.
    if (fields.length == order + 2 && !fields[order].equals("</s>")) {
      model.backoff(nearestFirst, logarithm(fields[order + 1]));
    }
  }

  private static double logarithm(String field) {
    double value = field.equalsIgnoreCase("-inf") ? -99 : Double.parseDouble(field);
    if (!Double.isFinite(value)) {
      throw new NumberFormatException();
    }
    return value * LN_10;
  }
}
