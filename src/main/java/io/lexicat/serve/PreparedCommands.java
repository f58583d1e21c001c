package io.lexicat.serve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the commands that were used last, since a pipeline takes far longer to make than a sentence
 * to parse. Thread-safe.
 */
final class PreparedCommands {
  private static final int MOST = 16;

  private final BiFunction<String, List<String>, Commands.Prepared> prepare;

  /** The one that was used last comes last. */
  private final Map<Key, Entry> entries = new LinkedHashMap<>(MOST, 0.75f, true);

  private record Key(String command, List<String> flags) {}

  /** What is done with a command. */
  @FunctionalInterface
  interface Use<T> {
    T of(Commands.Prepared prepared) throws IOException;
  }

  /** It is closed by the last of its holders: the cache, and the requests that use it. */
  private final class Entry {
    private final Key key;
    private final AtomicInteger holders = new AtomicInteger(1);
    private Commands.@Nullable Prepared prepared;

    Entry(Key key) {
      this.key = key;
    }

    synchronized Commands.Prepared get() {
      if (prepared == null) {
        prepared = prepare.apply(key.command, key.flags);
      }
      return prepared;
    }

    void release() {
      if (holders.decrementAndGet() == 0) {
        close();
      }
    }

    private synchronized void close() {
      if (prepared != null) {
        prepared.close().run();
      }
    }
  }

  PreparedCommands(BiFunction<String, List<String>, Commands.Prepared> prepare) {
    this.prepare = prepare;
  }

  <T> T with(String command, List<String> flags, Use<T> use) throws IOException {
    Entry entry = hold(new Key(command, flags));
    try {
      Commands.Prepared prepared;
      try {
        prepared = entry.get();
      } catch (RuntimeException wrong) {
        forget(entry);
        throw wrong;
      }
      trim();
      return use.of(prepared);
    } finally {
      entry.release();
    }
  }

  private synchronized Entry hold(Key key) {
    Entry entry = entries.computeIfAbsent(key, Entry::new);
    entry.holders.incrementAndGet();
    return entry;
  }

  private synchronized void forget(Entry entry) {
    if (entries.remove(entry.key, entry)) {
      entry.release();
    }
  }

  private synchronized void trim() {
    while (entries.size() > MOST) {
      forget(entries.values().iterator().next());
    }
  }
}
