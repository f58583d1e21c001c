package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.format.InputDocument;
import io.lexicat.format.InputFormat;
import io.lexicat.format.InputSentence;
import io.lexicat.format.InputToken;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import io.lexicat.uima.cas.InputLayers;
import io.lexicat.uima.cas.Xmi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.jcas.JCas;

/**
 * Reads documents for a pipeline.
 *
 * @param format the input's format, or nothing for XMI
 * @param toXmi whether the output is XMI, which needs each document whole. Otherwise a long one is
 *     cut into batches, so that it uses every thread and its CAS stays small.
 */
record Batches(Console console, Optional<InputFormat> format, Annotating task, boolean toXmi) {
  private static final int SENTENCES = 50;

  /** Text that is shorter than this has too few sentences to share among threads. */
  private static final int SHORT_TEXT = 5000;

  /** At least one batch. */
  List<Batch> of(Source source) {
    if (format.isEmpty()) {
      return List.of(new Batch(source, 1, cas -> readXmi(source, cas)));
    }
    try {
      List<InputDocument> parts = cut(withGivenTags(task.reading(format.get()).read(source.text(console))));
      String id = toXmi ? source.shortName().toString() : source.name();
      return parts.stream()
          .map(
              part ->
                  new Batch(
                      source,
                      parts.size(),
                      cas -> InputLayers.fill(cas, id, task.language(), part)))
          .toList();
    } catch (LexicatException unreadable) {
      // Documents are read ahead of the output, and those before this one must still be written.
      return List.of(
          new Batch(
              source,
              1,
              cas -> {
                throw unreadable;
              }));
    }
  }

  private void readXmi(Source source, JCas cas) {
    try (InputStream in = source.open(console)) {
      // Unknown types can be passed over where the output would not hold them anyway.
      Xmi.read(in, source.name(), cas, !toXmi);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputDocument withGivenTags(InputDocument document) {
    return new InputDocument(
        document.text(),
        document.sentences().stream()
            .map(
                sentence ->
                    new InputSentence(
                        sentence.span(), sentence.tokens().stream().flatMap(task::given).toList()))
            .toList());
  }

  /** Each part keeps the whole text, so that offsets stay those of the document. */
  private List<InputDocument> cut(InputDocument document) {
    String text = document.text();
    if (toXmi || text.length() < SHORT_TEXT) {
      return List.of(document);
    }
    List<InputSentence> sentences =
        document.sentences().isEmpty()
            ? Segmenter.english().segment(text).stream().map(one -> sentence(text, one)).toList()
            : document.sentences();
    List<InputDocument> parts = new ArrayList<>();
    for (int i = 0; i == 0 || i < sentences.size(); i += SENTENCES) {
      int end = Math.min(i + SENTENCES, sentences.size());
      parts.add(new InputDocument(text, sentences.subList(i, end)));
    }
    return parts;
  }

  private static InputSentence sentence(String text, List<Span> tokens) {
    return new InputSentence(
        new Span(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end()),
        tokens.stream()
            .map(
                span ->
                    new InputToken(
                        span, span.of(text), Optional.empty(), Optional.empty(), List.of()))
            .toList());
  }
}
