package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.Pronouns;

/**
 * Gives a passive the arguments of its active where its subject is not the direct object: <i>Kim
 * was given a book</i>, <i>the dog was looked after</i>. The feature {@code subject} then says
 * which it is. In the grammar's own form a passive's subject is always {@code Arg1}.
 */
final class PassiveSubjects {
  private PassiveSubjects() {}

  /** From the grammar's arguments to the active's. */
  static void raise(FormEditor form, int verb, boolean hasObject) {
    int subject = form.dependent(verb, Relation.ARG1);
    int second = form.dependent(verb, Relation.ARG2);
    if (subject == NONE || second == NONE) {
      return;
    }
    String word = form.node(second).predicate();
    if (form.dependent(second, Relation.ARG1) == subject
        && form.from(second).size() == 1
        && form.node(second).isBare()) {
      form.unlink(new Link(verb, Relation.ARG1, subject));
      shift(form, verb, Relation.ARG2, Relation.ARG1);
      shift(form, verb, Relation.ARG3, Relation.ARG2);
      form.set(verb, Attribute.PREPOSITIONAL);
    } else if (hasObject && (!Pronouns.isPersonal(word) || word.equals("it"))) {
      // In "a book was given her" the subject is the direct object after all.
      swap(form, verb);
      form.set(verb, Attribute.INDIRECT);
    }
  }

  /** The reverse, for every verb that has the feature. */
  static LogicalForm lowered(LogicalForm given) {
    var form = new FormEditor(given);
    for (int verb = 0; verb < given.size(); verb++) {
      Node node = given.node(verb);
      int object = given.dependent(verb, Relation.ARG1);
      boolean passive = node.has(Attribute.PASSIVE) && object != NONE;
      if (passive && node.has(Attribute.INDIRECT) && given.dependent(verb, Relation.ARG2) != NONE) {
        swap(form, verb);
      } else if (passive
          && node.has(Attribute.PREPOSITIONAL)
          && given.dependent(object, Relation.ARG1) != NONE) {
        shift(form, verb, Relation.ARG2, Relation.ARG3);
        shift(form, verb, Relation.ARG1, Relation.ARG2);
        form.link(verb, Relation.ARG1, given.dependent(object, Relation.ARG1));
      }
      if (node.has(Attribute.INDIRECT) || node.has(Attribute.PREPOSITIONAL)) {
        form.clear(verb, "subject");
      }
    }
    return form.finish();
  }

  private static void swap(FormEditor form, int verb) {
    int first = form.dependent(verb, Relation.ARG1);
    form.unlink(new Link(verb, Relation.ARG1, first));
    shift(form, verb, Relation.ARG2, Relation.ARG1);
    form.link(verb, Relation.ARG2, first);
  }

  private static void shift(FormEditor form, int verb, Relation from, Relation to) {
    int argument = form.dependent(verb, from);
    form.unlink(new Link(verb, from, argument));
    form.link(verb, to, argument);
  }
}
