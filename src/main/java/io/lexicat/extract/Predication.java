package io.lexicat.extract;

import java.util.List;

/** A statement whose phrases are still sets of words. */
record Predication(
    Statement.Kind kind,
    Mention subject,
    Mention relation,
    List<Mention> arguments,
    Roles roles,
    Context context,
    double confidence) {

  /** The normalized form, with the position of the predicate's word. */
  record Roles(Mention agent, String predicate, int head, Mention patient) {}
}
