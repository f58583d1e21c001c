package io.lexicat.ccg.dependency;

import static io.lexicat.ccg.Categories.N;
import static io.lexicat.ccg.Categories.NP;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Works out from a category's shape which of its parts share a head, so that a category never seen
 * before has its long-range dependencies too. A modifier and a determiner give back their
 * argument's head. An argument that lacks a subject or has a gap finds it among the category's
 * other arguments.
 */
final class Coindexation {
  /** Changed to {@code N\N}, it tells what the noun is for, and has no subject: "time to go". */
  private static final Category INFINITIVE = Categories.verbPhrase("to");

  private final int index;
  private final Category category;
  private final Bindings bindings;
  private final int self;

  /** The category's arguments, from the innermost. */
  private final List<Argument> arguments = new ArrayList<>();

  private record Argument(Functor functor, Indexed variables) {
    Category category() {
      return functor.argument();
    }
  }

  private Coindexation(int index, Category category, Bindings bindings) {
    this.index = index;
    this.category = category;
    this.bindings = bindings;
    this.self = bindings.newVariable();
  }

  /** The variables of a word's category; opens a slot in {@code bindings} for each argument. */
  static Indexed of(
      int index, String word, Category category, Language language, Bindings bindings) {
    var coindexation = new Coindexation(index, category, bindings);
    bindings.fill(coindexation.self, index);
    Indexed variables = coindexation.index(category);
    boolean objectControls = !language.hasSubjectControl(word);
    for (Argument argument : coindexation.arguments) {
      coindexation.link(argument, objectControls || category.target().feature().equals("q"));
    }
    return variables;
  }

  private Indexed index(Category part) {
    if (part instanceof Conjunct conjunct) {
      return index(conjunct.phrase());
    }
    if (!(part instanceof Functor functor)) {
      return Indexed.atom(self);
    }
    Indexed argument = bindings.newVariables(functor.argument());
    Indexed result = functor.passesHeadOn() ? argument : index(functor.result());
    arguments.add(new Argument(functor, argument));
    bindings.open(new Heads.Slot(index, category, functor.arity(), argument.variable()));
    return Indexed.functor(self, result, argument);
  }

  private void link(Argument argument, boolean objectControls) {
    if (!(argument.category() instanceof Functor open) || argument.functor().isModifier()) {
      return;
    }
    Optional<Indexed> antecedent = Optional.empty();
    if (open.isVerbPhrase() && !open.target().feature().equals("dcl")) {
      antecedent = (objectControls ? object() : Optional.<Indexed>empty()).or(this::subject);
    } else if (open.isVerbPhrase()) {
      antecedent = object().or(() -> filler(NP));
    } else if (open.isForward() && !open.passesHeadOn()) {
      antecedent = filler(open.argument());
      if (open.argument().isVerbPhrase()
          && antecedent.filter(found -> !found.parts().isEmpty()).isPresent()) {
        // In "taller than Lee is" the gap has the same adjective, and a subject of its own.
        Indexed gap = argument.variables().argument();
        bindings.join(gap.variable(), antecedent.get().variable());
        bindings.unify(gap.result(), antecedent.get().result());
        return;
      }
    }
    antecedent.ifPresent(found -> bindings.unify(argument.variables().argument(), found));
  }

  /** What fills a gap: the noun of "which", the noun modified, the subject, or the word itself. */
  private Optional<Indexed> filler(Category gap) {
    Category sister = gap.equals(NP) ? N : gap;
    return find(other -> other.category().equals(sister))
        .or(() -> gap.equals(NP) ? subject() : Optional.empty())
        .or(() -> Optional.of(Indexed.atom(self)));
  }

  /** The object of a verb, or the subject of an inverted one. */
  private Optional<Indexed> object() {
    return find(other -> other.functor().isForward() && other.category().equals(NP));
  }

  /** The word's subject, the noun that it modifies, or the subject of the verb that it modifies. */
  private Optional<Indexed> subject() {
    Argument innermost = arguments.get(0);
    Category sought = innermost.category();
    if (innermost.functor().isModifier() && sought.isVerbPhrase()) {
      return Optional.of(innermost.variables().argument());
    }
    boolean nominal = sought.equals(NP) || sought.equals(N);
    return nominal && !innermost.functor().isForward()
        ? Optional.of(innermost.variables())
        : Optional.empty();
  }

  private Optional<Indexed> find(Predicate<Argument> test) {
    return arguments.stream().filter(test).findFirst().map(Argument::variables);
  }

  /** The variables of a phrase whose category changes from {@code from} to {@code to}. */
  static Indexed ofChange(Category from, Indexed phrase, Category to, Bindings bindings) {
    Category result = to instanceof Conjunct conjunct ? conjunct.phrase() : to;
    if (result instanceof Functor functor && functor.isModifier()) {
      Indexed modified = bindings.newVariables(functor.argument());
      if (from instanceof Functor open && open.argument().matches(NP)) {
        if (functor.argument().isVerbPhrase()) {
          bindings.unify(phrase.argument(), modified.argument());
        } else if (functor.argument().equals(NP)
            || (functor.argument().equals(N) && !from.equals(INFINITIVE))) {
          bindings.unify(phrase.argument(), modified);
        }
      }
      if (from instanceof Functor report && report.argument().equals(Categories.DECLARATIVE)) {
        // In "the plan, he said, will fail" the verb takes the clause that it interrupts.
        bindings.unify(
            phrase.argument(), functor.argument().isVerbPhrase() ? modified.result() : modified);
      }
      return Indexed.functor(phrase.variable(), modified, modified);
    }
    if (result instanceof Functor functor
        && functor.argument() instanceof Functor seeker
        && seeker.result().equals(functor.result())
        && seeker.argument().matches(from)) {
      Indexed outcome = bindings.newVariables(functor.result());
      Indexed sought = Indexed.functor(bindings.newVariable(), outcome, phrase);
      return Indexed.functor(phrase.variable(), outcome, sought);
    }
    Indexed changed = bindings.newVariables(result);
    if (from.isVerbPhrase() && result.isVerbPhrase()) {
      bindings.unify(changed, phrase);
    }
    for (Indexed part = changed; ; part = part.result()) {
      bindings.join(part.variable(), phrase.variable());
      if (part.parts().isEmpty()) {
        return changed;
      }
    }
  }
}
