package io.lexicat.cli;

import io.lexicat.batch.job.Annotating;
import io.lexicat.document.Engine;
import io.lexicat.document.Stage;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command's stages, and what they are to do if they run on a CAS.
 *
 * @param strict whether XMI that states another language is refused, as it is unless the user has
 *     chosen the model
 * @param layers the value of {@code --layers}
 * @param markedTypes the value of {@code --constituents} or {@code --entities}
 */
record Analysing(
    Annotating task,
    Engine engine,
    boolean strict,
    @Nullable List<String> layers,
    @Nullable List<String> markedTypes) {
  Analysing with(List<String> abbreviations) {
    return new Analysing(task.with(abbreviations), engine, strict, layers, markedTypes);
  }

  /** A command that tags, with the given stages. */
  static Analysing tagging(TaggerModel model, boolean strict, List<Stage> stages) {
    return new Analysing(
        new Annotating(Language.of(model.language()), model.formalism(), false),
        new Engine(stages),
        strict,
        null,
        null);
  }
}
