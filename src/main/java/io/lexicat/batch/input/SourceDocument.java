package io.lexicat.batch.input;

import io.lexicat.analysis.Origin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One document to analyse.
 *
 * @param listing where it stands, if its file holds others. Its short name is then below the file's
 * @param share how much of what has been read of that file lies before its end
 */
public record SourceDocument(
    Source source,
    SourceFormat format,
    Optional<Listing> listing,
    double share,
    List<String> keptFields) {
  /**
   * A document's place in a file of several.
   *
   * @param offset what to add to the offsets of markup
   * @param fields the values that a record has for the kept fields
   */
  public record Listing(String file, int offset, int line, Map<String, String> fields) {
    public static Listing in(Source file) {
      return new Listing(file.name(), 0, 1, Map.of());
    }
  }

  /** A document with no fields to keep. */
  public SourceDocument(Source source, SourceFormat format, Optional<Listing> listing) {
    this(source, format, listing, 1, List.of());
  }

  public boolean listed() {
    return listing.isPresent();
  }

  /** What messages and the text formats call it. */
  public String name() {
    return source.name();
  }

  /** Its id in a CAS. */
  public String id() {
    return listed() ? source.name() : source.shortName().toString();
  }

  /** Takes the fields that its markup has. */
  public Origin.Metadata metadata(Map<String, String> marked) {
    Map<String, String> given = listing.map(Listing::fields).orElse(Map.of());
    Map<String, String> fields = new LinkedHashMap<>();
    keptFields.forEach(
        name ->
            fields.put(
                name,
                given.getOrDefault(name, marked.getOrDefault(name.toLowerCase(Locale.ROOT), ""))));
    return new Origin.Metadata(listing.map(Listing::file).orElse(""), fields);
  }
}
