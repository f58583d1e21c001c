package io.lexicat.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreparedCommandsTest {
  private final List<String> made = new ArrayList<>();
  private final List<String> closed = new ArrayList<>();
  private final PreparedCommands cache =
      new PreparedCommands(
          (command, flags) -> {
            made.add(command);
            return new Commands.Prepared(null, null, "", () -> closed.add(command));
          });

  private void use(String command) throws IOException {
    cache.with(command, List.of(), Commands.Prepared::mediaType);
  }

  @Test
  void oneInSteadyUseIsMadeOnceAndTheOthersAreClosedInTime() throws IOException {
    for (int i = 0; i < 100; i++) {
      use("steady");
      use("passing " + i);
    }
    assertThat(made).containsOnlyOnce("steady");
    assertThat(closed).hasSize(made.size() - 16).doesNotHaveDuplicates().doesNotContain("steady");
  }

  @Test
  void noneIsClosedUnderARequest() throws IOException {
    cache.with(
        "long",
        List.of(),
        prepared -> {
          for (int i = 0; i < 100; i++) {
            use("passing " + i);
          }
          return assertThat(closed).doesNotContain("long");
        });
    assertThat(closed).containsOnlyOnce("long");
  }
}
