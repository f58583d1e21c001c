package io.lexicat.parse;

import io.lexicat.ccg.ParseStatus;
import io.lexicat.parse.forest.Parse;
import java.util.List;

/**
 * What the parser made of a sentence.
 *
 * @param level the supertagger's level at which the parses were found
 * @param chartSize the number of entries in the chart at that level
 * @param parses the best first; exactly one unless the status is {@link ParseStatus#FULL}
 */
public record ParseResult(ParseStatus status, Level level, int chartSize, List<Parse> parses) {
  public ParseResult {
    parses = List.copyOf(parses);
  }

  public Parse best() {
    return parses.get(0);
  }
}
