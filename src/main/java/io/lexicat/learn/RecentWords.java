package io.lexicat.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a value for each of the latest words, two for each hash. Thread-safe without locks:
 * threads race for the slots, and an entry's final fields publish it.
 *
 * @param <T> a value that never changes once it is made
 */
public final class RecentWords<T> {
  private static final int LONGEST = 64;

  private final List<@Nullable Entry<T>> slots;

  private record Entry<T>(String word, T value) {}

  /** Takes a power of two. */
  public RecentWords(int capacity) {
    slots = new ArrayList<>(Collections.<@Nullable Entry<T>>nCopies(capacity, null));
  }

  public T get(String word, Function<String, T> make) {
    int slot = (int) (Hashes.mix(0, word.hashCode()) >>> Integer.SIZE) & (slots.size() - 2);
    Entry<T> newer = slots.get(slot);
    if (newer != null && newer.word().equals(word)) {
      return newer.value();
    }
    Entry<T> entry = slots.get(slot + 1);
    if (entry == null || !entry.word().equals(word)) {
      entry = new Entry<>(word, make.apply(word));
    }
    if (word.length() <= LONGEST) {
      slots.set(slot + 1, newer);
      slots.set(slot, entry);
    }
    return entry.value();
  }
}
