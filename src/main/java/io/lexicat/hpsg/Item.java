package io.lexicat.hpsg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The words of a sentence that one entry covers. Each word after the first is tagged {@link #DITTO}
 * (Blunsom and Baldwin 2006, section 3).
 *
 * @param end the position after its last word
 */
public record Item(int start, int end, String type) {
  public static final String DITTO = "ditto";

  /** Joins a sentence's tags into items. */
  public static List<Item> join(List<String> tags) {
    List<Item> items = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= tags.size(); end++) {
      if (end == tags.size() || !tags.get(end).equals(DITTO)) {
        items.add(new Item(start, end, tags.get(start)));
        start = end;
      }
    }
    return items;
  }

  /** The tags of an entry of so many words. */
  public static List<String> tags(String type, int words) {
    return IntStream.range(0, words).mapToObj(i -> i == 0 ? type : DITTO).toList();
  }

  public boolean isMultiword() {
    return end - start > 1;
  }

  /** This item's part of a list that has something for each word. */
  public <T> List<T> of(List<T> sentence) {
    return sentence.subList(start, end);
  }
}
