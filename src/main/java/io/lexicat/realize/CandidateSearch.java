package io.lexicat.realize;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.rerank.Candidate;
import io.lexicat.realize.score.LanguageModel;
import io.lexicat.realize.score.OrderModel;
import io.lexicat.realize.surface.Unexpressed;
import io.lexicat.realize.surface.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches for the sentences of a form, which are yet to be reranked. */
record CandidateSearch(RealizerModel model, LanguageModel languageModel, Settings settings) {
  /** These begin with a function word, which a sentence of its own has no need of. */
  private static final Set<String> SUBORDINATE = Set.of("em", "bem", "for", "to");

  /** So many of the search's best go to the reranker, or as many as are asked for. */
  private static final int RERANKED = 8;

  /**
   * What the search finds, the best first: at least one. This is iterative β-best realization, as
   * in the paper's section 3.3.
   */
  List<Candidate> of(LogicalForm form, List<NodeTags> tags) {
    List<List<OrderModel.Preference>> preferences = model.order.preferences(form, tags);
    var scoring = new Scoring(languageModel, preferences);
    var choices = new Choices(form, tags, preferences);
    var entries = new Entries(form, tags, choices);
    int beam = Math.max(settings.get(RealizerSettings.BEAM), settings.get(RealizerSettings.NBEST));
    Budget budget = share();
    boolean packing = settings.get(RealizerSettings.MODE) != Mode.BEST_FIRST;
    List<Search> searches = new ArrayList<>();
    List<Candidate> best = List.of();
    int admitted = 0;
    for (double beta : settings.get(RealizerSettings.BETAS)) {
      List<Entry> likely = entries.at(beta);
      if (likely.size() == admitted) {
        continue;
      }
      admitted = likely.size();
      var combiner = new Combiner(form, model.steps, likely, choices);
      if (packing) {
        searches.add(new PackedSearch(combiner, likely, scoring, beam, budget));
        if (budget.isSpent()
            && best.isEmpty()
            && settings.get(RealizerSettings.MODE) == Mode.SWITCHING) {
          packing = false;
          budget = share();
        }
      }
      if (!packing) {
        searches.add(new BestFirstSearch(combiner, likely, scoring, beam, budget));
      }
      Search last = searches.get(searches.size() - 1);
      if (last.chart().wholes().stream().map(edge -> edge.sign.head()).distinct().count()
          == form.roots()) {
        List<Candidate> found = found(form, last, scoring);
        best = best.isEmpty() || found.get(0).score() > best.get(0).score() ? found : best;
        // Less likely categories may yet put the words where the form wants them.
        if (Unexpressed.ofArrangement(best.get(0).wording()).isEmpty()) {
          break;
        }
      }
      if (budget.isSpent()) {
        break;
      }
    }
    // A search that was cut short may have smaller fragments than a narrower one that ran its
    // course.
    return best.isEmpty()
        ? found(
            form,
            Collections.max(
                searches, Comparator.comparingInt(search -> search.chart().widestCoverage())),
            scoring)
        : best;
  }

  /** The part of the limits that one mode has. */
  private Budget share() {
    int shares = settings.get(RealizerSettings.MODE) == Mode.SWITCHING ? 2 : 1;
    return new Budget(
        settings.get(RealizerSettings.EDGE_LIMIT) / shares,
        Duration.ofMillis(settings.get(RealizerSettings.TIME_LIMIT)).dividedBy(shares));
  }

  private List<Candidate> found(LogicalForm form, Search search, Scoring scoring) {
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
    record Scored(Phrase phrase, double score) {}
    Set<Long> wordings = new HashSet<>();
    return phrases.stream()
        .map(phrase -> new Scored(phrase, scoring.sentence(phrase)))
        .sorted(Comparator.comparingDouble(one -> -one.score))
        .filter(one -> wordings.add(one.phrase.wording))
        .limit(Math.max(RERANKED, settings.get(RealizerSettings.NBEST)))
        .map(
            one -> {
              List<Word> words = new ArrayList<>();
              Derivation derivation = one.phrase.spell(words);
              return new Candidate(
                  Wording.of(form, derivation, words, !complete.isEmpty()), one.score);
            })
        .toList();
  }
}
