package io.lexicat.realize;

import io.lexicat.base.Settings;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.NodeTags;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes sentences of hypertagged logical forms (Espinosa, White and Mehay 2008). Every form gets a
 * sentence with a word for each node, within the limits. Thread-safe.
 */
public record Realizer(RealizerModel model, LanguageModel languageModel, Settings settings) {
  /** These begin with a function word, which a sentence of its own has no need of. */
  private static final Set<String> SUBORDINATE = Set.of("em", "bem", "for", "to");

  /** A logical form with the tags of its nodes. */
  public record Input(LogicalForm form, List<NodeTags> tags) {}

  /**
   * A realizer with its model's language models.
   *
   * @param words stands in for the model's word trigram
   */
  public static Realizer of(RealizerModel model, Optional<BackoffModel> words, Settings settings) {
    FactoredModel own =
        model.languageModel().withWordShare(settings.get(RealizerSettings.WORD_SHARE));
    return new Realizer(model, words.map(own::withWords).orElse(own), settings);
  }

  /** Hypertags a form, and returns its best realization. */
  public RealizedSentence best(LogicalForm form, Hypertagger hypertagger) {
    return realize(form, hypertagger.tag(form, RealizerSettings.widestBeta(settings))).get(0);
  }

  /** The best realizations of one form, the best first: at least one. */
  public List<RealizedSentence> realize(LogicalForm form, List<NodeTags> tags) {
    var scoring = new Scoring(languageModel, model.order.preferences(form, tags));
    Search search = search(form, new Entries(form, tags), scoring);
    List<Chart.Edge> wholes = form.roots() == 1 ? search.chart().wholes() : List.of();
    List<Chart.Edge> main =
        wholes.stream()
            .filter(edge -> !SUBORDINATE.contains(edge.sign.category.target().feature()))
            .toList();
    List<Phrase> complete =
        (main.isEmpty() ? wholes : main)
            .stream().flatMap(edge -> search.phrases(edge).stream()).toList();
    List<Phrase> phrases =
        complete.isEmpty() ? List.of(PartialRealizations.assemble(search, scoring)) : complete;
    Set<Long> wordings = new HashSet<>();
    return phrases.stream()
        .sorted(Comparator.comparingDouble(phrase -> -scoring.sentence(phrase)))
        .filter(phrase -> wordings.add(phrase.wording))
        .limit(settings.get(RealizerSettings.NBEST))
        .map(
            phrase ->
                Surface.of(
                    phrase,
                    scoring.sentence(phrase) / form.size(),
                    !complete.isEmpty(),
                    form,
                    model.commas))
        .toList();
  }

  /** The best realizations of any of the alternatives of a disjunctive form. */
  public List<RealizedSentence> realize(List<Input> alternatives) {
    Set<String> texts = new HashSet<>();
    return alternatives.stream()
        .flatMap(input -> realize(input.form, input.tags).stream())
        .sorted(
            Comparator.comparing(RealizedSentence::complete)
                .thenComparingDouble(RealizedSentence::score)
                .reversed())
        .filter(realization -> texts.add(realization.text()))
        .limit(settings.get(RealizerSettings.NBEST))
        .toList();
  }

  /** Iterative β-best realization, as in the paper's section 3.3. */
  private Search search(LogicalForm form, Entries entries, Scoring scoring) {
    int beam = Math.max(settings.get(RealizerSettings.BEAM), settings.get(RealizerSettings.NBEST));
    int shares = settings.get(RealizerSettings.MODE) == Mode.SWITCHING ? 2 : 1;
    Supplier<Budget> share =
        () ->
            new Budget(
                settings.get(RealizerSettings.EDGE_LIMIT) / shares,
                Duration.ofMillis(settings.get(RealizerSettings.TIME_LIMIT)).dividedBy(shares));
    Budget budget = share.get();
    boolean packing = settings.get(RealizerSettings.MODE) != Mode.BEST_FIRST;
    List<Search> searches = new ArrayList<>();
    int admitted = 0;
    for (double beta : settings.get(RealizerSettings.BETAS)) {
      List<Entry> likely = entries.at(beta);
      if (likely.size() == admitted) {
        continue;
      }
      admitted = likely.size();
      var combiner = new Combiner(form, model.steps, likely);
      if (packing) {
        searches.add(new PackedSearch(combiner, likely, scoring, beam, budget));
        if (budget.isSpent() && settings.get(RealizerSettings.MODE) == Mode.SWITCHING) {
          packing = false;
          budget = share.get();
        }
      }
      if (!packing) {
        searches.add(new BestFirstSearch(combiner, likely, scoring, beam, budget));
      }
      Search last = searches.get(searches.size() - 1);
      if (last.chart().wholes().stream().map(edge -> edge.sign.head()).distinct().count()
          == form.roots()) {
        return last;
      } else if (budget.isSpent()) {
        break;
      }
    }
    // A search that was cut short may have smaller fragments than a narrower one that ran its
    // course.
    return Collections.max(
        searches, Comparator.comparingInt(search -> search.chart().widestCoverage()));
  }
}
