package io.lexicat.api;

import io.lexicat.format.AnalysedParse;
import io.lexicat.format.AnalysedSentence;
import io.lexicat.format.AnalysedToken;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserModel;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.text.Lemmatizer;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parses English text. Immutable and thread-safe. Faults are {@code LexicatException}s. */
public final class TextParser {
  private final TaggerModel posTagger;
  private final TaggerModel supertagger;
  private final Parser parser;

  private TextParser(TaggerModel posTagger, TaggerModel supertagger, Parser parser) {
    this.posTagger = posTagger;
    this.supertagger = supertagger;
    this.parser = parser;
  }

  /** The parser with the shipped models. */
  public static TextParser english() {
    return of(Taggers.SHIPPED_POS, Taggers.SHIPPED_CCG, ParserModel.SHIPPED);
  }

  /** A parser with other models, each given by its shipped name or its path. */
  public static TextParser of(String posModel, String supertagModel, String parserModel) {
    return new TextParser(
        Taggers.load(posModel, TaggerModel.POS),
        Taggers.load(supertagModel, TaggerModel.CCG),
        Parser.of(ParserModel.load(parserModel), ParserSettings.DEFAULT));
  }

  /** Finds the text's sentences, and gives each its best parse. */
  public List<ParsedSentence> parse(String text) {
    List<ParsedSentence> sentences = new ArrayList<>();
    for (List<Span> tokens : Segmenter.english().segment(text)) {
      sentences.add(new ParsedSentence(analyse(text, tokens, sentences.size() + 1)));
    }
    return List.copyOf(sentences);
  }

  private AnalysedSentence analyse(String text, List<Span> spans, int number) {
    List<String> words = spans.stream().map(span -> span.of(text)).toList();
    TaggerInput tagged = Taggers.withPos(posTagger, words);
    List<String> pos = tagged.bestPos();
    ParseResult result =
        parser.parse(words, pos, supertagger.tag(tagged, ParserSettings.WIDEST_BETA));
    List<AnalysedToken> tokens =
        IntStream.range(0, words.size())
            .mapToObj(
                i ->
                    new AnalysedToken(
                        words.get(i),
                        spans.get(i),
                        Optional.of(Lemmatizer.english().lemma(words.get(i), pos.get(i))),
                        tagged.pos().get(i).tags(),
                        List.of()))
            .toList();
    var span = new Span(spans.get(0).begin(), spans.get(spans.size() - 1).end());
    return new AnalysedSentence(
        "text",
        number,
        span.of(text),
        span,
        tokens,
        List.of(AnalysedParse.of(result.status(), result.best(), words)));
  }
}
