package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import java.util.List;

/**
 * A student's bidirectional LSTMs. The heads that parse are in the same graph, since a call of the
 * runtime costs as much as a word does.
 *
 * <p>A place's row has {@link #columns} columns of states and of those heads' outputs. After them
 * it has a column for each place, with its score as this place's head.
 */
final class RecurrentEncoder implements Encoder {
  /** The most words in one pass. A longer sentence gets no columns for the places. */
  static final int WINDOW = 500;

  /** In a longer sentence, a word is read with at least so many words on each side. */
  private static final int CONTEXT = 24;

  final int columns;
  private final WordVectors vectors;

  /** The vector of the sentence's start, and then that of its end. */
  private final float[] ends;

  private final OnnxGraph graph;

  RecurrentEncoder(ModelInput in) {
    vectors = new WordVectors(in);
    ends = in.readFloats();
    columns = in.readInt();
    in.require(ends.length == 2 * vectors.width && columns > 0, "encoder");
    graph = new OnnxGraph(in.source(), in.readBytes());
  }

  @Override
  public void open() {
    graph.open();
  }

  @Override
  public Matrix encode(List<String> words) {
    if (words.size() <= WINDOW) {
      return pass(words);
    }
    float[] all = new float[(words.size() + 2) * columns];
    for (int done = 0, next; done < words.size(); done = next) {
      int start = Math.max(0, done - CONTEXT);
      int end = Math.min(words.size(), start + WINDOW);
      next = end == words.size() ? end : end - CONTEXT;
      Matrix window = pass(words.subList(start, end));
      for (int place = done == 0 ? 0 : done + 1; place <= next + 1; place++) {
        System.arraycopy(
            window.values(), window.start(place - start), all, place * columns, columns);
      }
    }
    return new Matrix(all, columns);
  }

  /** Reads any number of words at once, in memory that grows with its square. */
  Matrix pass(List<String> words) {
    int width = vectors.width;
    int places = words.size() + 2;
    float[] input = new float[places * width];
    System.arraycopy(ends, 0, input, 0, width);
    for (int i = 0; i < words.size(); i++) {
      System.arraycopy(vectors.of(words.get(i)), 0, input, (i + 1) * width, width);
    }
    System.arraycopy(ends, width, input, (places - 1) * width, width);
    return new Matrix(graph.run(new Matrix(input, width)), columns + places);
  }
}
