package io.lexicat.logic.compose;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Node;
import io.lexicat.text.English;
import io.lexicat.text.Pronouns;
import io.lexicat.text.Spelling;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Takes a word apart into its predicate and its attributes. */
final class Predications {
  private static final Set<String> FINITE = Set.of("dcl", "q", "inv");

  private Predications() {}

  /**
   * The node of a word.
   *
   * @param initial whether it is the sentence's first word, whose capital says nothing
   */
  static Node of(String id, Token token, boolean initial) {
    String word = token.word();
    Category category = token.category();
    String pos = reconciled(token.pos(), category);
    Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
    String tag = pos.equals("NNPS") ? "NNS" : pos;
    String lemma = English.lemmatizer().lemma(word, tag, category.toString());
    if (pos.startsWith("VB") || pos.equals("MD")) {
      ofVerb(pos, category).ifPresent(attributes::add);
      if (attributes.isEmpty() && !category.target().feature().equals("b")) {
        lemma = English.lemmatizer().lemma(word, "VB");
      }
    } else if (tag.equals("NNS")) {
      // A word that is its own lemma and yet has a plural of its own was wrongly tagged.
      if (!lemma.equalsIgnoreCase(word) || English.inflector().plural(lemma).equals(lemma)) {
        attributes.add(Attribute.PLURAL);
      }
    } else if (pos.startsWith("NN")) {
      attributes.add(Attribute.SINGULAR);
    } else if (pos.equals("PRP$")) {
      lemma =
          category instanceof Functor f && f.isDeterminer() ? Pronouns.ofPossessive(lemma) : lemma;
    } else if (!lemma.equalsIgnoreCase(word)) {
      switch (pos) {
        case "JJR", "RBR" -> attributes.add(Attribute.COMPARATIVE);
        case "JJS", "RBS" -> attributes.add(Attribute.SUPERLATIVE);
        case "DT" -> {
          if (!lemma.equals("a") && !(category instanceof Functor f && f.isDeterminer())) {
            attributes.add(Attribute.PLURAL);
          }
        }
        default -> {}
      }
    }
    attributes.addAll(Styles.ofWord(word, pos, lemma, category, attributes));
    if (token.elided()) {
      attributes.add(Attribute.ELIDED);
    }
    String predicate = spelled(lemma, word, pos, initial);
    Styles.ofCase(word, predicate, initial).ifPresent(attributes::add);
    return new Node(id, predicate, attributes);
  }

  /** Where the two disagree on whether a word is a noun or a verb, the parse has seen more. */
  private static String reconciled(String pos, Category category) {
    if (category.equals(Categories.N) && pos.matches("VB[PZ]?")) {
      return pos.equals("VBZ") ? "NNS" : "NN";
    }
    boolean finite = category.target().equals(Categories.DECLARATIVE) && category.arity() > 0;
    return finite && pos.matches("NNS?") ? (pos.equals("NNS") ? "VBZ" : "VBP") : pos;
  }

  /** The category knows a verb's form better than the POS tag does. */
  private static Optional<Attribute> ofVerb(String pos, Category category) {
    String form = category.target().feature();
    boolean past = pos.equals("VBD") || pos.equals("VBN");
    if (pos.equals("VBG")) {
      return Optional.of(Attribute.PROGRESSIVE);
    } else if (FINITE.contains(form)) {
      return Optional.of(past ? Attribute.PAST : Attribute.PRESENT);
    } else if (form.equals("pt")) {
      return Optional.of(Attribute.PERFECT);
    } else if (form.equals("pss")
        || (past && !(pos.equals("VBD") && form.isEmpty() && category.arity() > 1))) {
      return Optional.of(Attribute.PASSIVE);
    }
    return pos.equals("VB") || form.equals("b")
        ? Optional.empty()
        : Optional.of(past ? Attribute.PAST : Attribute.PRESENT);
  }

  /** The lemma in the user's own characters, with the capitals of a name. */
  private static String spelled(String lemma, String word, String pos, boolean initial) {
    String own = Spelling.unbroken(Spelling.unescapeBracket(word));
    boolean open =
        pos.startsWith("NN")
            || pos.startsWith("JJ")
            || pos.equals("FW")
            || pos.equals("CD")
            || pos.equals("SYM")
            || pos.equals("LS");
    boolean inner = own.codePoints().skip(1).anyMatch(Character::isUpperCase);
    boolean keepsCase = open && (!initial || inner || pos.startsWith("NNP"));
    if (Spelling.plain(word).equals(lemma)
        || (keepsCase && Spelling.plain(word).equalsIgnoreCase(lemma))) {
      return own;
    }
    int shared = 0;
    while (keepsCase
        && shared < lemma.length()
        && own.regionMatches(true, shared, lemma, shared, 1)) {
      shared++;
    }
    return Spelling.unbroken(own.substring(0, shared) + lemma.substring(shared));
  }
}
