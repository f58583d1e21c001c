package io.lexicat.cli;

import io.lexicat.cli.options.FormatNames;
import io.lexicat.format.sentence.AutoExtendedWriter;
import io.lexicat.format.sentence.AutoWriter;
import io.lexicat.format.sentence.CandcXmlWriter;
import io.lexicat.format.sentence.ConlluWriter;
import io.lexicat.format.sentence.DepsWriter;
import io.lexicat.format.sentence.FormulaWriter;
import io.lexicat.format.sentence.JiggXmlWriter;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.format.sentence.LfJsonWriter;
import io.lexicat.format.sentence.LfWriter;
import io.lexicat.format.sentence.PrologWriter;
import io.lexicat.format.sentence.ReferencesWriter;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.sentence.StaggedWriter;
import io.lexicat.format.sentence.TokensWriter;
import io.lexicat.format.sentence.TsvWriter;
import io.lexicat.format.sentence.UdWriter;
import io.lexicat.render.BoxDrawing;
import io.lexicat.render.HtmlWriter;
import io.lexicat.render.SvgWriter;
import io.lexicat.render.TreeWriter;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The values of {@code --to}. A format with a writer is offered by every command that parses. */
enum OutputFormat {
  TREE("tree", TreeWriter::new),
  AUTO("auto", AutoWriter::new),
  AUTO_EXTENDED("extended.auto", AutoExtendedWriter::new),
  DEPS("deps", DepsWriter::new),
  STAGGED("stagged", StaggedWriter::new),
  TSV("tsv", TsvWriter::new),
  JSON("json", JsonWriter::new),
  LF("lf", LfWriter::new),
  COMPACT_LF("compact.lf", () -> new LfWriter(true)),
  LF_JSON("lf.json", LfJsonWriter::new),
  CONLLU("conllu", ConlluWriter::new),
  UD("ud.conllu", UdWriter::new),
  CANDC_XML("candc.xml", CandcXmlWriter::new),
  JIGG_XML("jigg.xml", JiggXmlWriter::new),
  PROLOG("pl", PrologWriter::new),
  HTML("html", HtmlWriter::new),
  SVG("svg", SvgWriter::new),
  REFERENCES("references.json", ReferencesWriter::new),
  DRS("drs", FormulaWriter::drs),
  FOL("fol", FormulaWriter::fol),
  TPTP("p", FormulaWriter::tptp),
  BOXES("boxes", () -> new FormulaWriter((box, sentence, first) -> BoxDrawing.text(box))),
  TOKENS("tokens", TokensWriter::new),

  // These are not written a sentence at a time from an analysis.
  LTAG("ltag", null),
  CSV("csv", null),
  GRAPHML("graphml", null),
  TEXT("txt", null),
  TDL("tdl", null),
  XMI("xmi", null);

  /** Picocli puts the names of the text formats that show derivations in this place of a help. */
  static final String IN_HELP = "${COMPLETION-CANDIDATES}";

  static final String OF_PARSES = String.join(", ", new OfParses());

  private final String extension;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor's reference has no state.
  private final @Nullable Supplier<SentenceWriter> writers;

  OutputFormat(String extension, @Nullable Supplier<SentenceWriter> writers) {
    this.extension = extension;
    this.writers = writers;
  }

  /** The names of the text formats that show derivations. */
  static final class OfParses implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(values())
          .filter(format -> format.writers != null && format != TOKENS && !format.needsReferences())
          .map(format -> format.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .iterator();
    }
  }

  /** The format with this name, which must be among a command's choices. */
  static OutputFormat named(CommandSpec command, String name, String choices) {
    return of(FormatNames.require(command, "--to", name, choices));
  }

  static OutputFormat of(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** What HTTP calls it. */
  String mediaType() {
    return switch (this) {
      case JSON, LF_JSON, REFERENCES -> "application/x-ndjson";
      case LF, COMPACT_LF, CANDC_XML, JIGG_XML, GRAPHML, XMI -> "application/xml";
      case HTML -> "text/html";
      case SVG -> "image/svg+xml";
      case CSV -> "text/csv";
      case TSV -> "text/tab-separated-values";
      default -> "text/plain";
    };
  }

  String extension() {
    return extension;
  }

  /** Whether it shows what only a whole English document gives. */
  boolean needsReferences() {
    return this == REFERENCES || showsFormulas();
  }

  boolean showsSyntaxAlone() {
    return EnumSet.of(
            TREE, AUTO, AUTO_EXTENDED, DEPS, STAGGED, TSV, CANDC_XML, JIGG_XML, PROLOG, SVG)
        .contains(this);
  }

  boolean showsFormulas() {
    return EnumSet.of(DRS, FOL, TPTP, BOXES).contains(this);
  }

  boolean showsLemmas() {
    return this == XMI || this == REFERENCES || (writers != null && writer().showsLemmas());
  }

  SentenceWriter writer() {
    return Objects.requireNonNull(writers, this + " has no writer of sentences").get();
  }
}
