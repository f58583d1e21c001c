package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Functor;
import io.lexicat.role.FunctionTag;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts a relative pronoun's noun in its place, where the dependencies do not do so already: after
 * <i>whose</i>, <i>in which</i>, <i>some of whom</i> and <i>where</i>, and for a <i>which</i> that
 * stands for a clause.
 */
public final class Relatives {
  private final Syntax syntax;
  private final int pronoun;

  /** What it stands for. */
  private final Mention antecedent;

  /** The words that moved to the front with it. */
  private final BitSet fronted = new BitSet();

  private final boolean ofClause;
  private final boolean partitive;
  private final boolean adverbial;

  private Relatives(Syntax syntax, Slot clause, Constituent modified) {
    this.syntax = syntax;
    pronoun = clause.word;
    ofClause = modified.category.target().is("S");
    antecedent =
        new Mentions(syntax, pronoun)
            .of(ofClause ? syntax.clauseOf(modified) : modified, false)
            .get(0)
            .affirmed();
    boolean piped = syntax.category(pronoun) instanceof Functor functor && !functor.isForward();
    if (piped) {
      fronted.set(syntax.top(pronoun).bare().first, pronoun);
    }
    adverbial = clause.sought().equals(Categories.DECLARATIVE);
    partitive = piped && !adverbial;
  }

  /** Takes the highest word of a clause. */
  public static @Nullable Relatives of(Syntax syntax, int highest) {
    Slot clause = syntax.governor(highest);
    if (clause == null || !syntax.pos(clause.word).startsWith("W")) {
      return null;
    }
    Constituent relative = syntax.top(clause.word);
    Constituent modified = relative.parent() == null ? null : relative.parent().headChild;
    boolean stands =
        modified != null
            && (!modified.category.target().is("S") || syntax.lemma(clause.word).equals("which"));
    return modified != null && stands && relative.category.isModifier()
        ? new Relatives(syntax, clause, modified)
        : null;
  }

  /** An argument of the relative clause's verb, with the antecedent in the pronoun's place. */
  public Mention resolved(Mention argument) {
    if (argument.head() == NONE || adverbial) {
      return argument;
    }
    boolean outside = !syntax.top(pronoun).covers(argument.head());
    if (ofClause && outside) {
      return antecedent;
    } else if (partitive && outside) {
      return argument.after(fronted);
    } else if (syntax.pos(pronoun).equals("WP$")
        && syntax.host(argument.head()) == pronoun
        && argument.head() > pronoun) {
      return argument.with(syntax.leaf(pronoun).words()).with(antecedent.body());
    }
    return argument;
  }

  /** The argument that <i>in which</i>, <i>where</i> or <i>when</i> adds to its clause. */
  public List<Mention> adjunct() {
    boolean named = !fronted.isEmpty() || syntax.hasLemma(pronoun, "where", "when");
    return adverbial && named && !ofClause ? List.of(antecedent.after(fronted)) : List.of();
  }

  /** The function of that argument, where the pronoun itself tells it. */
  public Optional<FunctionTag> function() {
    return syntax.hasLemma(pronoun, "where")
        ? Optional.of(FunctionTag.LOC)
        : syntax.hasLemma(pronoun, "when") ? Optional.of(FunctionTag.TMP) : Optional.empty();
  }
}
