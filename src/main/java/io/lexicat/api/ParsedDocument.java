package io.lexicat.api;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.DocumentReferences;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.FormulaStage;
import io.lexicat.drs.Nltk;
import io.lexicat.extract.StatementFilter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole text, with what its sentences say and refer to. Immutable. */
public final class ParsedDocument {
  private final String text;
  private final List<AnalysedSentence> parsed;
  private @Nullable List<AnalysedSentence> resolved;

  ParsedDocument(String text, List<AnalysedSentence> parsed) {
    this.text = text;
    this.parsed = parsed;
  }

  /** Some characters of the text. */
  public record Mention(String text, int begin, int end) {}

  /** A quotation with its marks, and the chain of whoever is quoted. That is empty if unknown. */
  public record Quotation(Mention words, List<Mention> speaker) {}

  public List<ParsedSentence> sentences() {
    return IntStream.range(0, parsed.size())
        .mapToObj(i -> new ParsedSentence(parsed.get(i), () -> resolved().get(i)))
        .toList();
  }

  /** The statements of all the sentences. */
  public List<Statement> statements() {
    return sentences().stream().flatMap(sentence -> sentence.statements().stream()).toList();
  }

  /** For each sentence, its Discourse Representation Structure as NLTK reads it. */
  public List<String> drs() {
    return FormulaStage.boxesOf(parsed).stream().map(Nltk::drs).toList();
  }

  /** For each sentence, its formula of first-order logic as NLTK reads it. */
  public List<String> formulas() {
    return FormulaStage.boxesOf(parsed).stream().map(Nltk::formula).toList();
  }

  /** For each thing that is mentioned more than once or that speaks, its mentions. */
  public List<List<Mention>> chains() {
    return DocumentReferences.of(resolved()).chains().stream()
        .map(chain -> chain.stream().map(one -> mention(one.begin(), one.end())).toList())
        .toList();
  }

  public List<Quotation> quotations() {
    List<List<Mention>> chains = chains();
    return DocumentReferences.of(resolved()).quotations().stream()
        .map(
            one ->
                new Quotation(
                    mention(one.begin(), one.end()),
                    one.speaker().isPresent() ? chains.get(one.speaker().getAsInt()) : List.of()))
        .toList();
  }

  /** The long form of each abbreviation that the text defines. */
  public Map<String, String> abbreviations() {
    Map<String, String> defined = new LinkedHashMap<>();
    DocumentReferences.of(resolved())
        .abbreviations()
        .forEach(one -> defined.put(one.shortForm(), one.longForm()));
    return Collections.unmodifiableMap(defined);
  }

  private Mention mention(long begin, long end) {
    return new Mention(text.substring((int) begin, (int) end), (int) begin, (int) end);
  }

  private synchronized List<AnalysedSentence> resolved() {
    if (resolved == null) {
      resolved = DiscourseStage.ofStatements(StatementFilter.ALL).over(parsed);
    }
    return resolved;
  }
}
