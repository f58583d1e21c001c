package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says an adjective of a term: plainly, for a kind of thing, or by comparison. */
record Adjectives(Predications clauses, Syntax syntax) {
  /** Takes the noun that it modifies, if there is one. */
  void add(int word, Term term, Optional<String> noun, Place place) {
    String lemma = syntax.lemma(word);
    boolean less = syntax.word(word - 1).equalsIgnoreCase("less");
    boolean more =
        less || syntax.hasPos(word, "JJR", "RBR") || syntax.word(word - 1).equalsIgnoreCase("more");
    int marker =
        more
            ? after(word, "than")
            : syntax.hasLemma(word - 1, "as", "so") ? after(word, "as") : Syntax.NONE;
    Optional<String> amount =
        noun.isPresent() ? Optional.empty() : new Measures(syntax).before(word);
    amount.ifPresent(words -> place.add(Kind.OTHER, words, word, term));
    if (amount.isPresent() && !more) {
      // Who is three years old is not old.
      return;
    }
    Slot standard = standard(marker);
    if (standard != null) {
      clauses.arguments.of(
          standard,
          place,
          (other, inner) ->
              inner.add(
                  more ? Kind.MORE : Kind.AS_MUCH,
                  lemma,
                  word,
                  less ? other : term,
                  less ? term : other));
      return;
    } else if (more || syntax.hasPos(word, "JJS", "RBS")) {
      place.add(
          Kind.OTHER,
          (more ? "" : rank(word))
              + (lemma.matches("more|most|less") ? "" : less ? "less " : more ? "more " : "most ")
              + lemma
              + noun.map(one -> " " + one).orElse(""),
          word,
          term);
      return;
    }
    List<Constituent> degrees =
        syntax.modifiers(word).stream()
            .filter(
                one ->
                    one.head < word
                        && syntax.hasPos(one.head, "RB")
                        && !syntax.isNegator(one.head)
                        && !LogicWords.IDLE.contains(syntax.lemma(one.head)))
            .toList();
    degrees.forEach(
        degree ->
            place.add(Kind.OTHER, syntax.lemma(degree.head) + " " + lemma, degree.head, term));
    if (degrees.stream().anyMatch(degree -> LogicWords.cancels(syntax, degree.head))) {
      return;
    } else if (LogicWords.SUBSECTIVE.contains(lemma)) {
      Term kind =
          Term.constant(
              noun.or(() -> clauses.composer.nounOf(term).map(Symbol::lemma)).orElse("usual")
                  + " kind");
      place.add(Kind.ADJECTIVE, lemma, word, term, kind);
    } else {
      place.add(Kind.ADJECTIVE, lemma, word, term);
    }
  }

  /** Neither <i>the second best</i> nor <i>one of the best</i> is the best. */
  private String rank(int superlative) {
    int noun = syntax.host(superlative);
    String ordinal = syntax.lemma(superlative - 1);
    String before =
        ordinal.matches("next|second|third|\\d+[nr]d|(\\d+|four|fif|six|seven|eigh|nin|ten)th")
            ? ordinal + " "
            : "";
    return syntax.hasPos(noun, "NNS") ? "among " + before : before;
  }

  /** Whether the word opens the standard of a comparison, which its adjective or adverb reads. */
  boolean marksStandard(int marker) {
    for (int word = marker - 1; word >= 0 && !syntax.isVerb(word); word--) {
      boolean graded =
          syntax.hasLemma(marker, "than")
              ? syntax.hasPos(word, "JJR", "RBR")
              : syntax.hasLemma(marker, "as") && syntax.hasLemma(word, "as", "so");
      if (graded) {
        return standard(marker) != null
            && (!syntax.word(word).matches("(?i)more|less|fewer|as|so")
                || syntax.hasPos(word + 1, "JJ", "RB"));
      }
    }
    return false;
  }

  private int after(int word, String marker) {
    for (int at = word + 1; at < syntax.length && !syntax.isVerb(at); at++) {
      if (syntax.hasLemma(at, marker)) {
        return at;
      }
    }
    return Syntax.NONE;
  }

  /** The phrase of <i>than Lee</i> or <i>than Lee is</i>. */
  private @Nullable Slot standard(int marker) {
    if (marker == Syntax.NONE) {
      return null;
    }
    Slot clause = syntax.complement(marker);
    return clause != null && new VerbChains(syntax).isOperator(clause.filler())
        ? syntax.subject(clause.filler())
        : syntax.object(marker);
  }
}
