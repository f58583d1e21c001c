package io.lexicat.role;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.optimize.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoleClassifierTest {
  @Test
  void aSavedModelGivesTheRolesThatItLearnt(@TempDir Path folder) throws IOException {
    String trees = Files.readString(Path.of("src/test/resources/small.trees")).repeat(20);
    List<RoleClassifier.Example> examples =
        Treebanks.readPenn(new TextInput("trees", trees), Hyphens.JOINED).stream()
            .map(
                s ->
                    new RoleClassifier.Example(
                        s.words(),
                        s.pos(),
                        s.derivation().orElseThrow(),
                        s.roles().orElseThrow(),
                        s.linksSubjects()))
            .toList();
    Path file = folder.resolve("roles.model");
    RoleClassifier.train(examples, new Workers(1), Progress.SILENT).save(file);

    RoleClassifier model = RoleClassifier.load(file.toString());
    assertThat(examples)
        .anyMatch(one -> !one.roles().functions().isEmpty())
        .anyMatch(one -> !one.roles().subjects().isEmpty())
        .allSatisfy(
            one ->
                assertThat(model.of(one.words(), one.pos(), one.derivation()))
                    .isEqualTo(one.roles()));
  }
}
