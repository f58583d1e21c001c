package io.lexicat.logic;

import io.lexicat.ccg.Category;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that have no node. A realizer supplies them where the grammar needs them. */
public enum FunctionWord {
  INFINITIVAL_TO("to", "TO", "(S[to]\\NP)/(S[b]\\NP)"),
  COMPLEMENTIZER("that", "IN", "S[em]/S[dcl]"),
  SUBJUNCTIVE_COMPLEMENTIZER("that", "IN", "S[bem]/S[b]"),
  INFINITIVAL_COMPLEMENTIZER("for", "IN", "(S[for]/(S[to]\\NP))/NP"),
  SUBJECT_RELATIVIZER("that", "WDT", "(NP\\NP)/(S[dcl]\\NP)"),
  OBJECT_RELATIVIZER("that", "WDT", "(NP\\NP)/(S[dcl]/NP)"),
  NOUN_COMPLEMENTIZER("that", "IN", "(NP\\NP)/S[dcl]"),
  POSSESSIVE("'s", "POS", "(NP[nb]/N)\\NP"),
  EXPLETIVE_THERE("there", "EX", "NP[thr]"),
  EXPLETIVE_IT("it", "PRP", "NP[expl]"),
  COMMA(",", ",", ",");

  private final String word;
  private final String pos;
  private final String spelling;

  FunctionWord(String word, String pos, String category) {
    this.word = word;
    this.pos = pos;
    this.spelling = category;
  }

  public String word() {
    return word;
  }

  public String pos() {
    return pos;
  }

  public Category category() {
    return Category.parse(spelling);
  }

  /** Whether a word with this lemma, POS tag and category has no node. */
  public static boolean includes(String lemma, String pos, Category category) {
    return lemma.equals(COMMA.word)
        || pos.equals(EXPLETIVE_THERE.pos)
        || (pos.equals(POSSESSIVE.pos) && category.equals(POSSESSIVE.category()))
        || Stream.of(values())
            .anyMatch(one -> one.word.equalsIgnoreCase(lemma) && one.category().equals(category));
  }

  /** The feature by which a clause asks for it, if it is <i>that</i> or <i>to</i>. */
  public Optional<Attribute> marker() {
    return Attribute.of("marker", word);
  }
}
