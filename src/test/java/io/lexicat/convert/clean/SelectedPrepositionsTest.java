package io.lexicat.convert.clean;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.clean.SelectedPrepositions.Use;
import io.lexicat.format.corpus.Treebanks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** With {@code -Dlexicat.regenerate=true} this writes the table. */
@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class SelectedPrepositionsTest {
  private static final Path TABLE =
      Path.of("src/main/resources/io/lexicat/text/en/selected-prepositions.txt");

  private static final String HEADER =
      """
      # Verbs with the prepositions that the training part of MASC marks as selected at least once.
      # A pair is a complement if it is marked twice, and at least half of its uses are marked or
      # likely by their position. It is an adjunct if fewer are. SelectedPrepositionsTest writes this.
      """;

  @Test
  void theTableIsWhatMascSays() throws IOException {
    Map<String, List<Use>> pairs =
        Treebanks.readTrees(
                List.of(Path.of(System.getProperty("lexicat.shared"), "data/masc/train")),
                Optional.empty(),
                Progress.SILENT)
            .stream()
            .flatMap(tree -> Converter.text(tree, Hyphens.JOINED).stream())
            .flatMap(text -> Traces.resolve(text).nodes().stream())
            .flatMap(phrase -> SelectedPrepositions.uses(phrase).stream())
            .filter(use -> use.pair().matches("[a-z]+ [a-z]+"))
            .collect(groupingBy(Use::pair, TreeMap::new, Collectors.toList()));
    Map<String, String> complements = new TreeMap<>();
    Map<String, String> adjuncts = new TreeMap<>();
    pairs.forEach(
        (pair, uses) -> {
          long marked = uses.stream().filter(Use::marked).count();
          boolean mostly =
              2 * uses.stream().filter(u -> u.marked() || u.likely()).count() >= uses.size();
          if (marked >= (mostly ? 2 : 1)) {
            String[] words = pair.split(" ", -1);
            (mostly ? complements : adjuncts).merge(words[0], " " + words[1], String::concat);
          }
        });
    String table = HEADER + section("complement", complements) + section("adjunct", adjuncts);
    if (Boolean.getBoolean("lexicat.regenerate")) {
      Files.writeString(TABLE, table);
    }
    assertThat(TABLE).hasContent(table);
  }

  private static String section(String name, Map<String, String> verbs) {
    return verbs.entrySet().stream()
        .map(verb -> verb.getKey() + verb.getValue() + "\n")
        .collect(Collectors.joining("", "\n[" + name + "]\n", ""));
  }
}
