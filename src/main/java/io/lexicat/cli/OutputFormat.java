package io.lexicat.cli;

import io.lexicat.format.AutoExtendedWriter;
import io.lexicat.format.AutoWriter;
import io.lexicat.format.CandcXmlWriter;
import io.lexicat.format.ConlluWriter;
import io.lexicat.format.DepsWriter;
import io.lexicat.format.JiggXmlWriter;
import io.lexicat.format.JsonWriter;
import io.lexicat.format.LfWriter;
import io.lexicat.format.PrologWriter;
import io.lexicat.format.SentenceWriter;
import io.lexicat.format.StaggedWriter;
import io.lexicat.format.TokensWriter;
import io.lexicat.format.TsvWriter;
import io.lexicat.render.HtmlWriter;
import io.lexicat.render.SvgWriter;
import io.lexicat.render.TreeWriter;
import java.util.EnumSet;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** The values of {@code --to}. */
enum OutputFormat {
  TREE,
  AUTO,
  AUTO_EXTENDED,
  CANDC_XML,
  JIGG_XML,
  PROLOG,
  CONLLU,
  HTML,
  SVG,
  DEPS,
  STAGGED,
  TOKENS,
  TSV,
  LTAG,
  JSON,
  LF,
  TEXT,
  TDL,
  XMI;

  /** The text formats that show derivations. */
  static final String OF_PARSES =
      "tree, auto, auto-extended, deps, stagged, tsv, json, lf, conllu, candc-xml, jigg-xml, prolog, html, svg";

  /** The format with this name, which must be among a command's choices. */
  static OutputFormat named(CommandSpec command, String name, String choices) {
    return valueOf(
        FormatNames.require(command, "--to", name, choices)
            .toUpperCase(Locale.ROOT)
            .replace('-', '_'));
  }

  String extension() {
    return switch (this) {
      case TEXT -> "txt";
      case PROLOG -> "pl";
      case AUTO_EXTENDED -> "extended.auto";
      case CANDC_XML -> "candc.xml";
      case JIGG_XML -> "jigg.xml";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  boolean showsLemmas() {
    return EnumSet.of(JSON, XMI, AUTO_EXTENDED, CANDC_XML, JIGG_XML, PROLOG, CONLLU).contains(this);
  }

  SentenceWriter writer() {
    return switch (this) {
      case TREE -> new TreeWriter();
      case AUTO -> new AutoWriter();
      case AUTO_EXTENDED -> new AutoExtendedWriter();
      case CANDC_XML -> new CandcXmlWriter();
      case JIGG_XML -> new JiggXmlWriter();
      case PROLOG -> new PrologWriter();
      case CONLLU -> new ConlluWriter();
      case HTML -> new HtmlWriter();
      case SVG -> new SvgWriter();
      case DEPS -> new DepsWriter();
      case STAGGED -> new StaggedWriter();
      case TOKENS -> new TokensWriter();
      case TSV -> new TsvWriter();
      case LTAG -> throw new IllegalStateException("only a treebank is written as LTAG trees");
      case JSON -> new JsonWriter();
      case LF -> new LfWriter();
      case TEXT -> throw new IllegalStateException("only realizations are written as text");
      case TDL -> throw new IllegalStateException("only new entries are written as TDL");
      case XMI -> throw new IllegalStateException("XMI is written a document at a time");
    };
  }
}
