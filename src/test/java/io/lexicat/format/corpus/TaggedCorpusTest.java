package io.lexicat.format.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.tag.TaggedSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaggedCorpusTest {
  private static List<TaggedSentence> read(Path folder, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("gold"), text);
    return TaggedCorpus.read(List.of(file), Hyphens.JOINED, Progress.SILENT);
  }

  @Test
  void staggedLineMayOpenWithABracketAndQuotesTakeBracketCategories(@TempDir Path folder)
      throws IOException {
    assertThat(read(folder, "\uFEFF\r\n(|LRB|LRB ``|LQU|LQU a|NN|N\r\n").get(0).supertags())
        .containsExactly("LRB", "LRB", "N");
  }

  @Test
  void taggedTextHasNoSupertags(@TempDir Path folder) throws IOException {
    assertThat(read(folder, "a|DT dog|NN\n"))
        .containsExactly(new TaggedSentence(List.of("a", "dog"), List.of("DT", "NN"), List.of()));
  }

  @Test
  void treeIsNotMistakenForTaggedText(@TempDir Path folder) throws IOException {
    assertThat(read(folder, "(NP (NN a|b))\n").get(0).words()).containsExactly("a|b");
  }

  @Test
  void malformedCategoryAndEmptyFileAreNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> read(folder, "a|DT|(NP/N\n")).hasMessageContaining("gold");
    assertThatThrownBy(() -> read(folder, "\n")).hasMessageContaining("gold");
  }
}
