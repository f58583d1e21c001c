package io.lexicat.logic;

import io.lexicat.text.English;
import io.lexicat.text.Inflector;
import java.util.List;
import java.util.Set;

/** A verb's past tense or participle, in the style that its node asks for. */
public final class Inflection {
  public static final List<Attribute> ALL =
      List.of(Attribute.BRITISH, Attribute.REGULAR, Attribute.SECOND_FORM);

  private static final Inflector ENGLISH = English.inflector();

  private Inflection() {}

  /** The lemma itself if the attributes ask for no such form. */
  public static String of(String lemma, Set<Attribute> attributes) {
    boolean past = attributes.contains(Attribute.PAST);
    boolean progressive = attributes.contains(Attribute.PROGRESSIVE);
    if (!past
        && !progressive
        && !attributes.contains(Attribute.PERFECT)
        && !attributes.contains(Attribute.PASSIVE)) {
      return lemma;
    }
    String usual =
        past
            ? ENGLISH.past(lemma)
            : progressive ? ENGLISH.presentParticiple(lemma) : ENGLISH.pastParticiple(lemma);
    if (attributes.contains(Attribute.BRITISH)) {
      return usual.replaceFirst("(?<=[aeiou])l(ed|ing)$", "ll$1");
    } else if (attributes.contains(Attribute.REGULAR) && !progressive) {
      return ENGLISH.regularPast(lemma);
    }
    return attributes.contains(Attribute.SECOND_FORM) && !progressive
        ? ENGLISH.secondPast(lemma, !past).orElse(usual)
        : usual;
  }
}
