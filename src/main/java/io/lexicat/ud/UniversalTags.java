package io.lexicat.ud;

import io.lexicat.text.English;
import io.lexicat.text.PennTags;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The UPOS of Universal Dependencies, for which a Penn tag alone is not always enough. */
public final class UniversalTags {
  /**
   * A category whose last argument, and so the first that it takes, is a verb phrase or a clause.
   */
  private static final Pattern BEFORE_VERB =
      Pattern.compile(".*/\\(S\\[(b|pt|pss|ng)\\]\\\\NP\\)\\)?(/NP)?");

  private static final Pattern BEFORE_CLAUSE =
      Pattern.compile(".*/(S(\\[\\w+\\])?|\\(S\\[ng\\]\\\\NP\\))");

  private UniversalTags() {}

  /** Takes the word's category, or an empty string. */
  public static Optional<String> of(String word, String pennTag, String frame) {
    return PennTags.coarse(pennTag)
        .map(
            coarse ->
                switch (coarse) {
                  case "CONJ" -> "CCONJ";
                  case "VERB" -> isAuxiliary(lemma(word, pennTag), frame) ? "AUX" : coarse;
                  case "ADV" -> lemma(word, pennTag).equals("not") ? "PART" : coarse;
                  case "ADP" ->
                      !frame.endsWith("/NP") && BEFORE_CLAUSE.matcher(frame).matches()
                          ? "SCONJ"
                          : coarse;
                  case "PART" -> pennTag.equals("TO") && frame.endsWith("/NP") ? "ADP" : coarse;
                  case "DET" ->
                      frame.isEmpty()
                              || frame.endsWith("/N")
                              || frame.endsWith("/NP")
                              || pennTag.equals("PDT")
                          ? coarse
                          : pronoun(lemma(word, pennTag));
                  default -> coarse;
                });
  }

  private static String lemma(String word, String pennTag) {
    return English.lemmatizer().lemma(word, pennTag);
  }

  private static boolean isAuxiliary(String lemma, String frame) {
    return lemma.equals("be")
        ? !frame.contains("NP[thr]")
        : (lemma.equals("have") || lemma.equals("do")) && BEFORE_VERB.matcher(frame).matches();
  }

  /** A demonstrative or relative word that stands alone. */
  private static String pronoun(String lemma) {
    return Set.of("this", "that", "which").contains(lemma) ? "PRON" : "DET";
  }
}
