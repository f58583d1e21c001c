package io.lexicat.base;

/** Where long work says how far it has come. Implementations are thread-safe. */
public interface Progress {
  /** Reports nothing. */
  Progress SILENT =
      (name, steps) ->
          new Task() {
            @Override
            public void step(long count) {}

            @Override
            public void note(String state) {}

            @Override
            public void close() {}
          };

  /** Starts a task of at most {@code steps} steps, or of unknown length if that is negative. */
  Task start(String name, long steps);

  /** One piece of long work. */
  interface Task extends AutoCloseable {
    void step(long count);

    /** Sets a few words on the task's state, such as the current loss. */
    void note(String state);

    @Override
    void close();
  }
}
