package io.lexicat.role;

import java.util.Optional;

/**
 * Answers for one word of a sentence at a time, so that a classifier works only on those that
 * matter.
 */
public interface RoleSource {
  /** The tag of the phrase that a word heads. */
  Optional<FunctionTag> function(int head);

  /** The understood subject of the clause that a word heads, which may be {@link Roles#NOBODY}. */
  Optional<Integer> subject(int verb);
}
