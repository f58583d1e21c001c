package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.extract.Frame.Role;
import io.lexicat.extract.Statement.Hedge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Makes a predication of a verb for each choice among its coordinated arguments. */
final class Verbs {
  private final Syntax syntax;
  private final Frame frame;

  private Verbs(Syntax syntax, int verb) {
    this.syntax = syntax;
    this.frame = new Frame(syntax, verb);
  }

  static List<Predication> of(Syntax syntax, int verb) {
    return new Verbs(syntax, verb).predications();
  }

  private List<Predication> predications() {
    List<List<Mention>> places = new ArrayList<>();
    places.add(frame.subjects);
    frame.arguments.forEach(argument -> places.add(argument.mentions()));
    List<Predication> found = new ArrayList<>(1);
    for (List<Mention> choice : Distribution.of(places, frame.paired)) {
      Mention subject = choice.get(0);
      List<Mention> arguments = choice.subList(1, choice.size());
      Context context = context(subject, arguments);
      // A gerund or an infinitive without a subject says nothing of anyone.
      boolean command = context.hedge() == Hedge.COMMAND && !arguments.isEmpty();
      if (!subject.isEmpty() || command) {
        found.add(predication(subject, arguments, context));
      }
    }
    return found;
  }

  private Context context(Mention subject, List<Mention> arguments) {
    Context context = new Contexts(syntax, frame.verb, subject).of(frame.verb);
    int or = syntax.isOr(subject.conjunction()) ? subject.conjunction() : NONE;
    boolean corrects = false;
    int negator = NONE;
    for (int i = 0; i < arguments.size(); i++) {
      Mention argument = arguments.get(i);
      // "Left with no money" has left, and "under no circumstances" or "but not in winter" negates.
      boolean reaches =
          frame.arguments.get(i).role() != Role.ADJUNCT
              || !argument.body().get(Math.max(0, argument.negator()))
              || argument.negator() == argument.head()
              || (argument.head() < frame.verb
                  && syntax.hasForm(frame.relation.nextSetBit(0), "inv"));
      negator = negator == NONE && reaches ? argument.negator() : negator;
      or =
          or == NONE
                  && frame.arguments.get(i).role() != Role.ADJUNCT
                  && syntax.isOr(argument.conjunction())
              ? argument.conjunction()
              : or;
      corrects |= new Mentions(syntax, frame.verb).isCorrection(argument);
    }
    if (corrects && context.negated() && frame.relation.get(context.negator())) {
      return context.withNegator(NONE);
    }
    // Negative words of one clause agree rather than cancel.
    context = context.negated() ? context : context.negatedBy(negator);
    return or == NONE || context.negated() ? context : context.hedgedAtLeast(Hedge.ALTERNATIVE, or);
  }

  /** Whether the subject of a passive only receives this object: <i>was given a medal</i>. */
  private boolean isRecipient(Mention object) {
    Slot slot = syntax.object(frame.verb);
    return frame.passive
        && slot != null
        && slot.fillers.get(object.head())
        && !WordClasses.NAMING.contains(syntax.lemma(frame.verb))
        && !syntax.hasPos(object.head(), "CD");
  }

  private Predication predication(Mention subject, List<Mention> given, Context context) {
    List<Mention> arguments = new ArrayList<>(given);
    BitSet relation = (BitSet) frame.relation.clone();
    String predicate = syntax.lemma(frame.verb);
    if (frame.particle != NONE) {
      predicate += " " + syntax.lemma(frame.particle);
    }
    boolean expletive = frame.subjectSlot != null && !frame.subjectSlot.form().isEmpty();
    Mention agent = frame.passive || expletive ? Mention.NONE : subject;
    Mention patient = frame.passive && !expletive ? subject : Mention.NONE;
    for (int i = 0; i < arguments.size(); i++) {
      Role role = frame.arguments.get(i).role();
      Mention argument = arguments.get(i);
      int preposition = argument.lead().length() - 1;
      boolean folds = i == 0 && preposition != NONE && (role == Role.AGENT || role == Role.OBLIQUE);
      if (folds) {
        relation.or(argument.lead());
        arguments.set(i, argument.withoutLead());
      }
      if (role == Role.OBJECT && isRecipient(argument)) {
        patient = argument;
      } else if (role == Role.AGENT && agent.isEmpty()) {
        agent = argument.withoutLead();
      } else if (patient.isEmpty() && (role == Role.OBJECT || folds)) {
        patient = arguments.get(i);
        predicate +=
            folds
                ? " " + syntax.parsed.words().get(preposition).form().toLowerCase(Locale.ROOT)
                : "";
      }
    }
    for (int i = 1;
        i < arguments.size() && !frame.passive && WordClasses.RAISING_OBJECTS.contains(predicate);
        i++) {
      Slot infinitive = syntax.complement(frame.verb);
      if (infinitive != null
          && infinitive.fillers.get(arguments.get(i).head())
          && !infinitive.form().equals("adj")) {
        patient = patient.with(arguments.get(i).body());
      }
    }
    return new Predication(
        frame.passive ? Statement.Kind.PASSIVE : Statement.Kind.ACTIVE,
        subject,
        Mention.of(relation, frame.verb),
        arguments,
        new Predication.Roles(agent, predicate, frame.verb, patient),
        context,
        frame.probability);
  }
}
