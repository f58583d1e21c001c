package io.lexicat.batch.input;

import io.lexicat.format.document.InputFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of {@code --from}, and the endings of the files' names that imply them. */
public enum SourceFormat {
  TEXT(InputFormat.TEXT, ""),
  LINES(InputFormat.LINES, ""),
  TOKENS(InputFormat.TOKENS, ""),
  TAGGED(InputFormat.TAGGED, ""),
  STAGGED(InputFormat.STAGGED, "stagged"),
  TSV(InputFormat.TSV, "tsv|tab"),
  CONLLU(InputFormat.CONLLU, "conllu"),
  HTML(InputFormat.HTML, "html|htm|xhtml"),
  MARKDOWN(InputFormat.MARKDOWN, "md|markdown"),
  JATS(InputFormat.JATS, "nxml|jats"),
  PUBMED(InputFormat.PUBMED, ""),
  BIOC(InputFormat.BIOC, "bioc"),
  TEI(InputFormat.TEI, "tei"),
  // These four are told from the formats above by their contents.
  CONLLU_SET(InputFormat.CONLLU, ""),
  JATS_SET(InputFormat.JATS, ""),
  TEI_SET(InputFormat.TEI, ""),
  BIOC_JSON(InputFormat.BIOC, ""),
  CSV(null, "csv"),
  JSON(null, "json"),
  JSONL(null, "jsonl|ndjson"),
  XMI(null, "xmi"),
  /** An archive of XMI, which {@code --from xmi} takes too. */
  ZIP(null, "zip"),
  LF(null, "");

  /** The formats of documents to analyse, as a command's help lists them. */
  public static final String NAMES =
      "text, lines, tokens, tagged, stagged, tsv, conllu, html, markdown, jats, pubmed, bioc, tei, csv, json, jsonl, xmi";

  private final @Nullable InputFormat text;
  private final String endings;

  SourceFormat(@Nullable InputFormat text, String endings) {
    this.text = text;
    this.endings = endings;
  }

  public static SourceFormat named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  static Optional<SourceFormat> ofFile(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String ending = plain.substring(plain.lastIndexOf('.') + 1);
    return Stream.of(values())
        .filter(
            format -> plain.contains(".") && !ending.isEmpty() && ending.matches(format.endings))
        .findFirst();
  }

  /** The reader of each document, unless that is a record's text or XMI. */
  public Optional<InputFormat> text() {
    return Optional.ofNullable(text);
  }

  /** Whether its documents are XMI. */
  public boolean isXmi() {
    return this == XMI || this == ZIP;
  }

  /** Whether a file's name or path is that of the type system that stands beside XMI files. */
  public static boolean isTypeSystem(String path) {
    return path.matches("(?is)(.*[/\\\\])?typesystem\\.xml(\\.gz)?");
  }

  /** Whether a file holds any number of documents. */
  public boolean holdsMany() {
    return switch (this) {
      case CSV, JSON, JSONL, ZIP, PUBMED, BIOC, BIOC_JSON, CONLLU_SET, JATS_SET, TEI_SET -> true;
      default -> false;
    };
  }
}
