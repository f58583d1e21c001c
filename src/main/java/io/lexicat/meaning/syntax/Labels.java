package io.lexicat.meaning.syntax;

import io.lexicat.text.English;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the source that a colon sets beside a main clause: <i>Police: driver fled</i>, <i>Driver
 * fled: police</i>.
 */
public record Labels(Syntax syntax) {
  private static final int LONGEST = 6;

  /** The source of the clause of a verb. */
  public Optional<Mention> of(int verb) {
    return before(verb)
        .or(() -> announced(verb))
        .or(() -> after().filter(label -> label.head() > verb));
  }

  /** Whatever stands before the colon counts, unless it is a heading. */
  private Optional<Mention> before(int verb) {
    for (int colon = 1; colon < Math.min(verb, LONGEST + 1); colon++) {
      if (syntax.word(colon).equals(":")
          && isNounPhrase(0, colon - 1)
          && !WordClass.HEADINGS.has(singular(colon - 1))) {
        return Optional.of(Mention.of(0, colon - 1, colon - 1));
      }
    }
    return Optional.empty();
  }

  /** The <i>claims</i> of <i>she made two claims: …</i>. */
  private Optional<Mention> announced(int verb) {
    int noun = Syntax.NONE;
    for (int word = 0; word < verb; word++) {
      if (syntax.pos(word).startsWith("NN") && syntax.is(word, WordClass.CONTENTIONS)) {
        noun = word;
      } else if (noun != Syntax.NONE && syntax.word(word).equals(":")) {
        return Optional.of(Mention.of(Math.min(noun, syntax.top(noun).bare().first), noun, noun));
      }
    }
    return Optional.empty();
  }

  /** After the colon it is a bare noun of a word or two. Only a headline has no final stop. */
  Optional<Mention> after() {
    boolean stop = syntax.isMark(syntax.length - 1);
    int last = syntax.length - (stop ? 2 : 1);
    for (int first = last; first > 2 && first >= last - 2; first--) {
      if (syntax.word(first - 1).equals(":")
          && isNounPhrase(first, last)
          && !syntax.hasPos(first, "DT")
          && (!stop || WordClass.REPORTS.has(singular(last)))) {
        return Optional.of(Mention.of(first, last, last));
      }
    }
    return Optional.empty();
  }

  private boolean isNounPhrase(int first, int last) {
    return (syntax.pos(last).startsWith("NN") || WordClass.REPORTS.has(singular(last)))
        && IntStream.range(first, last)
            .noneMatch(word -> syntax.isVerb(word) || syntax.isMark(word));
  }

  private String singular(int noun) {
    return English.lemmatizer().lemma(syntax.lemma(noun), "NNS");
  }
}
