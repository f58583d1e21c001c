package io.lexicat.format.merge;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.Origin;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.format.statement.StatementTableWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;

/** Writes merged statements as a table or as JSON Lines. */
public final class ClaimTables {
  private static final List<String> COLUMNS =
      List.of(
          "agent_name",
          "predicate",
          "patient_name",
          "manner",
          "negated",
          "asserted",
          "conflict",
          "count",
          "documents",
          "evidence");

  private ClaimTables() {}

  /** The values of all the columns but the last. */
  private static List<Object> values(Claim claim) {
    return List.of(
        claim.agent(),
        claim.predicate(),
        claim.patient(),
        claim.manner(),
        claim.negated(),
        claim.asserted(),
        claim.conflict(),
        claim.count(),
        claim.documents());
  }

  public static MergingWriter.Format separatedBy(char separator) {
    return (claims, out) -> {
      out.append(String.join(String.valueOf(separator), COLUMNS)).append('\n');
      for (Iterator<Claim> each = claims.all(); each.hasNext(); ) {
        Claim claim = each.next();
        for (Object value : values(claim)) {
          out.append(StatementTableWriter.cell(value.toString(), separator)).append(separator);
        }
        out.append(StatementTableWriter.cell(claim.quoted(), separator)).append('\n');
      }
    };
  }

  public static void json(Claims claims, Writer out) throws IOException {
    for (Iterator<Claim> each = claims.all(); each.hasNext(); ) {
      Claim claim = each.next();
      try (JsonGenerator json = JsonWriter.generator(out)) {
        json.writeStartObject();
        List<Object> values = values(claim);
        for (int i = 0; i < values.size(); i++) {
          json.writePOJOField(COLUMNS.get(i), values.get(i));
        }
        json.writeArrayFieldStart("evidence");
        for (Claim.Evidence one : claim.evidence()) {
          json.writeStartObject();
          json.writeStringField("document", one.document());
          json.writeNumberField("sentence", one.sentence());
          json.writeNumberField("begin", one.begin());
          json.writeNumberField("end", one.end());
          json.writeStringField("text", one.text());
          JsonWriter.metadata(json, new Origin.Metadata(one.file(), one.fields()));
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      out.write('\n');
    }
  }
}
