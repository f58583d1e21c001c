package io.lexicat.train;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What a shipped model is, what it was trained on, and what it scores. It holds no date and no
 * path, so the same data gives the same card.
 *
 * @param name the shipped name
 * @param summary a paragraph on what the model is
 * @param sentences the number of sentences trained on
 * @param words the number of their tokens
 * @param method a paragraph on how the scores were measured
 * @param scores the rows of the table of scores
 */
record ModelCard(
    String name, String summary, long sentences, long words, String method, List<Score> scores) {
  /** Ends the summary of a model that also learnt from made sentences. */
  static final String MADE =
      "\nOne training sentence in thirteen was made by Lexicat of the treebanks' own phrases.";

  /** One figure, a percentage. */
  record Score(String name, double value) {}

  void write(Path folder) {
    write(folder, Credits.TREEBANKS);
  }

  void write(Path folder, Credits credits) {
    write(folder, List.of(credits));
  }

  /** The counts are those of the first of the sources. */
  void write(Path folder, List<Credits> credits) {
    StringBuilder card =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
      # The `%s` model

      %s

      ## Data, credits and licences

      Trained on %,d sentences (%,d tokens) from %s.

      | Corpus | Credit | Licence |
      |---|---|---|
      %s

      The model is under Apache-2.0, like the rest of Lexicat. Keep these credits with it.

      ## Command

          lexicat train all $DATA -o models

      ## Scores

      %s
      """,
                name,
                summary.strip(),
                sentences,
                words,
                credits.get(0).source,
                credits.stream().map(one -> one.rows).collect(Collectors.joining("\n")),
                method.strip()));
    card.append(scores.isEmpty() ? "" : "\n| Measured on | Score |\n|---|---|\n");
    for (Score score : scores) {
      card.append(String.format(Locale.ROOT, "| %s | %.2f |\n", score.name(), score.value()));
    }
    OutputFile.write(
        folder.resolve(name + ".md"), out -> out.write(card.toString().getBytes(UTF_8)));
  }
}
