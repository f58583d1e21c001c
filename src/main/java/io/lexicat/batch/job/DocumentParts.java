package io.lexicat.batch.job;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.base.Limits;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.document.Engine;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.document.Passages;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.markup.Prose;
import io.lexicat.text.Language;
import io.lexicat.text.Span;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Reads a document in the parts that are analysed at once, one after another. */
public record DocumentParts(Annotating task, Size size) {
  private static final int SENTENCES = 50;

  /** About the most characters whose analyses one part holds. */
  public static final int BATCH_CHARACTERS = 20_000;

  private static final int PASSAGE = 1 << 18;
  private static final int SHORT_PASSAGE = 1 << 14;

  /** Text that is shorter than this has too few sentences to share among threads. */
  private static final int SHORT_TEXT = 5000;

  /** How much goes into one part. */
  public enum Size {
    DOCUMENT,
    /** Some paragraphs, for a pipeline that may have a segmenter of its own. */
    PASSAGE,
    SENTENCES
  }

  /**
   * What is analysed at once.
   *
   * @param slices one, or several for a sentence that is too long to hold with its layers; none for
   *     XMI
   * @param warnings what is doubtful about the input
   * @param origin where the slices' text stands in the document
   * @param share as in {@link Job.Work}, like {@code characters}
   */
  public record Part(
      SourceDocument document,
      List<InputDocument> slices,
      Optional<Supplier<InputStream>> xmi,
      List<String> warnings,
      Origin origin,
      double share,
      int characters) {
    String text() {
      return slices.isEmpty() ? "" : slices.get(0).text();
    }

    /** Its sentences, after some stages. */
    public List<AnalysedSentence> through(Engine engine, Language language) {
      return slices.stream()
          .flatMap(
              slice -> engine.run(slice.toDocument(document.name(), language)).sentences().stream())
          .map(one -> one.from(origin.of(one.origin().id(), one.origin().conllu())))
          .toList();
    }
  }

  /** The one part of a document that is read whole. */
  public static Part whole(Annotating task, SourceDocument document) {
    List<Part> parts = new ArrayList<>();
    new DocumentParts(task, Size.DOCUMENT).cut(document, parts::add);
    return parts.get(0);
  }

  /** Gives at least one part. */
  public void cut(SourceDocument document, Consumer<Part> each) {
    Source source = document.source();
    Optional<InputFormat> format = document.format().text().map(task::reading);
    var doubts = new Doubts(document, task);
    if (format.isEmpty()) {
      each.accept(ofXmi(document));
    } else if (format.get().isMarkup() || size == Size.DOCUMENT) {
      boolean raw = format.get() == InputFormat.TEXT;
      TextInput input = source.text(raw ? Limits.Whole.DOCUMENT : Limits.Whole.MARKUP, doubts::add);
      InputDocument read = read(document, format.get(), input);
      doubts.checkWhole(input, read);
      var origin =
          new Origin(
              read.prose().map(Prose::text),
              document.metadata(read.prose().map(Prose::fields).orElse(Map.of())));
      if (size == Size.DOCUMENT) {
        Limits.Whole.DOCUMENT.require(read.text().length(), source.name());
        doubts.check(read.text());
        each.accept(
            new Part(
                document,
                List.of(read),
                Optional.empty(),
                doubts.take(),
                origin,
                1,
                read.text().length()));
      } else {
        cut(doubts, TextStream.of(source.name(), read.text()), InputFormat.TEXT, origin, each);
      }
    } else {
      var origin = new Origin(Optional.empty(), document.metadata(Map.of()));
      source.stream(stream -> cut(doubts, stream, format.get(), origin, each), doubts::add);
    }
  }

  private static Part ofXmi(SourceDocument document) {
    Limits.Whole limit = Limits.Whole.FILE;
    byte[] xmi =
        document.source().read(in -> TextStream.unpacked(in).readNBytes(limit.characters() + 1));
    limit.require(xmi.length, document.name());
    return new Part(
        document,
        List.of(),
        Optional.of(() -> new ByteArrayInputStream(xmi)),
        List.of(),
        new Origin(Optional.empty(), document.metadata(Map.of())),
        1,
        xmi.length);
  }

