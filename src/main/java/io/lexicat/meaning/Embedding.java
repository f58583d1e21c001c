package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Agents;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.English;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Opens the scope of the clause that a verb, an adjective or a noun takes, by its {@link
 * Signature}.
 */
record Embedding(Syntax syntax) {
  /** The kind of clause that fills a slot. */
  Signature.Clause kindOf(Slot slot) {
    String form =
        slot.seeks("NP")
            ? syntax.form(
                slot.fillers.stream().filter(syntax::isVerb).findFirst().orElse(slot.filler()))
            : slot.form();
    return switch (form) {
      case "to", "for" -> Signature.Clause.TO;
      case "ng" -> Signature.Clause.ING;
      case "dcl", "em", "q", "wq", "qem", "" -> Signature.Clause.THAT;
      default -> Signature.Clause.BARE;
    };
  }

  /** Takes the preposition between the word and its clause, or none. */
  Scope beneath(int word, int preposition, Signature.Clause clause, Scope above) {
    if (word == NONE) {
      return above.inner(Operator.OPAQUE, preposition);
    }
    List<String> keys = keys(word, preposition);
    Signature signature = signature(word, keys, clause);
    if (signature.presupposes()) {
      return above.projected().inner(Operator.GRANTED, word);
    }
    boolean finite = clause == Signature.Clause.THAT;
    Mention source =
        finite
                || isAny(
                    keys,
                    WordClass.SAYING,
                    WordClass.PROMISING,
                    WordClass.ACCUSING,
                    WordClass.DENIALS)
            ? source(word, preposition)
            : Mention.NONE;
    boolean avowed =
        finite
            && !above.isNegated()
            && syntax.is(word, WordClass.AVOWALS)
            && syntax.hasLemma(source.head(), "i", "we");
    Signature.Truth truth =
        avowed
            ? Signature.Truth.YES
            : above.isNegated() ? signature.denied() : signature.affirmed();
    if (truth != Signature.Truth.OPEN) {
      return above.inner(
          truth == Signature.Truth.YES ? Operator.ENTAILED : Operator.EXCLUDED, word);
    }
    boolean raised = syntax.is(word, WordClass.NEGATION_RAISING);
    int negator =
        raised
            ? above.commitment().negator().head()
            : isAny(keys, WordClass.DENIALS) && !above.isNegated() ? word : NONE;
    Operator operator =
        source.isEmpty() && !isAny(keys, WordClass.ACCUSING)
            ? Operator.OPAQUE
            : finite ? Operator.REPORT : Operator.ATTITUDE;
    return (raised ? above.affirmative() : above)
        .inner(operator, Mention.of(word), source)
        .negatedBy(negator);
  }

  /**
   * How the tables may list a word. An adjective in <i>-ed</i> or <i>-ing</i> counts as its verb.
   */
  List<String> keys(int word, int preposition) {
    String lemma = syntax.key(word);
    String spelled = syntax.word(word).toLowerCase(Locale.ROOT);
    List<String> names =
        syntax.isVerb(word)
            ? syntax.isPassive(word) ? List.of(lemma, spelled) : List.of(lemma)
            : syntax.hasForm(word, "adj")
                ? List.of(
                    lemma,
                    English.lemmatizer().lemma(spelled, spelled.endsWith("ing") ? "VBG" : "VBN"))
                : List.of(lemma);
    return preposition == NONE
        ? names
        : names.stream().map(name -> name + "_" + syntax.lemma(preposition)).toList();
  }

  /** Whether the tables say anything of a word with this preposition and a gerund. */
  boolean selects(int word, int preposition) {
    List<String> keys = keys(word, preposition);
    return isAny(
            keys, WordClass.ACCUSING, WordClass.PROMISING, WordClass.CONCEDING, WordClass.REACTING)
        || !signature(word, keys, Signature.Clause.ING).equals(Signature.SILENT);
  }

