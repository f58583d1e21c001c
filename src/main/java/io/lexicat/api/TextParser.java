package io.lexicat.api;

import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Settings;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Parses English text. Immutable and thread-safe. Faults are {@code LexicatException}s. */
public final class TextParser {
  private final Analyzer analyzer;

  private TextParser(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /**
   * The parser with the model {@code accurate}. Where ONNX Runtime cannot start, it logs a warning
   * and has the model {@code classic}.
   */
  public static TextParser english() {
    return of(
        Analyzers.defaultModel(warning -> LoggerFactory.getLogger(TextParser.class).warn(warning)));
  }

  /** The parser with {@code accurate}, {@code fast}, {@code classic}, or the model at a path. */
  public static TextParser of(String model) {
    return new TextParser(Analyzers.named(model, Settings.NONE));
  }

  /** A classic parser with other models, each given by its shipped name or its path. */
  public static TextParser of(String posModel, String supertagModel, String parserModel) {
    return new TextParser(Analyzers.classic(posModel, supertagModel, parserModel, Settings.NONE));
  }

  /** Finds the text's sentences, and gives each its best parse. */
  public List<ParsedSentence> parse(String text) {
    List<ParsedSentence> sentences = new ArrayList<>();
    for (List<Span> tokens : Segmenter.english().segment(text)) {
      Analysis analysis = analyzer.analyze(tokens.stream().map(span -> span.of(text)).toList());
      sentences.add(
          new ParsedSentence(analysis.inText("text", sentences.size() + 1, text, tokens)));
    }
    return List.copyOf(sentences);
  }
}
