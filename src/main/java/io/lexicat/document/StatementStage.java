package io.lexicat.document;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Derivation;
import io.lexicat.extract.Extractor;
import io.lexicat.extract.Parsed;
import io.lexicat.extract.StatementFilter;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads the statements off each English sentence's best parse, and keeps those that pass a filter.
 */
public record StatementStage(StatementFilter filter) implements SentenceStage {
  public static final StatementStage ALL =
      new StatementStage(
          new StatementFilter(List.of(), List.of(), new StatementFilter.Demands(0, false, false)));

  @Override
  public Signature signature() {
    return new Signature(Set.of(Layer.POS, Layer.PARSES), Set.of(Layer.STATEMENTS), List.of());
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    sentence.tokens().forEach(token -> Requirements.pos(sentence, token, English.LANGUAGE));
    if (sentence.parses().isEmpty()) {
      throw new LexicatException(
          sentence.document()
              + ": a sentence has no derivation; add LexicatAnalyzer earlier in the pipeline, and let it keep the layer derivations");
    }
    Parsed parsed = parsed(sentence, sentence.parses().get(0));
    return sentence.withStatements(
        filter.select(Extractor.of(parsed), parsed, sentence.origin().marked()));
  }

  /** A link without a probability is as sure as its head's category. */
  private static Parsed parsed(AnalysedSentence sentence, AnalysedParse best) {
    List<Parsed.Word> words = new ArrayList<>();
    for (Derivation.Leaf leaf : best.derivation().leaves()) {
      AnalysedToken token = sentence.tokens().get(leaf.index());
      String pos = token.posOrUnknown();
      words.add(
          new Parsed.Word(
              token.word(),
              token.span(),
              token.lemma().orElseGet(() -> English.lemmatizer().lemma(token.word(), pos)),
              pos,
              token.probabilityOf(leaf.category().toString())));
    }
    List<Parsed.Link> links = new ArrayList<>(best.dependencies().size());
    for (AnalysedParse.Edge edge : best.dependencies()) {
      links.add(
          new Parsed.Link(
              edge.dependency(),
              edge.probability().orElse(words.get(edge.dependency().head()).probability())));
    }
    return new Parsed(sentence.text(), sentence.span().begin(), words, best.derivation(), links);
  }
}