  private void cut(
      Doubts doubts, TextStream stream, InputFormat format, Origin start, Consumer<Part> each) {
    SourceDocument document = doubts.document;
    var passages =
        new Passages(
            stream,
            format,
            task.language(),
            size == Size.PASSAGE ? SHORT_PASSAGE : PASSAGE,
            Limits.SENTENCE_CHARACTERS);
    long offset = 0;
    long taken = 0;
    for (Optional<TextInput> passage =
            passages.next().or(() -> Optional.of(new TextInput(stream.name(), "")));
        passage.isPresent();
        passage = passages.next()) {
      InputDocument read = read(document, format, passage.get());
      int length = passage.get().text().length();
      if (size == Size.PASSAGE) {
        Limits.Whole.DOCUMENT.require(read.text().length(), stream.name());
      }
      if (length == stream.given()) {
        doubts.checkWhole(passage.get(), read);
      }
      doubts.check(read.text());
      for (InputDocument some : size == Size.SENTENCES ? batches(read) : List.of(read)) {
        Span span = span(some);
        double reached = taken + (double) length * span.end() / Math.max(1, read.text().length());
        each.accept(
            new Part(
                document,
                slices(some),
                Optional.empty(),
                doubts.take(),
                start.at(offset),
                reached / Math.max(1, stream.given()),
                span.end() - span.begin()));
      }
      offset += read.text().length();
      taken += length;
    }
  }

  private static Span span(InputDocument some) {
    List<AnalysedSentence> sentences = some.sentences();
    return sentences.isEmpty()
        ? new Span(0, some.text().length())
        : new Span(
            sentences.get(0).span().begin(), sentences.get(sentences.size() - 1).span().end());
  }

  /** An error in CoNLL-U names the line of the file, where that holds several documents. */
  private InputDocument read(SourceDocument source, InputFormat format, TextInput input) {
    InputDocument document =
        source
            .listing()
            .filter(any -> source.format().holdsMany())
            .map(
                place ->
                    format
                        .read(
                            new TextInput(
                                place.file(), input.text(), place.line() + input.firstLine() - 1))
                        .shifted(place.offset()))
            .orElseGet(() -> format.read(input));
    return document.with(
        document.sentences().stream()
            .map(
                sentence -> sentence.with(sentence.tokens().stream().flatMap(task::given).toList()))
            .toList());
  }

  /** Each batch keeps the whole text, so that offsets stay as they are. */
  private List<InputDocument> batches(InputDocument document) {
    String text = document.text();
    List<AnalysedSentence> sentences =
        text.length() >= SHORT_TEXT && document.sentences().isEmpty()
            ? task.language().segmenter().segment(text).stream()
                .map(one -> AnalysedSentence.of("", 1, text, one))
                .toList()
            : document.sentences();
    if (text.length() < SHORT_TEXT || sentences.isEmpty()) {
      return List.of(document);
    }
    List<InputDocument> batches = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= sentences.size(); i++) {
      if (i == sentences.size()
          || i - first == SENTENCES
          || sentences.get(i).span().end() - sentences.get(first).span().begin()
              > BATCH_CHARACTERS) {
        batches.add(document.with(sentences.subList(first, i)));
        first = i;
      }
    }
    return batches;
  }

  /** Each slice is still over the limit on tokens, so the parser skips it as it would the whole. */
  private List<InputDocument> slices(InputDocument batch) {
    int least = Limits.SENTENCE_TOKENS + 1;
    Span span = span(batch);
    if (size != Size.SENTENCES
        || batch.sentences().size() != 1
        || span.end() - span.begin() < 2 * least) {
      return List.of(batch);
    }
    AnalysedSentence whole = batch.sentences().get(0);
    List<AnalysedToken> tokens =
        (whole.tokens().isEmpty()
                ? whole.withWords(
                    batch.text(), task.language().segmenter().tokenize(batch.text(), span))
                : whole)
            .tokens();
    long count = tokens.size() / least;
    return count < 2
        ? List.of(batch)
        : LongStream.range(0, count)
            .mapToObj(
                i ->
                    tokens.subList(
                        (int) (i * tokens.size() / count), (int) ((i + 1) * tokens.size() / count)))
            .map(
                slice ->
                    batch.with(
                        List.of(
                            AnalysedSentence.of(
                                    "",
                                    1,
                                    batch.text(),
                                    slice.stream().map(AnalysedToken::span).toList())
                                .with(slice))))
            .toList();
  }
}
