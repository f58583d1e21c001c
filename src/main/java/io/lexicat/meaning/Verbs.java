package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Probabilities;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.ArrayList;
import java.util.List;

/** Makes an event of a verb for each choice among its coordinated arguments. */
final class Verbs {
  /** An event is asserted only if the parser is this sure of its verb and of the words over it. */
  private static final double SURE = 0.6;

  private final Syntax syntax;
  private final Frame frame;

  private Verbs(Syntax syntax, Frame frame) {
    this.syntax = syntax;
    this.frame = frame;
  }

  static List<Event> of(Syntax syntax, Frame frame) {
    return new Verbs(syntax, frame).events();
  }

  private List<Event> events() {
    List<List<Mention>> places = new ArrayList<>();
    places.add(frame.subjects);
    frame.arguments.forEach(argument -> places.add(argument.mentions()));
    List<Event> found = new ArrayList<>(1);
    boolean whole = Distribution.isTooLarge(places, frame.paired);
    for (List<Mention> choice : Distribution.of(places, frame.paired)) {
      if (choice.stream().anyMatch(this::isStrayGerund)) {
        continue;
      }
      Mention subject = choice.get(0);
      Event event = event(subject, choice.subList(1, choice.size()), whole);
      // A gerund or an infinitive without a subject says nothing of anyone.
      boolean main = event.scope().isHedgedAs(Hedge.COMMAND) || isMainVerb();
      if (!subject.isEmpty() || (main && !event.wording().arguments().isEmpty())) {
        found.add(event);
      }
    }
    return found;
  }

  /**
   * In <i>cut taxes instead of raising wages</i> a parser may take the gerund for a second object.
   */
  private boolean isStrayGerund(Mention phrase) {
    return syntax.is(phrase.negator(), WordClass.EXCLUSIONS)
        && syntax.hasPos(phrase.head(), "VBG")
        && !syntax.isVerb(syntax.top(phrase.head()).head);
  }

  /** Whether it is the finite verb of a sentence, as in <i>Returns the count</i>. */
  private boolean isMainVerb() {
    int highest = new VerbChains(syntax).highest(frame.verb);
    return syntax.top(highest).parent() == null
        && syntax.subject(highest) == null
        && syntax.hasForm(highest, "dcl", "pt", "pss", "b");
  }

  private Event event(Mention subject, List<Mention> chosen, boolean hasWholeList) {
    var scopes = new Scopes(syntax, frame.carrier, subject);
    Scope scope = withArguments(scopes.of(frame.carrier), subject, chosen);
    var tenses = new Tenses(syntax);
    String tense = tenses.of(frame.carrier);
    var participants = new Participants(syntax, frame, subject, chosen);
    for (Mention time : participants.roles().getOrDefault(Role.TIME, List.of())) {
      if (tense.equals(Tenses.PRESENT)
          && !syntax.hasLemma(frame.verb, "be")
          && tenses.liesAhead(frame.verb, time)) {
        scope = scope.inner(Operator.FUTURE, time, Mention.NONE);
        tense = Tenses.FUTURE;
      }
    }
    if (tense.equals(Tenses.PRESENT) && tenses.mayBePlanned(frame.verb, subject)) {
      scope = scope.inner(Operator.FUTURE, frame.verb);
    }
    var probabilities = new Probabilities(syntax);
    double above = scopes.sureness();
    if (scope.commitment().asserted() && above * probabilities.ofKind(frame.carrier) < SURE) {
      scope = scope.inner(Operator.UNSURE, frame.carrier);
    }
    int negator = scope.commitment().negator().head();
    return new Event(
        frame.passive ? Event.Kind.PASSIVE : Event.Kind.ACTIVE,
        frame.verb,
        participants.predicate(),
        participants.roles(),
        participants.wording(),
        tense,
        scope,
        frame.probability
            * above
            * (negator == NONE || syntax.isVerb(negator) ? 1 : probabilities.ofLinks(negator)),
        hasWholeList);
  }

  /** Goes inside the negators, quantifiers and choices of the arguments. */
  private Scope withArguments(Scope outer, Mention subject, List<Mention> chosen) {
    Scope scope = outer;
    int or = syntax.isOr(subject.conjunction()) ? subject.conjunction() : NONE;
    boolean corrects = false;
    int negator = NONE;
    for (int i = 0; i < chosen.size(); i++) {
      Mention argument = chosen.get(i);
      Frame.Part part = frame.arguments.get(i).part();
      boolean adjunct = part.compareTo(Frame.Part.ADJUNCT) >= 0;
      // "Left with no money" has left, and "under no circumstances" or "but not in winter" negates.
      boolean reaches =
          !adjunct
              || !argument.body().get(Math.max(0, argument.negator()))
              || argument.negator() == argument.head()
              || (argument.head() < frame.verb
                  && syntax.hasForm(frame.relation.nextSetBit(0), "inv"));
      // "With nobody watching" is a clause of its own.
      reaches &=
          !(syntax.hasLemma(argument.preposition(), "with")
              && syntax.hasPos(argument.head() + 1, "VBG", "VBN"));
      // In "found him not guilty" it is the object that is not.
      boolean ofObject =
          syntax.hasForm(argument.head(), "adj")
              && (frame.passive || syntax.object(frame.verb) != null);
      // The same goes for "pleaded not guilty", however it is parsed.
      ofObject |=
          syntax.hasPos(argument.head(), "JJ")
              && syntax.hasLemma(argument.negator(), "not")
              && argument.negator() + 1 == argument.head()
              && !syntax.hasLemma(frame.verb, "be");
      negator =
          negator == NONE && reaches && !ofObject && part != Frame.Part.ADVERB
              ? argument.negator()
              : negator;
      if (or == NONE
          && !adjunct
          && syntax.isOr(argument.conjunction())
          && !WordClass.EXCLUDING.has(syntax.key(frame.verb))) {
        or = argument.conjunction();
      }
      corrects |= new Mentions(syntax, frame.verb).isCorrection(argument);
      if (!adjunct
          && !syntax.hasLemma(frame.verb, "be")
          && syntax.category(argument.head()).arity() == 0) {
        scope = new Quantifiers(syntax).over(argument, scope);
      }
    }
    if (corrects && scope.isNegated() && frame.relation.get(scope.commitment().negator().head())) {
      return scope.affirmative();
    }
    // Negative words of one clause agree rather than cancel.
    scope = scope.isNegated() ? scope : scope.negatedBy(negator);
    return or == NONE || scope.isNegated() ? scope : scope.inner(Operator.CHOICE, or);
  }
}
