package io.lexicat.text;

import io.lexicat.text.detect.ForeignText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * English, with the Penn Treebank's tokens and tags. Each part is loaded when it is first needed.
 * The static methods are for the packages that handle English alone.
 */
public enum English implements Language {
  LANGUAGE;

  public static final String CODE = "en";

  private static final Set<String> SUBJECT_CONTROL =
      Set.of("promise", "promises", "promised", "promising", "strike", "strikes", "struck");

  private static final class Segmenting {
    static final WordUsage USAGE = WordUsage.load(WordUsage.SHIPPED);
    static final Segmenter SEGMENTER = segmenter(USAGE);
  }

  private static final class Inflecting {
    private static final WordTable TABLE = table("morphology");
    static final Lemmatizer LEMMATIZER = new Lemmatizer(TABLE);
    static final Inflector INFLECTOR = new Inflector(TABLE);
  }

  /** One of its tables of words. */
  public static WordTable table(String name) {
    return new WordTable(CODE + "/" + name + ".txt");
  }

  public static Lemmatizer lemmatizer() {
    return Inflecting.LEMMATIZER;
  }

  public static Inflector inflector() {
    return Inflecting.INFLECTOR;
  }

  /** Whether a word is often written in lower case. */
  public static boolean isOrdinary(String word) {
    return Segmenting.USAGE.has(word, WordUsage.Trait.ORDINARY);
  }

  /** Its segmenter with other counts of words. */
  public static Segmenter segmenter(WordUsage usage) {
    return new Segmenter(new SegmenterWords(table("segmenter"), usage, Set.of()));
  }

  @Override
  public Segmenter segmenter() {
    return Segmenting.SEGMENTER;
  }

  @Override
  public Optional<String> doubt(String text) {
    return ForeignText.language(text, English::isOrdinary)
        .map(
            code ->
                Locale.forLanguageTag(Language.shortest(code)).getDisplayLanguage(Locale.ENGLISH))
        .map(
            other ->
                "this text is not English but seems to be "
                    + other
                    + ", so an English model's analysis of it means nothing");
  }

  @Override
  public String code() {
    return CODE;
  }

  @Override
  public Optional<String> lemma(String word, String pos, String category) {
    return Optional.of(lemmatizer().lemma(word, pos, category));
  }

  @Override
  public Optional<Clitics> clitics(List<String> tokens, Predicate<String> stays) {
    return Clitics.in(tokens, stays);
  }

  @Override
  public String tagSet() {
    return "ptb";
  }

  @Override
  public Optional<String> coarse(String tag) {
    return PennTags.coarse(tag);
  }

  @Override
  public boolean hasSubjectControl(String verb) {
    return SUBJECT_CONTROL.contains(verb.toLowerCase(Locale.ROOT));
  }
}
