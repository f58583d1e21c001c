package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A fine-tuned BERT or RoBERTa encoder. */
final class TransformerEncoder implements Encoder {

  /** The most pieces in one pass. The encoder takes 512, and saw few such sentences in training. */
  static final int WINDOW = 320;

  /** In a longer sentence, a word is read with at least so many words on each side. */
  private static final int CONTEXT = 24;

  /** The graph's input has a row of these for each piece. */
  private static final int COLUMNS = 4;

  final Pieces pieces;
  private final OnnxGraph graph;

  /**
   * Whether sentences may share a call. Without fixed ranges, each would affect the others'
   * rounding.
   */
  private final boolean shares;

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
    shares = packed && in.readInt() != 0;
    graph = new OnnxGraph(in.source(), packed ? in.readPacked() : in.readBytes());
    pieces = bytes ? new BytePairs(vocabulary, merges) : new WordPieces(vocabulary);
  }

  @Override
  public void open() {
    graph.open();
  }

  private record Word(List<Integer> pieces, Shape shape) {}

  private List<Word> cut(List<String> sentence) {
    return sentence.stream()
        .map(Spelling::plain)
        .map(word -> new Word(pieces.of(word), Shape.of(word)))
        .toList();
  }

  /**
   * A call reads all the weights from memory, so it costs much the same for few pieces as for one.
   */
  @Override
  public List<Matrix> encodeAll(List<List<String>> sentences) {
    List<List<Word>> all = sentences.stream().map(this::cut).toList();
    Predicate<List<Word>> together = words -> shares && windowEnd(words, 0) == words.size();
    Iterator<Matrix> shared = pass(all.stream().filter(together).toList()).iterator();
    return all.stream()
        .map(words -> together.test(words) ? shared.next() : inWindows(words))
        .toList();
  }

  @Override
  public Matrix encode(List<String> sentence) {
    return inWindows(cut(sentence));
  }

  private Matrix inWindows(List<Word> words) {
    Matrix all = null;
    int done = 0;
    do {
      int start = Math.max(0, done - CONTEXT);
      int end = windowEnd(words, start);
      Matrix window = pass(List.of(words.subList(start, end))).get(0);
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
   * A piece's row is its number, its shape, its role and its position. Its shape is 0 at the
   * sentence's ends, and else also tells whether a word begins there. Its role is 1 if a word
   * begins there, plus 2 if one ends there.
   */
  private List<Matrix> pass(List<List<Word>> sentences) {
    if (sentences.isEmpty()) {
      return List.of();
    }
    IntStream.Builder rows = IntStream.builder();
    for (List<Word> words : sentences) {
      int position = 0;
      rows.add(pieces.first).add(0).add(3).add(position++);
      for (Word word : words) {
        int last = word.pieces.size() - 1;
        for (int i = 0; i <= last; i++) {
          rows.add(word.pieces.get(i))
              .add(2 * word.shape.number() + (i == 0 ? 1 : 2))
              .add((i == 0 ? 1 : 0) + (i == last ? 2 : 0))
              .add(position++);
        }
      }
      rows.add(pieces.last).add(0).add(3).add(position);
    }
    int[] input = rows.build().toArray();
    float[] vectors = graph.run(input, input.length / COLUMNS);
    int width = vectors.length / sentences.stream().mapToInt(words -> words.size() + 2).sum();
    List<Matrix> encoded = new ArrayList<>();
    int done = 0;
    for (List<Word> words : sentences) {
      int end = done + (words.size() + 2) * width;
      encoded.add(new Matrix(Arrays.copyOfRange(vectors, done, end), width));
      done = end;
    }
    return encoded;
  }
}
