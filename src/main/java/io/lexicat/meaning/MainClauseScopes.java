package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Labels;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The scopes of the clauses that no word takes: a main clause, or one after a colon, a dash or a
 * bracket.
 *
 * @param words gives the scope of the verb before such a mark
 */
record MainClauseScopes(Syntax syntax, IntFunction<Scope> words) {
  Scope ofRoot(int word, Constituent top) {
    Scope outer = labelled(word);
    int first = top.head;
    if (word != first
        && syntax.isVerb(first)
        && IntStream.range(first, word).anyMatch(between -> syntax.word(between).equals(":"))) {
      int main = new VerbChains(syntax).lowest(first);
      outer = syntax.complement(main) == null && introduces(main) ? said(main, outer) : outer;
    }
    for (int other = 0; other < syntax.length; other++) {
      // Another fragment of a partial parse may be what takes this clause.
      if (!top.covers(other) && syntax.lacksClause(other)) {
        outer = outer.inner(Operator.UNSURE, other);
        break;
      }
    }
    return byMood(word, top, outer);
  }

  private Scope labelled(int word) {
    return new Labels(syntax)
        .of(word)
        .map(source -> Scope.TEXT.inner(Operator.ATTRIBUTION, source, source))
        .orElse(Scope.TEXT);
  }

  /** In <i>I have a car, but where can I park?</i> the mark is the last clause's. */
  private boolean asksLater(int word, Constituent top) {
    return IntStream.rangeClosed(word + 1, top.last)
        .anyMatch(later -> syntax.hasForm(later, "q", "wq") && syntax.top(later) == top);
  }

  /** Of main clauses, only a statement commits the writer. */
  private Scope byMood(int word, Constituent top, Scope outer) {
    int last = top.last;
    while (last > top.first && syntax.closes(last)) {
      last--;
    }
    Slot quoted = syntax.complement(word);
    boolean reports = quoted != null && quoted.sought().arity() == 0 && quoted.form().endsWith("q");
    if (syntax.hasForm(word, "q", "wq", "qem")
        || (syntax.lemma(last).contains("?") && !reports && !asksLater(word, top))) {
      return outer.inner(Operator.QUESTION, word);
    }
    return switch (syntax.form(word)) {
      case "b" -> syntax.hasPos(word, "VBZ", "VBD") ? outer : outer.inner(Operator.COMMAND, word);
      case "to" -> outer.inner(Operator.PURPOSE, word);
      case "em", "bem", "for" -> outer.inner(Operator.OPAQUE, word);
      default ->
          syntax.is(word, WordClass.CONDITIONS) && !syntax.isVerb(word)
              ? outer.inner(Operator.CONDITION, word)
              : outer;
    };
  }

  /**
   * A clause in brackets, or after a dash or a colon, is the writer's unless a verb of saying
   * brings it in.
   */
  Scope afterMark(int mark, int word) {
    int verb = syntax.verbOver(mark);
    Scope outer = words.apply(verb);
    if (verb != NONE && syntax.word(mark).equals(":")) {
      int main = new VerbChains(syntax).lowest(verb);
      if (introduces(main)) {
        return said(main, outer);
      }
    }
    return byMood(word, syntax.top(word), verb == NONE ? labelled(word) : outer.projected());
  }

  private Scope said(int verb, Scope outer) {
    return new Embedding(syntax).beneath(verb, NONE, Signature.Clause.THAT, outer);
  }

  private boolean introduces(int verb) {
    return syntax.is(verb, WordClass.SAYING) || syntax.is(verb, WordClass.PROMISING);
  }
}
