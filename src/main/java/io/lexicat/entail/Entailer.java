package io.lexicat.entail;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.Document;
import io.lexicat.document.Engine;
import io.lexicat.document.FormulaStage;
import io.lexicat.drs.Box;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.English;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses premises and a hypothesis, and tries to prove the hypothesis or its negation. Thread-safe.
 *
 * @param steps the bound on each search
 */
public record Entailer(Analyzer analyzer, WordKnowledge knowledge, int steps) {
  public static final int STEPS = 300_000;

  /** What the analyzer needs. */
  public static final Settings SETTINGS =
      Settings.NONE.with(ParserSettings.NBEST, 6).with(ParserSettings.PROBABILITIES, true);

  public Entailer {
    if (analyzer.language() != English.LANGUAGE) {
      throw new LexicatException("formulas are made of English alone; choose an English model");
    }
  }

  /** The premises are one text, so a pronoun may refer to an earlier one. */
  public Verdict of(List<String> premises, String hypothesis) {
    List<AnalysedSentence> given = parsed(String.join("\n\n", premises));
    List<AnalysedSentence> claimed = parsed(hypothesis);
    if (claimed.isEmpty()) {
      throw new LexicatException("the hypothesis has no sentence; give it one");
    }
    List<AnalysedSentence> all = Stream.concat(given.stream(), claimed.stream()).toList();
    if (all.stream().anyMatch(one -> one.status() == ParseStatus.SKIPPED)) {
      throw new LexicatException("a sentence is too long to parse; split it");
    }
    List<Integer> best = Collections.nCopies(all.size(), 0);
    Verdict first = of(all, given.size(), best);
    List<Integer> matching =
        first.label() == Verdict.Label.NEUTRAL ? Readings.matching(all, given.size()) : best;
    return matching.equals(best)
        ? first
        : Optional.of(of(all, given.size(), matching))
            .filter(second -> second.label() != Verdict.Label.NEUTRAL)
            .orElse(first);
  }

  private List<AnalysedSentence> parsed(String text) {
    return Engine.of(new AnalysisStage(analyzer))
        .run(new Document("", English.LANGUAGE, text, List.of()))
        .sentences();
  }

  private Verdict of(List<AnalysedSentence> sentences, int premises, List<Integer> ranks) {
    List<AnalysedSentence> chosen =
        IntStream.range(0, sentences.size())
            .mapToObj(i -> sentences.get(i).withParse(ranks.get(i)))
            .toList();
    List<Box> given = FormulaStage.boxesOf(chosen.subList(0, premises));
    List<Box> claimed = FormulaStage.boxesOf(chosen.subList(premises, chosen.size()));
    return new Problem(given, claimed).solve(knowledge, steps);
  }
}
