package io.lexicat.eval;

import io.lexicat.analysis.DocumentReferences;
import io.lexicat.format.corpus.ReferenceReader;
import io.lexicat.reference.Abbreviation;
import io.lexicat.text.Span;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Scores pronouns, GAP's names, abbreviations and quotations, as far as the gold data has them. */
public final class ReferenceScore {
  private static final Pattern PRONOUN =
      Pattern.compile(
          "(?i)he|him|his|himself|she|hers?|herself|its?|itself|they|them|theirs?|themselves");

  /** For each measure: how many were right, found and wanted. */
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  public void add(ReferenceReader.Gold gold, DocumentReferences found) {
    String text = gold.document().text();
    List<List<Span>> chains =
        found.chains().stream()
            .map(
                chain ->
                    chain.stream()
                        .map(one -> new Span((int) one.begin(), (int) one.end()))
                        .toList())
            .toList();
    Map<Span, List<Span>> chainOf = new HashMap<>();
    chains.forEach(chain -> chain.forEach(span -> chainOf.put(span, chain)));
    gold.chains().ifPresent(truth -> truth.forEach(chain -> addPronouns(text, chain, chainOf)));
    gold.question()
        .ifPresent(
            question ->
                question
                    .names()
                    .forEach(
                        (name, right) -> {
                          boolean linked =
                              chainOf.getOrDefault(question.pronoun(), List.of()).stream()
                                  .anyMatch(
                                      one ->
                                          one.end() == name.end()
                                              || (one.begin() == name.begin()
                                                  && one.end() < name.end()));
                          count("GAP", linked && right, linked, right);
                        }));
    gold.abbreviations()
        .ifPresent(truth -> addSets("abbreviations", folded(truth), folded(found.abbreviations())));
    gold.quotations()
        .ifPresent(truth -> addQuotations(truth, found, gold.chains().orElse(List.of()), chains));
  }

  private void addPronouns(String text, List<Span> truth, Map<Span, List<Span>> chainOf) {
    Predicate<Span> pronoun = span -> PRONOUN.matcher(span.of(text)).matches();
    for (Span span : truth.stream().filter(pronoun).toList()) {
      Predicate<Span> antecedent = one -> one.begin() < span.begin() && !pronoun.test(one);
      if (truth.stream().anyMatch(antecedent)) {
        Optional<Span> nearest =
            chainOf.getOrDefault(span, List.of()).stream()
                .filter(antecedent)
                .max(Comparator.comparingInt(Span::begin));
        count(
            "pronouns",
            nearest.filter(one -> isIn(one, truth)).isPresent(),
            nearest.isPresent(),
            true);
      }
    }
  }

  private static boolean isIn(Span mention, List<Span> chain) {
    return chain.stream()
        .anyMatch(one -> one.begin() == mention.begin() || one.end() == mention.end());
  }

  /** A speaker is right if most of the mentions in its chain are in the true one. */
  private void addQuotations(
      List<ReferenceReader.Quote> truth,
      DocumentReferences found,
      List<List<Span>> trueChains,
      List<List<Span>> chains) {
    Map<Span, OptionalInt> speakers = new HashMap<>();
    found
        .quotations()
        .forEach(one -> speakers.put(new Span((int) one.begin(), (int) one.end()), one.speaker()));
    addSets(
        "quotations",
        truth.stream().map(ReferenceReader.Quote::span).collect(Collectors.toSet()),
        speakers.keySet());
    for (ReferenceReader.Quote quote : truth) {
      if (quote.speaker() >= 0 && quote.speaker() < trueChains.size()) {
        List<Span> chain =
            speakers.getOrDefault(quote.span(), OptionalInt.empty()).stream()
                .mapToObj(chains::get)
                .findFirst()
                .orElse(List.of());
        count(
            "speakers",
            2 * chain.stream().filter(one -> isIn(one, trueChains.get(quote.speaker()))).count()
                > chain.size(),
            !chain.isEmpty(),
            true);
      }
    }
  }

  private static Set<Abbreviation> folded(Collection<Abbreviation> pairs) {
    return pairs.stream()
        .map(one -> new Abbreviation(one.shortForm(), one.longForm().toLowerCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  private <T> void addSets(String measure, Set<T> truth, Set<T> found) {
    truth.forEach(one -> count(measure, found.contains(one), found.contains(one), true));
    found.stream()
        .filter(one -> !truth.contains(one))
        .forEach(one -> count(measure, false, true, false));
  }

  private void count(String measure, boolean right, boolean found, boolean wanted) {
    int[] own = counts.computeIfAbsent(measure, any -> new int[3]);
    own[0] += right ? 1 : 0;
    own[1] += found ? 1 : 0;
    own[2] += wanted ? 1 : 0;
  }

  public String summary() {
    var table =
        new StringBuilder(
            String.format(
                Locale.ROOT, "%-16s%10s%10s%10s%10s\n", "", "precision", "recall", "F1", "gold"));
    counts.forEach(
        (measure, own) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "%-16s%10.2f%10.2f%10.2f%10d\n",
                    measure,
                    100.0 * own[0] / Math.max(1, own[1]),
                    100.0 * own[0] / Math.max(1, own[2]),
                    200.0 * own[0] / Math.max(1, own[1] + own[2]),
                    own[2])));
    return table.toString();
  }
}
