package io.lexicat.format.statement;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.io.Fields;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes a table with a header and a row for each statement. No cell has a line break or is a
 * formula.
 */
public final class StatementTableWriter implements SentenceWriter {
  private static final List<String> COLUMNS =
      List.of(
          "document",
          "sentence",
          "agent",
          "predicate",
          "patient",
          "negated",
          "asserted",
          "hedge",
          "modal",
          "condition",
          "source",
          "under",
          "subject",
          "relation",
          "arguments",
          "kind",
          "confidence",
          "begin",
          "end",
          "text",
          "time",
          "place",
          "manner",
          "tense",
          "cue",
          "agent_name",
          "patient_name",
          "source_name",
          "incomplete",
          "file");

  private final char separator;
  private final List<String> kept;

  private StatementTableWriter(char separator, List<String> kept) {
    this.separator = separator;
    this.kept = kept;
  }

  /** Takes the names of the documents' fields that get a column. */
  public static StatementTableWriter csv(List<String> kept) {
    return new StatementTableWriter(',', kept);
  }

  public static StatementTableWriter tsv(List<String> kept) {
    return new StatementTableWriter('\t', kept);
  }

  @Override
  public boolean numbersByDocument() {
    return true;
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.append(String.join(String.valueOf(separator), COLUMNS));
    for (String name : kept) {
      out.append(separator).append(cell(COLUMNS.contains(name) ? "field_" + name : name));
    }
    out.append('\n');
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    if (sentence.statements().isEmpty()) {
      return;
    }
    Origin origin = sentence.origin();
    String document = cell(sentence.document());
    String text = cell(sentence.text());
    var metadata = new StringJoiner(String.valueOf(separator)).add(cell(origin.metadata().file()));
    kept.forEach(name -> metadata.add(cell(origin.metadata().fields().getOrDefault(name, ""))));
    for (Statement statement : sentence.statements()) {
      Statement.Stance stance = statement.stance();
      Statement.Circumstances circumstances = statement.circumstances();
      var arguments = new StringJoiner(" | ");
      statement.arguments().forEach(argument -> arguments.add(argument.text()));
      out.append(
              String.join(
                  String.valueOf(separator),
                  document,
                  Integer.toString(sentence.number()),
                  cell(statement.agent()),
                  cell(statement.predicate()),
                  cell(statement.patient()),
                  Boolean.toString(statement.negated()),
                  Boolean.toString(statement.asserted()),
                  stance.hedge().map(Statement::label).orElse(""),
                  cell(stance.modal()),
                  cell(stance.condition()),
                  cell(stance.source()),
                  cell(stance.under()),
                  cell(statement.subject()),
                  cell(statement.relation()),
                  cell(arguments.toString()),
                  Statement.label(statement.kind()),
                  Double.toString(statement.confidence()),
                  Long.toString(origin.begin(sentence.span())),
                  Long.toString(origin.end(sentence.span())),
                  text,
                  cell(circumstances.time()),
                  cell(circumstances.place()),
                  cell(circumstances.manner()),
                  circumstances.tense(),
                  cell(statement.cues()),
                  cell(statement.names().agent()),
                  cell(statement.names().patient()),
                  cell(statement.names().source()),
                  statement.incomplete().map(Statement::label).orElse(""),
                  metadata.toString()))
          .append('\n');
    }
  }

  private String cell(Phrase phrase) {
    return cell(phrase.text());
  }

  private String cell(String text) {
    return cell(text, separator);
  }

  /**
   * A quote inside a cell of TSV needs no quoting, and none is added, so that {@code cut} can read
   * it.
   */
  public static String cell(String text, char separator) {
    String line = Spelling.oneLine(text);
    String guarded = Fields.guarded(line);
    boolean quotes =
        separator == ','
            && !line.startsWith("\"")
            && (line.indexOf(',') >= 0 || line.indexOf('"') >= 0 || line.indexOf(';') >= 0);
    return quotes ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
  }
}
