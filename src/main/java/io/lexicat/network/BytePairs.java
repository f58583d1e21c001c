package io.lexicat.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a word into RoBERTa's pieces. It puts a space before the word, splits it into runs of
 * letters, digits and marks, and within each run joins neighbouring bytes in the order in which the
 * pairs were learnt (Sennrich, Haddow and Birch 2016; Radford et al. 2019).
 */
final class BytePairs extends Pieces {
  /** No bytes are unknown. An empty word is masked, as a hidden word is in training. */
  static final List<String> SPECIAL = List.of("<s>", "</s>", "<mask>");

  /** A merge is the left piece, the right piece and the piece that they make. */
  static final int MERGE_WIDTH = 3;

  private static final Pattern RUN =
      Pattern.compile(
          "'(?:[stmd]|re|ve|ll)| ?\\p{L}+| ?\\p{N}+| ?[^\\s\\p{L}\\p{N}]+|\\s+(?!\\S)|\\s+",
          Pattern.UNICODE_CHARACTER_CLASS);

  private final int[] ofByte = new int[256];
  private final int size;
  private final int[] merges;

  /** By a pair of pieces, where its merge starts in {@link #merges}. The earliest goes first. */
  private final Map<Long, Integer> ranks;

  BytePairs(List<String> vocabulary, int[] merges) {
    super(vocabulary, SPECIAL);
    this.size = vocabulary.size();
    this.merges = merges;
    ranks = new HashMap<>(merges.length);
    for (int at = 0; at < merges.length; at += MERGE_WIDTH) {
      ranks.put(pair(merges[at], merges[at + 1]), at);
    }
    Map<Character, Integer> letters = new HashMap<>();
    for (int piece = 0; piece < size; piece++) {
      if (vocabulary.get(piece).length() == 1) {
        letters.put(vocabulary.get(piece).charAt(0), piece);
      }
    }
    // The vocabulary spells a byte as in Latin-1, or from U+0100 on if that would not show.
    for (int b = 0, hidden = 0x100; b < ofByte.length; b++) {
      boolean shows = (b > ' ' && b <= '~') || (b > 0xA0 && b != 0xAD);
      ofByte[b] = letters.getOrDefault((char) (shows ? b : hidden++), unknown);
    }
  }

  private long pair(int left, int right) {
    return (long) left * size + right;
  }

  @Override
  List<Integer> cut(String word) {
    List<Integer> pieces = new ArrayList<>();
    Matcher runs = RUN.matcher(word.isEmpty() || word.startsWith(" ") ? word : " " + word);
    while (runs.find()) {
      pieces.addAll(merged(runs.group().getBytes(UTF_8)));
    }
    return pieces;
  }

  private List<Integer> merged(byte[] run) {
    List<Integer> pieces = new ArrayList<>(run.length);
    for (byte b : run) {
      pieces.add(ofByte[Byte.toUnsignedInt(b)]);
    }
    while (true) {
      int place = -1;
      int earliest = merges.length;
      for (int i = 0; i + 1 < pieces.size(); i++) {
        int rank = ranks.getOrDefault(pair(pieces.get(i), pieces.get(i + 1)), earliest);
        if (rank < earliest) {
          earliest = rank;
          place = i;
        }
      }
      if (place < 0) {
        return pieces;
      }
      pieces.set(place, merges[earliest + 2]);
      pieces.remove(place + 1);
    }
  }
}
