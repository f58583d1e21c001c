package io.lexicat.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The irregular forms of English, indexed from form to lemma. The resource describes each table.
 */
final class Morphology {
  private final Map<String, String> past;
  private final Map<String, String> present;
  private final Map<String, String> plurals;
  private final Map<String, String> adjectives;
  private final Map<String, String> adverbs;
  private final Set<String> verbPrefixes;
  private final Set<String> regularVerbs;
  private final Set<String> nounHeads;
  private final Set<String> invariantNouns;

  Morphology(WordTable table) {
    past = byForm(table.rows("verbs"));
    present = byForm(table.rows("present"));
    plurals = byForm(table.rows("nouns"));
    adjectives = byForm(table.rows("adjectives"));
    adverbs = byForm(table.rows("adverbs"));
    verbPrefixes = table.words("verb prefixes");
    regularVerbs = table.words("regular verbs");
    nounHeads = table.words("noun heads");
    invariantNouns = table.words("invariant nouns");
  }

  private static Map<String, String> byForm(List<List<String>> rows) {
    Map<String, String> lemmas = new HashMap<>();
    for (List<String> row : rows) {
      for (String forms : row.subList(1, row.size())) {
        for (String form : forms.split("/", -1)) {
          lemmas.putIfAbsent(form, row.get(0));
        }
      }
    }
    return lemmas;
  }

  /**
   * Past tense and participle share a table, since taggers confuse them. Handled is not hand-led.
   */
  Optional<String> ofPast(String form) {
    String lemma = past.get(form);
    for (int cut = 2; lemma == null && cut < Math.min(form.length(), 8); cut++) {
      String base = past.get(form.substring(cut));
      if (base != null
          && !regularVerbs.contains(form.substring(0, form.length() - 1))
          && verbPrefixes.contains(form.substring(0, cut))) {
        lemma = form.substring(0, cut) + base;
      }
    }
    return Optional.ofNullable(lemma);
  }

  Optional<String> ofPresent(String form) {
    return Optional.ofNullable(present.get(form));
  }

  Optional<String> ofPlural(String form) {
    if (invariantNouns.contains(form)) {
      return Optional.of(form);
    }
    for (int cut = Math.max(1, form.length() - 8);
        cut < form.length() && !plurals.containsKey(form);
        cut++) {
      String head = plurals.get(form.substring(cut));
      if (head != null && nounHeads.contains(head)) {
        return Optional.of(form.substring(0, cut) + head);
      }
    }
    return Optional.ofNullable(plurals.get(form));
  }

  Optional<String> ofDegree(String form, boolean adverb) {
    return Optional.ofNullable((adverb ? adverbs : adjectives).get(form));
  }
}
