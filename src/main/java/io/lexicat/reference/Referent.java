package io.lexicat.reference;

import io.lexicat.text.Span;

/**
 * A noun phrase that may refer to something, with what its own sentence says of it.
 *
 * @param text its words, without what is said of it between commas
 * @param head the place of its head among the tokens
 * @param word its head in lower case: a noun's lemma, or a pronoun's subject form
 * @param name its short name, which is empty if only the context can give one
 * @param owned for <i>its size</i>, the short name without the pronoun; or else an empty string
 * @param opener its determiner in lower case, or an empty string
 * @param modified whether it has more than a determiner and a head
 */
public record Referent(
    Span span,
    String text,
    int head,
    Kind kind,
    String word,
    String name,
    String owned,
    String opener,
    boolean modified,
    Agreement agreement,
    Position position) {
  /** What sort of phrase it is. */
  public enum Kind {
    PRONOUN,
    NAME,
    NOMINAL,
    /** A coordination. Its members are referents too. */
    LIST
  }

  /** What a pronoun, a title or a noun shows of sex. */
  enum Gender {
    UNKNOWN,
    MASCULINE,
    FEMININE,
    NEUTER;

    boolean isPersonal() {
      return this == MASCULINE || this == FEMININE;
    }

    boolean fits(Gender other) {
      return this == UNKNOWN || other == UNKNOWN || this == other;
    }
  }

  /** Its grammatical function. */
  enum Function {
    SUBJECT,
    OBJECT,
    OWNER,
    AFTER_PREPOSITION,
    PREDICATE,
    APPOSITION,
    OTHER
  }

  /** What a pronoun must agree with. */
  record Agreement(Gender gender, boolean plural, boolean titled, boolean reflexive) {}

  /**
   * Where it stands in its sentence.
   *
   * @param governor the lemma of the word that takes it
   * @param clause the place of the verb over it
   * @param depth the number of verbs over it
   * @param same the head of the phrase to which it is in apposition, or -1
   * @param nested whether it is inside another noun phrase
   */
  record Position(
      Function function, String governor, int clause, int depth, int same, boolean nested) {}

  boolean isThirdPerson() {
    return kind != Kind.PRONOUN || !(word.equals("i") || word.equals("we") || word.equals("you"));
  }

  boolean isMainSubject() {
    return position.function == Function.SUBJECT && position.depth <= 1;
  }

  boolean points() {
    return opener.startsWith("th") && !opener.equals("the") && !opener.equals("their");
  }

  boolean covers(Referent other) {
    return span.begin() <= other.span.begin() && other.span.end() <= span.end();
  }

  /** The same as another component has marked it: a name, and perhaps no person's. */
  Referent asEntity(String marked, boolean person) {
    var known =
        new Agreement(person ? agreement.gender : Gender.NEUTER, agreement.plural, person, false);
    return new Referent(
        span, text, head, Kind.NAME, word, marked, "", opener, modified, known, position);
  }
}
