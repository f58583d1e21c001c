package io.lexicat.analysis;

import io.lexicat.text.DerivedText;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a sentence comes from.
 *
 * @param offset what to add to its spans, which count from the start of a passage of the document
 * @param prose the document's text, if that was taken out of markup
 * @param id the name that its input gives it
 * @param conllu its comments and rows, if it comes from CoNLL-U
 * @param entities the names that its file marks in it
 * @param marked the spans of the annotations that the user has named, such as entities, if any type
 *     was named
 * @param metadata what its document carries into the output
 */
public record Origin(
    long offset,
    Optional<DerivedText> prose,
    Optional<String> id,
    List<String> conllu,
    List<Entity> entities,
    Optional<List<Span>> marked,
    Metadata metadata) {
  /**
   * What a file says of a document.
   *
   * @param file the file, if it holds other documents too, or else an empty string
   * @param fields the fields that the user keeps, in the user's order
   */
  public record Metadata(String file, Map<String, String> fields) {
    public static final Metadata NONE = new Metadata("", Map.of());
  }

  /** A name, and its kind, such as {@code LOC}. */
  public record Entity(Span span, String kind) {}

  public static final Origin START = new Origin(Optional.empty(), Metadata.NONE);

  public Origin(Optional<DerivedText> prose, Metadata metadata) {
    this(0, prose, Optional.empty(), List.of(), List.of(), Optional.empty(), metadata);
  }

  public Origin at(long other) {
    return new Origin(other, prose, id, conllu, entities, marked, metadata);
  }

  public Origin of(Optional<String> sentenceId, List<String> lines) {
    return new Origin(offset, prose, sentenceId, lines, entities, marked, metadata);
  }

  public Origin marking(List<Entity> names, Optional<List<Span>> spans) {
    return new Origin(offset, prose, id, conllu, names, spans, metadata);
  }

  /** Where a span begins in the user's file. */
  public long begin(Span span) {
    return prose.isEmpty() ? offset + span.begin() : inSource(span).begin();
  }

  public long end(Span span) {
    return prose.isEmpty() ? offset + span.end() : inSource(span).end();
  }

  private Span inSource(Span span) {
    return prose.orElseThrow().inSource(span.shifted(Math.toIntExact(offset)));
  }
}
