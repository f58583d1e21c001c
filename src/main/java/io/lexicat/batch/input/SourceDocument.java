package io.lexicat.batch.input;

/**
 * One document to analyse.
 *
 * @param listed whether its file holds others. Its short name is then below the file's
 * @param share how much of what has been read of that file lies before its end
 */
public record SourceDocument(Source source, SourceFormat format, boolean listed, double share) {
  /** What messages and the text formats call it. */
  public String name() {
    return source.name();
  }

  /** Its id in a CAS. */
  public String id() {
    return listed ? source.name() : source.shortName().toString();
  }
}
