package io.lexicat.cli;

import io.lexicat.format.AutoWriter;
import io.lexicat.format.DepsWriter;
import io.lexicat.format.JsonWriter;
import io.lexicat.format.LfWriter;
import io.lexicat.format.SentenceWriter;
import io.lexicat.format.StaggedWriter;
import io.lexicat.format.TokensWriter;
import io.lexicat.format.TsvWriter;
import io.lexicat.render.TreeWriter;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** The values of {@code --to}. */
enum OutputFormat {
  TREE,
  AUTO,
  DEPS,
  STAGGED,
  TOKENS,
  TSV,
  LTAG,
  JSON,
  LF,
  TEXT, TDL, XMI;

  /** The format with this name, which must be among a command's choices. */
  static OutputFormat named(CommandSpec command, String name, String choices) {
    return valueOf(FormatNames.require(command, "--to", name, choices).toUpperCase(Locale.ROOT));
  }

  String extension() {
    return this == TEXT ? "txt" : name().toLowerCase(Locale.ROOT);
  }

  boolean showsLemmas() {
    return this == JSON || this == XMI;
  }

  SentenceWriter writer() {
    return switch (this) {
      case TREE -> new TreeWriter();
      case AUTO -> new AutoWriter();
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
