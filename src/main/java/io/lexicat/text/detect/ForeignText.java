package io.lexicat.text.detect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/** Tells text that is not English, with OpenNLP's language detector. */
public final class ForeignText {
  private static final int SAMPLE = 2000;

  /** Of fewer letters the language cannot be told. */
  private static final int LEAST_LETTERS = 50;

  /** The best language must be so many times as likely as English. */
  private static final double ODDS = 2;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++");
  private static final Pattern CODE = Pattern.compile("\\S*[\\d/@_=<>\\\\]\\S*");

  /** It takes a second to load, so it is asked only about text whose words are not English. */
  private static final class Detector {
    static final LanguageDetectorME SHIPPED = load();

    private static LanguageDetectorME load() {
      try (InputStream in =
          Objects.requireNonNull(
              LanguageDetectorME.class.getResourceAsStream("/langdetect-183.bin"))) {
        return new LanguageDetectorME(new LanguageDetectorModel(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private ForeignText() {}

  /** The ISO 639-3 code of the language, if the start of the text is clearly in another. */
  public static Optional<String> language(String text, Predicate<String> isEnglishWord) {
    String sample =
        Stream.of(text.substring(0, Math.min(SAMPLE, text.length())).split("\\s+", -1))
            .filter(CODE.asMatchPredicate().negate())
            .collect(Collectors.joining(" "));
    List<String> words = WORD.matcher(sample).results().map(MatchResult::group).toList();
    List<String> plain =
        words.stream().filter(word -> !Character.isUpperCase(word.charAt(0))).toList();
    // Names, which have capitals, are no evidence.
    if (letters(words) < LEAST_LETTERS
        || 3 * letters(plain) < letters(words)
        || 2 * letters(plain.stream().filter(isEnglishWord).toList()) > letters(plain)) {
      return Optional.empty();
    }
    var ranked = Detector.SHIPPED.predictLanguages(sample);
    double english =
        Stream.of(ranked)
            .filter(one -> one.getLang().equals("eng"))
            .mapToDouble(one -> one.getConfidence())
            .sum();
    return Optional.of(ranked[0].getLang())
        .filter(any -> ranked[0].getConfidence() > ODDS * english);
  }

  private static int letters(List<String> words) {
    return words.stream().mapToInt(String::length).sum();
  }
}