  private static boolean isAny(List<String> keys, WordClass... classes) {
    return Stream.of(classes).anyMatch(kind -> keys.stream().anyMatch(kind::has));
  }

  Signature signature(int word, List<String> keys, Signature.Clause clause) {
    if (isDisavowed(word)) {
      return Signature.SILENT;
    } else if (syntax.hasLemma(word, "have") && syntax.hasLemma(word + 1, "yet")) {
      return new Signature(Signature.Truth.NO, Signature.Truth.OPEN);
    } else if (clause == Signature.Clause.TO
        && syntax.hasLemma(word, "have")
        && syntax.hasPos(word, "VBD", "VBN")
        && syntax.object(word) == null) {
      // What had to be done was done.
      return new Signature(Signature.Truth.YES, Signature.Truth.OPEN);
    } else if (clause == Signature.Clause.ING
        && syntax.hasLemma(word, "see", "have")
        && syntax.hasPos(word, "VBZ", "VBP")
        && !syntax.hasLemma(word - 1, "i", "we")) {
      // "Analysts see prices falling" is a forecast.
      return Signature.SILENT;
    } else if (clause == Signature.Clause.TO && isWillingness(word)) {
      return Signature.SILENT;
    }
    return keys.stream()
        .map(key -> Signature.of(key, clause))
        .filter(signature -> !signature.equals(Signature.SILENT))
        .findFirst()
        .orElse(Signature.SILENT);
  }

  /** <i>Was wrongly convicted of</i>. */
  private boolean isDisavowed(int word) {
    return syntax.isVerb(word)
        && new VerbChains(syntax)
            .chain(word).stream()
                .flatMap(verb -> syntax.modifiers(verb).stream())
                .anyMatch(modifier -> syntax.is(modifier.head, WordClass.DISAVOWALS));
  }

  /** <i>We are delighted to help</i> offers, where <i>we are delighted to hear</i> has heard. */
  private boolean isWillingness(int word) {
    Slot infinitive = syntax.complement(word);
    boolean feeling =
        syntax.hasForm(word, "adj", "pss")
            && keys(word, NONE).stream()
                .anyMatch(key -> Signature.of(key, Signature.Clause.THAT).presupposes())
            && !syntax.hasLemma(word, "know", "discover", "lucky", "fortunate");
    if (infinitive == null || !feeling) {
      return false;
    }
    int verb = new VerbChains(syntax).lowest(infinitive.filler());
    return new Tenses(syntax).of(word).startsWith(Tenses.PRESENT)
        && !syntax.hasLemma(verb, "be", "have", "see", "hear", "learn", "find", "know", "read")
        && !syntax.hasForm(verb, "pt");
  }

  /** Who says or thinks a word's clause. */
  Mention source(int word, int preposition) {
    if (syntax.isPassive(word)) {
      int by = new Agents(syntax).of(word);
      Slot agent = by == NONE ? null : syntax.object(by);
      if (agent != null) {
        return Mentions.whole(syntax, agent);
      }
    }
    var subjects = new Subjects(syntax);
    boolean believes =
        preposition == NONE && WordClass.BELIEVING.has(syntax.word(word).toLowerCase(Locale.ROOT));
    Slot sayer =
        syntax.isVerb(word) && (believes || !syntax.isPassive(word))
            ? subjects.slotOf(word)
            : believes ? syntax.subject(word) : null;
    if (sayer == null) {
      return syntax.pos(word).startsWith("NN")
          ? new Mentions(syntax, word).possessor(word).orElse(Mention.NONE)
          : Mention.NONE;
    }
    // Neither a deed nor "that is why" says anything.
    boolean speaks = !syntax.hasLemma(word, "be") && !syntax.isVerb(sayer.filler());
    return sayer.form().isEmpty() && (speaks || subjects.cause(word).isPresent())
        ? subjects.cause(word).orElseGet(() -> Mentions.whole(syntax, sayer))
        : Mention.NONE;
  }
}
