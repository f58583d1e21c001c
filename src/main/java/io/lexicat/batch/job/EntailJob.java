package io.lexicat.batch.job;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.analysis.Origin;
import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.entail.Entailer;
import io.lexicat.entail.Verdict;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.sentence.VerdictWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Answers each record: its text is a hypothesis, and a kept field has its premises.
 *
 * @param json whether to write each answer in full, and not its label alone
 */
public record EntailJob(Entailer entailer, boolean json) implements Job<String> {
  /** The field of the premises is either of these. */
  public static final String PREMISES = "premises|premise";

  @Override
  public String name() {
    return "proving";
  }

  /** A record that fails still gets its line, so that the lines match the input's. */
  @Override
  public void cut(SourceDocument document, Consumer<Work<String>> parts) {
    if (!document.listed() || document.format() != SourceFormat.TEXT) {
      throw new LexicatException(
          document.name()
              + ": this holds no problems; give JSON Lines or a table with premises and a hypothesis");
    }
    parts.accept(new Work<>(() -> answer(document), 1, 0));
  }

  private Result<String> answer(SourceDocument document) {
    try {
      String hypothesis = document.source().text(Limits.Whole.DOCUMENT).text();
      Origin.Metadata metadata = document.metadata(Map.of());
      Map<String, String> kept = new LinkedHashMap<>(metadata.fields());
      Verdict verdict =
          entailer.of(premises(Objects.requireNonNullElse(kept.remove(PREMISES), "")), hypothesis);
      String line =
          json
              ? VerdictWriter.json(document.name(), verdict, new Origin.Metadata("", kept))
              : verdict.answer();
      List<String> warnings =
          verdict.bounded()
              ? List.of("the search reached its bound, so neutral may be wrong; raise --steps")
              : List.of();
      return new Result<>(line, Tally.of(ParseStatus.FULL), List.of(), json ? List.of() : warnings);
    } catch (LexicatException fault) {
      return new Result<>(
          json ? VerdictWriter.failure(document.name()) : "",
          Tally.of(ParseStatus.FULL),
          List.of(Faults.describe(fault)),
          List.of());
    }
  }

  /** A JSON array of strings, or else one text. */
  private static List<String> premises(String field) {
    if (field.isBlank()) {
      throw new LexicatException("there are no premises; give a text, or an array of texts");
    }
    try {
      return field.matches("(?s)\\[\\s*[\"\\]].*")
          ? new ObjectMapper().readTree(field).valueStream().map(JsonNode::asText).toList()
          : List.of(field);
    } catch (JsonProcessingException e) {
      throw new LexicatException(
          "the premises are no array of texts; write each as a JSON string", e);
    }
  }

  @Override
  public Records<String> records(Target target) {
    return (line, before, out) -> out.write(TextStream.bytesOf(line + "\n"));
  }
}
