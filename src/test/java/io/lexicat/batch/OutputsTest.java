package io.lexicat.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.batch.input.Inputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  private Path file(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), "text");
  }

  private List<String> plan(String output, String extension, Path... inputs) {
    List<Target> targets = new ArrayList<>();
    new Outputs(
            new Inputs(List.of(inputs), InputStream.nullInputStream(), Optional.empty()),
            folder + "/" + output,
            extension,
            false,
            List.of())
        .forEach(targets::add);
    return targets.stream()
        .map(target -> folder.relativize(target.file().orElseThrow()).toString())
        .toList();
  }

  @Test
  void oneInputGoesToAFileUnlessAFolderIsMeant() throws IOException {
    Path input = file("a.txt");
    assertThat(plan("out", "auto", input)).containsExactly("out");
    assertThat(plan("out/", "auto", input)).containsExactly("out/a.txt.auto");
    assertThat(plan("out", "xmi", input)).containsExactly("out/a.txt.xmi");
    assertThat(plan("out.xmi", "xmi", input)).containsExactly("out.xmi");
  }

  @Test
  void aFolderKeepsItsShapeUnlessAFileIsMeant() throws IOException {
    file("in/a.txt");
    file("in/deep er/a.txt");
    assertThat(plan("out", "auto", folder.resolve("in")))
        .containsExactly("out/a.txt.auto", "out/deep er/a.txt.auto");
    assertThat(plan("all.auto", "auto", folder.resolve("in"))).containsExactly("all.auto");
  }

  @Test
  void inputsOfOneNameAreToldApartByTheirFolders() throws IOException {
    assertThat(plan("out", "xmi", file("x/a.txt"), file("y/z/a.txt")))
        .containsExactly("out/x/a.txt.xmi", "out/y/z/a.txt.xmi");
  }

  @Test
  void twoInputsNeverShareAnOutput() {
    assertThatThrownBy(() -> plan("out", "xmi", file("a"), file("a.xmi")))
        .hasMessageContaining("would be written here");
  }

  @Test
  void anInputIsNeverOverwrittenEvenThroughALink() throws IOException {
    Path input = file("in/a.xmi");
    Files.createSymbolicLink(folder.resolve("link"), input.getParent());
    assertThatThrownBy(() -> plan("in/a.xmi", "auto", input)).hasMessageContaining("overwrite");
    assertThatThrownBy(() -> plan("link", "xmi", input)).hasMessageContaining("overwrite");
  }
}
