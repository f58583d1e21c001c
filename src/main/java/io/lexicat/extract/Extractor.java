package io.lexicat.extract;

import java.util.ArrayList;
import java.util.List;

/** Reads a sentence's statements off its parse. */
public final class Extractor {
  private Extractor() {}

  /**
   * The statements in the order of their predicates. Each fragment of a partial parse gives its
   * own.
   */
  public static List<Statement> of(Parsed parsed) {
    var syntax = new Syntax(parsed);
    var clauses = new VerbChains(syntax);
    List<Predication> found = new ArrayList<>();
    for (int word = 0; word < syntax.length; word++) {
      if (!syntax.isVerb(word)) {
        found.addAll(Nominalizations.of(syntax, word));
        for (Constituent node = syntax.leaf(word);
            node != null && node.head == word;
            node = node.parent) {
          found.addAll(Appositions.of(syntax, node));
        }
      } else if (!clauses.isAbsorbed(word)) {
        found.addAll(Verbs.of(syntax, word));
      }
    }
    var wording = new Wording(syntax);
    List<Statement> statements = new ArrayList<>(found.size());
    found.forEach(predication -> statements.add(wording.of(predication)));
    return statements;
  }
}
