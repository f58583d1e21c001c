package io.lexicat.uima.cas;

import io.lexicat.text.Language;
import java.lang.ref.WeakReference;
import java.util.Locale;
import java.util.Optional;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps a component from text in a language that it does not know. */
public final class Languages {

  public static final String PARAMETER_DESCRIPTION =
      "The language of the text, in place of the language that the document states.";

  private static final ThreadLocal<WeakReference<String>> JUDGED =
      ThreadLocal.withInitial(() -> new WeakReference<>(""));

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

  /** Logs a warning if the text seems to be in another language, once for all of a pipeline. */
  public static void warnIfForeign(String known, JCas cas) {
    String text = Documents.text(cas);
    @SuppressWarnings("ReferenceEquality") // The same CAS gives every annotator the same string.
    boolean judged = JUDGED.get().get() == text;
    if (!judged) {
      JUDGED.set(new WeakReference<>(text));
      Language.of(known)
          .doubt(text)
          .ifPresent(
              warning ->
                  LoggerFactory.getLogger(Languages.class)
                      .warn("{}: {}", Documents.name(cas), warning));
    }
  }

  /** The shortest ISO 639 code of the language that the parameter or else the document states. */
  public static Optional<String> stated(@Nullable String parameter, JCas cas) {
    String stated = parameter != null ? parameter : cas.getDocumentLanguage();
    if (stated == null || stated.isBlank() || stated.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return Optional.empty();
    }
    String code = stated.split("[-_]", -1)[0].toLowerCase(Locale.ROOT);
    return Optional.of(Language.shortest(code));
  }
}
