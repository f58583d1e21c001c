package io.lexicat.format.sentence;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.logic.Attribute;
import io.lexicat.realize.Reworder;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes each sentence with some features changed, on one line. A refusal is an empty line and a
 * warning. In JSON the line also says which sentence it is.
 */
public record RewordingWriter(
    Reworder reworder, List<Attribute> changes, Consumer<String> warnings, boolean json)
    implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    Reworder.Rewording result =
        sentence
            .compactForm()
            .map(form -> reworder.reword(sentence.text(), form, changes))
            .orElse(Reworder.Rewording.refused("it has no words"));
    if (!result.refusal().isEmpty()) {
      warnings.accept(
          "%s: sentence %d is not reworded, because %s"
              .formatted(sentence.document(), sentence.number(), result.refusal()));
    }
    if (json) {
      try (JsonGenerator line = JsonWriter.generator(out)) {
        line.writeStartObject();
        line.writeStringField("document", sentence.document());
        line.writeNumberField("sentence", sentence.number());
        line.writeStringField("text", sentence.text());
        line.writeStringField("reworded", result.text());
        line.writeStringField("refusal", result.refusal());
        line.writeEndObject();
      }
    }
    out.append(json ? "" : Spelling.oneLine(result.text())).append('\n');
  }

  @Override
  public boolean numbersByDocument() {
    return true;
  }
}
