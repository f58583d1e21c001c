package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * A fine-tuned BERT or RoBERTa encoder. A sentence goes through the graph alone and unpadded, since
 * a file of version 1 takes the range for rounding from all the input.
 */
final class TransformerEncoder implements Encoder {

  /** The most pieces in one pass. The encoder takes 512, and saw few such sentences in training. */
  static final int WINDOW = 320;

  /** In a longer sentence, a word is read with at least so many words on each side. */
  private static final int CONTEXT = 24;

  /** The graph's input has a row of these for each piece. */
  private static final int COLUMNS = 3;

  final Pieces pieces;
  private final OnnxGraph graph;

  /**
   * Reads an encoder of either kind.
   *
   * @param packed whether the file has merges and a packed graph, as it does from version 3
   */
  TransformerEncoder(ModelInput in, EncoderKind kind, boolean packed) {
    // The encoder's dimensions, which only further training needs.
    in.readInts();
    List<String> vocabulary = in.readStrings();
    int[] merges = packed ? in.readInts() : new int[0];
    boolean bytes = kind == EncoderKind.ROBERTA;
    in.require(
        vocabulary.containsAll(bytes ? BytePairs.SPECIAL : WordPieces.SPECIAL)
            && merges.length % BytePairs.MERGE_WIDTH == 0,
        "vocabulary");
    graph = new OnnxGraph(in.source(), packed ? in.readPacked() : in.readBytes());
    pieces = bytes ? new BytePairs(vocabulary, merges) : new WordPieces(vocabulary);
  }

  @Override
  public void open() {
    graph.open();
  }

  private record Word(List<Integer> pieces, Shape shape) {}

  @Override
  public Matrix encode(List<String> sentence) {
    List<Word> words =
        sentence.stream()
            .map(Spelling::plain)
            .map(word -> new Word(pieces.of(word), Shape.of(word)))
            .toList();
    Matrix all = null;
    int done = 0;
    do {
      int start = Math.max(0, done - CONTEXT);
      int end = windowEnd(words, start);
      Matrix window = pass(words.subList(start, end));
      int width = window.width();
      all = all == null ? new Matrix(new float[(words.size() + 2) * width], width) : all;
      int firstRow = done == 0 ? 0 : done + 1;
      done = end == words.size() ? end : end - CONTEXT;
      int lastRow = end == words.size() ? end + 1 : done;
      System.arraycopy(
          window.values(),
          (firstRow - start) * width,
          all.values(),
          firstRow * width,
          (lastRow + 1 - firstRow) * width);
    } while (done < words.size());
    return all;
  }

  private static int windowEnd(List<Word> words, int start) {
    int end = start;
    for (int used = 2; end < words.size() && used + words.get(end).pieces.size() <= WINDOW; end++) {
      used += words.get(end).pieces.size();
    }
    return end;
  }

  /**
   * A piece's row is its number, its shape, and its role. Its shape is 0 at the sentence's ends,
   * and else also tells whether a word begins there. Its role is 1 if a word begins there, plus 2
   * if one ends there.
   */
  private Matrix pass(List<Word> words) {
    List<Integer> rows = new ArrayList<>(List.of(pieces.first, 0, 3));
    for (Word word : words) {
      int last = word.pieces.size() - 1;
      for (int i = 0; i <= last; i++) {
        rows.add(word.pieces.get(i));
        rows.add(2 * word.shape.number() + (i == 0 ? 1 : 2));
        rows.add((i == 0 ? 1 : 0) + (i == last ? 2 : 0));
      }
    }
    rows.addAll(List.of(pieces.last, 0, 3));
    float[] vectors =
        graph.run(rows.stream().mapToInt(Integer::intValue).toArray(), rows.size() / COLUMNS);
    return new Matrix(vectors, vectors.length / (words.size() + 2));
  }
}
