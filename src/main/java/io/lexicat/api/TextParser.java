package io.lexicat.api;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.Document;
import io.lexicat.document.Engine;
import io.lexicat.text.Language;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Parses English text. Immutable and thread-safe. Faults are {@code LexicatException}s. */
public final class TextParser {
  private static final Settings SETTINGS = Settings.NONE.with(Analyzer.ROLES, true);

  private final Language language;
  private final Engine engine;

  private TextParser(Analyzer analyzer) {
    this.language = analyzer.language();
    this.engine = Engine.of(new AnalysisStage(analyzer));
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
    return new TextParser(Analyzers.named(model, SETTINGS));
  }

  /** A classic parser with other models, each given by its shipped name or its path. */
  public static TextParser of(String posModel, String supertagModel, String parserModel) {
    return new TextParser(Analyzers.classic(posModel, supertagModel, parserModel, SETTINGS));
  }

  /** Finds the text's sentences, and gives each its best parse. */
  public List<ParsedSentence> parse(String text) {
    return read(text).sentences();
  }

  /** Parses a whole document. Its references are resolved when they are first needed. */
  public ParsedDocument read(String text) {
    return new ParsedDocument(
        text, engine.run(new Document("text", language, text, List.of())).sentences());
  }
}
