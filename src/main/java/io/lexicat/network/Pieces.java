package io.lexicat.network;

import java.util.List;

/** Cuts words into the pieces that a pretrained encoder knows, and numbers them. Immutable. */
abstract class Pieces {
  /** A word keeps so many of its first pieces, and so many of its last. */
  static final int KEPT = 2;

  /** Of a longer word only the two ends are read, since the middle's pieces are not kept. */
  private static final int LONGEST_READ = 1000;

  /** The pieces that begin and end a sentence. */
  final int first;

  final int last;
  final int unknown;

  /** Takes the pieces in the order of their numbers, and the three special ones among them. */
  Pieces(List<String> vocabulary, List<String> special) {
    first = vocabulary.indexOf(special.get(0));
    last = vocabulary.indexOf(special.get(1));
    unknown = vocabulary.indexOf(special.get(2));
  }

  /** The numbers of the pieces that a word keeps, of which there is at least one. */
  final List<Integer> of(String word) {
    List<Integer> pieces =
        cut(
            word.length() <= LONGEST_READ
                ? word
                : word.substring(0, LONGEST_READ / 2)
                    + word.substring(word.length() - LONGEST_READ / 2));
    if (pieces.size() > 2 * KEPT) {
      pieces.subList(KEPT, pieces.size() - KEPT).clear();
    }
    return pieces.isEmpty() ? List.of(unknown) : pieces;
  }

  /** All the pieces of a word, in a list that may be changed. */
  abstract List<Integer> cut(String word);
}
