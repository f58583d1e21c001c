package io.lexicat.convert;

import io.lexicat.ccg.Derivation;
import io.lexicat.role.Roles;
import java.util.List;
import java.util.Optional;

/**
 * What became of one tree: its words and POS tags, and either a derivation with its roles or the
 * cause of failure.
 */
public record Conversion(
    List<String> words,
    List<String> pos,
    Optional<Derivation> derivation,
    Optional<Failure> failure,
    Roles roles) {}
