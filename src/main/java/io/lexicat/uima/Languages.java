package io.lexicat.uima;

import io.lexicat.uima.cas.Documents;
import java.util.Locale;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Keeps a component from text in a language that it does not know. */
final class Languages {
  static final String ENGLISH = "en";

  static final String PARAMETER_DESCRIPTION =
      "The language of the text, in place of the language that the document states.";

  private Languages() {}

  /**
   * Refuses a document in another language. One that states no language passes.
   *
   * @param parameter the language parameter, which overrules the document
   */
  static void require(String known, @Nullable String parameter, JCas cas, String remedy) {
    String stated = parameter != null ? parameter : cas.getDocumentLanguage();
    if (stated == null || stated.isBlank() || stated.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return;
    }
    String code = stated.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    if (!code.equals(known) && !code.equals(Locale.forLanguageTag(known).getISO3Language())) {
      throw Documents.error(
          cas, "the language is \"" + stated + "\", not \"" + known + "\"", remedy);
    }
  }
}
