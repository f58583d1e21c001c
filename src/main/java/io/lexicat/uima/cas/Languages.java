package io.lexicat.uima.cas;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Keeps a component from text in a language that it does not know. */
public final class Languages {

  public static final String PARAMETER_DESCRIPTION =
      "The language of the text, in place of the language that the document states.";

  private Languages() {}

  /**
   * Refuses a document in another language. One that states no language passes.
   *
   * @param parameter the language parameter, which overrules the document
   */
  public static void require(String known, @Nullable String parameter, JCas cas, String remedy) {
    Optional<String> code = stated(parameter, cas);
    if (code.isPresent() && !code.get().equals(known)) {
      String stated = parameter != null ? parameter : cas.getDocumentLanguage();
      throw Documents.error(
          cas, "the language is \"" + stated + "\", not \"" + known + "\"", remedy);
    }
  }

  /** The shortest ISO 639 code of the language that the parameter or else the document states. */
  public static Optional<String> stated(@Nullable String parameter, JCas cas) {
    String stated = parameter != null ? parameter : cas.getDocumentLanguage();
    if (stated == null || stated.isBlank() || stated.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return Optional.empty();
    }
    String code = stated.split("[-_]", -1)[0].toLowerCase(Locale.ROOT);
    return code.length() != 3
        ? Optional.of(code)
        : Stream.of(Locale.getISOLanguages())
            .filter(known -> Locale.forLanguageTag(known).getISO3Language().equals(code))
            .findFirst()
            .or(() -> Optional.of(code));
  }
}
