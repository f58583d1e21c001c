package io.lexicat.batch;

import io.lexicat.base.Limits;
import io.lexicat.format.InputDocument;
import io.lexicat.format.InputFormat;
import io.lexicat.format.InputSentence;
import io.lexicat.format.InputToken;
import io.lexicat.format.Passages;
import io.lexicat.format.TextInput;
import io.lexicat.format.TextStream;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import io.lexicat.uima.cas.InputLayers;
import io.lexicat.uima.cas.Xmi;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;

/** Reads a document as the CASes that it fills, one after another. */
public record CasParts(Optional<InputFormat> format, Annotating task, Size size) {
  private static final int SENTENCES = 50;
  private static final int PASSAGE = 1 << 18;
  private static final int SHORT_PASSAGE = 1 << 14;

  /** Text that is shorter than this has too few sentences to share among threads. */
  private static final int SHORT_TEXT = 5000;

  /** How much goes into one CAS. */
  public enum Size {
    DOCUMENT,
    /** Some paragraphs, for a pipeline that may have a segmenter of its own. */
    PASSAGE,
    SENTENCES
  }

  /** Fills an empty CAS, whose text starts so far into the document's. */
  record Part(Consumer<JCas> fill, long offset) {}

  /** Gives at least one part. No format means XMI. */
  void cut(Source source, Consumer<Part> each) {
    if (format.isEmpty()) {
      // Unknown types can be passed over where the output would not hold them anyway.
      byte[] xmi = source.read(in -> TextStream.unpacked(in).readNBytes(Limits.FILE_CHARACTERS));
      each.accept(
          new Part(
              cas ->
                  Xmi.read(
                      new ByteArrayInputStream(xmi), source.name(), cas, size != Size.DOCUMENT),
              0));
    } else if (size == Size.DOCUMENT) {
      String id =
          source.file().isPresent() || source.once()
              ? source.shortName().toString()
              : source.name();
      each.accept(part(id, read(source.text(Limits.DOCUMENT_CHARACTERS)), 0));
    } else {
      source.stream(stream -> cut(stream, each));
    }
  }

  private void cut(TextStream stream, Consumer<Part> each) {
    var passages =
        new Passages(
            stream,
            task.reading(format.orElseThrow()),
            size == Size.PASSAGE ? SHORT_PASSAGE : PASSAGE,
            Limits.SENTENCE_CHARACTERS);
    long offset = 0;
    for (Optional<TextInput> passage =
            passages.next().or(() -> Optional.of(new TextInput(stream.name(), "")));
        passage.isPresent();
        passage = passages.next()) {
      InputDocument document = read(passage.get());
      for (InputDocument some : size == Size.SENTENCES ? batches(document) : List.of(document)) {
        each.accept(part(stream.name(), some, offset));
      }
      offset += document.text().length();
    }
  }

  private Part part(String id, InputDocument document, long offset) {
    return new Part(cas -> InputLayers.fill(cas, id, task.language(), document), offset);
  }

  private InputDocument read(TextInput input) {
    InputDocument document = task.reading(format.orElseThrow()).read(input);
    return new InputDocument(
        document.text(),
        document.sentences().stream()
            .map(
                sentence ->
                    new InputSentence(
                        sentence.span(), sentence.tokens().stream().flatMap(task::given).toList()))
            .toList());
  }

  /** Each batch keeps the whole text, so that offsets stay as they are. */
  private static List<InputDocument> batches(InputDocument document) {
    String text = document.text();
    if (text.length() < SHORT_TEXT) {
      return List.of(document);
    }
    List<InputSentence> sentences =
        document.sentences().isEmpty()
            ? Segmenter.english().segment(text).stream().map(one -> sentence(text, one)).toList()
            : document.sentences();
    List<InputDocument> batches = new ArrayList<>();
    for (int i = 0; i == 0 || i < sentences.size(); i += SENTENCES) {
      batches.add(
          new InputDocument(text, sentences.subList(i, Math.min(i + SENTENCES, sentences.size()))));
    }
    return batches;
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
