package io.lexicat.format.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SortedLinesTest {
  @Test
  void moreLinesThanFitInMemoryComeOutSortedAgainAndAgain() throws IOException {
    List<String> lines =
        new Random(1).ints(5000, 0, 2000).mapToObj(number -> "é😀 " + number).toList();
    try (var sort = new SortedLines(20_000)) {
      for (String line : lines) {
        sort.add(line);
      }
      assertThat(sort.lines().toList()).isEqualTo(lines.stream().sorted().toList());
      assertThat(sort.lines().count()).isEqualTo(lines.size());
    }
  }
}
