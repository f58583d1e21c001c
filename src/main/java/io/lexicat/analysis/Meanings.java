package io.lexicat.analysis;

import io.lexicat.ccg.ParseStatus;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.role.RoleClassifier;
import io.lexicat.role.RoleSource;
import io.lexicat.role.Roles;
import java.util.List;
import java.util.Optional;

/** Composes the meaning of a parse, in the one way that every view shares. */
final class Meanings {
  private Meanings() {}

  /** Where the parser gave no roles, the shipped classifier reads them off the derivation. */
  static Meaning of(List<Parsed.Word> words, AnalysedParse parse, Optional<Roles> roles) {
    return new Meaning(
        new Parsed(
            words,
            parse.derivation(),
            parse.dependencies().stream()
                .map(edge -> new Parsed.Link(edge.dependency(), edge.probability()))
                .toList(),
            () -> roles.isPresent() ? roles.get() : classified(words, parse)));
  }

  private static RoleSource classified(List<Parsed.Word> words, AnalysedParse parse) {
    return parse.status() == ParseStatus.SKIPPED
        ? Roles.NONE
        : RoleClassifier.load(RoleClassifier.SHIPPED)
            .reading(
                words.stream().map(Parsed.Word::form).toList(),
                words.stream().map(Parsed.Word::pos).toList(),
                parse.derivation());
  }
}
