package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Gives roles to one choice among a verb's arguments, so that an active and its passive have the
 * same.
 */
final class Participants {
  private final Syntax syntax;
  private final Frame frame;
  private final Mention subject;
  private final Map<Role, List<Mention>> roles = new EnumMap<>(Role.class);
  private final List<Mention> listed = new ArrayList<>();
  private final BitSet relation;
  private String predicate;

  /** Takes a mention for each of the frame's arguments. */
  Participants(Syntax syntax, Frame frame, Mention subject, List<Mention> chosen) {
    this.syntax = syntax;
    this.frame = frame;
    this.subject = subject;
    relation = (BitSet) frame.relation.clone();
    predicate =
        syntax.lemma(frame.verb)
            + (frame.particle == NONE ? "" : " " + syntax.lemma(frame.particle));
    if (!frame.expletive && !subject.isEmpty()) {
      give(
          frame.passive || new Subjects(syntax).isDangling(frame.verb) ? Role.PATIENT : Role.AGENT,
          subject);
    }
    for (int i = 0; i < chosen.size(); i++) {
      add(frame.arguments.get(i), chosen.get(i));
    }
    roles.values().forEach(phrases -> phrases.sort(Comparator.comparingInt(Mention::head)));
  }

  Map<Role, List<Mention>> roles() {
    return roles;
  }

  String predicate() {
    return predicate;
  }

  Event.Wording wording() {
    return new Event.Wording(subject, Mention.of(relation, frame.verb), listed);
  }

  private void give(Role role, Mention phrase) {
    roles.computeIfAbsent(role, any -> new ArrayList<>(1)).add(phrase);
  }

  private void add(Frame.Argument argument, Mention phrase) {
    Frame.Part part = argument.part();
    argument
        .circumstance()
        .filter(any -> part != Frame.Part.AGENT)
        .ifPresent(role -> give(role, phrase));
    if (part == Frame.Part.ADVERB) {
      return;
    }
    boolean folds =
        listed.isEmpty()
            && phrase.preposition() != NONE
            && (part == Frame.Part.AGENT || part == Frame.Part.OBLIQUE);
    if (folds) {
      relation.or(phrase.lead());
    }
    listed.add(folds ? phrase.withoutLead() : phrase);
    Slot first = syntax.firstObject(frame.verb);
    Slot infinitive = syntax.complement(frame.verb);
    if (part == Frame.Part.OBJECT && hasRecipientAsSubject(phrase)) {
      roles.remove(Role.PATIENT);
      give(Role.PATIENT, phrase);
      give(Role.RECIPIENT, subject);
    } else if (part == Frame.Part.AGENT && !roles.containsKey(Role.AGENT)) {
      give(Role.AGENT, phrase.withoutLead());
    } else if (!roles.containsKey(Role.PATIENT) && (part == Frame.Part.OBJECT || folds)) {
      give(Role.PATIENT, folds ? phrase.withoutLead() : phrase);
      predicate += folds ? " " + syntax.word(phrase.preposition()).toLowerCase(Locale.ROOT) : "";
    } else if (first != null && first.fillers.get(phrase.head())) {
      give(Role.RECIPIENT, phrase);
    } else if (!frame.passive
        && infinitive != null
        && (WordClass.RAISING_OBJECTS.has(predicate)
            || (predicate.equals("be") && !frame.expletive)
            || (infinitive.form().equals("dcl") && infinitive.sought().arity() > 0))
        && infinitive.fillers.get(phrase.head())
        && !infinitive.form().equals("adj")) {
      roles
          .getOrDefault(Role.PATIENT, new ArrayList<>())
          .replaceAll(object -> object.with(phrase.body()));
    }
  }

  /** Whether the subject of a passive only receives this object: <i>was given a medal</i>. */
  private boolean hasRecipientAsSubject(Mention object) {
    Slot slot = syntax.object(frame.verb);
    return frame.passive
        && slot != null
        && slot.fillers.get(object.head())
        && !syntax.is(frame.verb, WordClass.NAMING)
        && !syntax.hasPos(object.head(), "CD");
  }
}
