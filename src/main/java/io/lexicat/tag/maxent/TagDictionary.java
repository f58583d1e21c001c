package io.lexicat.tag.maxent;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.KeyIndex;
import io.lexicat.tag.maxent.weights.LabelRows;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The tags that each word and each POS tag were seen with in training (Clark and Curran 2004,
 * section 2.2). Words are taken in lower case.
 */
final class TagDictionary {
  /**
   * A word seen this often gets only its own tags. The tags of a rarer word come from its POS tag,
   * and carry the level at which a stricter cut-off would remove them.
   */
  private static final int CLOSED = 1000;

  private final LabelRows byWord;
  private final int[] counts;
  private final LabelRows byPos;

  /** By row of {@link #byWord}, its tags; below, the same for {@link #byPos}. */
  private final short[][] wordTags;

  private final short[][] posTags;
  private final short[] allTags;

  private TagDictionary(LabelRows byWord, int[] counts, LabelRows byPos, int tagCount) {
    this.byWord = byWord;
    this.counts = counts;
    this.byPos = byPos;
    this.allTags = new short[tagCount];
    for (short tag = 0; tag < tagCount; tag++) {
      allTags[tag] = tag;
    }
    this.wordTags = new short[byWord.rows()][];
    Arrays.setAll(wordTags, row -> counts[row] >= CLOSED ? copy(byWord, row) : allTags);
    this.posTags = new short[byPos.rows()][];
    Arrays.setAll(posTags, row -> copy(byPos, row));
  }

  static TagDictionary of(List<Sample> samples, int tagCount) {
    Tally words = new Tally();
    Tally pos = new Tally();
    for (Sample sample : samples) {
      for (int i = 0; i < sample.gold.length; i++) {
        if (sample.gold[i] != TagSet.NONE) {
          words.add(sample.words.lower(i), sample.gold[i]);
          pos.add(sample.words.pos(i), sample.gold[i]);
        }
      }
    }
    int[] counts = Arrays.copyOf(words.counts, words.index.size());
    return new TagDictionary(words.rows(), counts, pos.rows(), tagCount);
  }

  /** The tags worth scoring for a word, in rising order. The array is shared. */
  short[] candidates(Words words, int i) {
    return candidates(row(words, i), words.pos(i));
  }

  /** The number by which the other methods know a word, which is negative if it is unknown. */
  int row(Words words, int i) {
    return byWord.row(words.lower(i));
  }

  short[] candidates(int word, int posTag) {
    if (word >= 0 && counts[word] >= CLOSED) {
      return wordTags[word];
    }
    int pos = byPos.row(posTag);
    return pos < 0 ? allTags : posTags[pos];
  }

  /** The names of the tags that a word was seen with. */
  List<String> seenWith(String word, TagSet tags) {
    int row = byWord.row(FeatureHashes.of(Spelling.plain(word).toLowerCase(Locale.ROOT)));
    return row < 0
        ? List.of()
        : IntStream.range(byWord.starts[row], byWord.starts[row + 1])
            .mapToObj(cell -> tags.names.get(byWord.labels[cell]))
            .toList();
  }

  /** How often a word was seen. */
  int count(int word) {
    return word < 0 ? 0 : counts[word];
  }

  /** See {@link io.lexicat.tag.ScoredTag#dictionaryLevel()}. */
  int level(int word, int tag) {
    return word < 0 || byWord.cell(word, tag) >= 0 ? 0 : counts[word] + 1;
  }

  void write(ModelOutput out) {
    byWord.write(out);
    out.writeInts(counts);
    byPos.write(out);
  }

  static TagDictionary read(ModelInput in, int tagCount) {
    LabelRows byWord = LabelRows.read(in, tagCount);
    int[] counts = in.readInts();
    in.require(counts.length == byWord.rows(), "number of words");
    return new TagDictionary(byWord, counts, LabelRows.read(in, tagCount), tagCount);
  }

  private static short[] copy(LabelRows rows, int row) {
    return Arrays.copyOfRange(rows.labels, rows.starts[row], rows.starts[row + 1]);
  }

  private static final class Tally {
    final KeyIndex index = new KeyIndex(64);
    final List<BitSet> tags = new ArrayList<>();
    int[] counts = new int[64];

    void add(int key, int tag) {
      int number = index.add(key);
      if (number == tags.size()) {
        tags.add(new BitSet());
      }
      if (number == counts.length) {
        counts = Arrays.copyOf(counts, 2 * number);
      }
      tags.get(number).set(tag);
      counts[number]++;
    }

    LabelRows rows() {
      LabelRows.Builder rows = new LabelRows.Builder();
      int[] keys = index.keys();
      for (int number = 0; number < keys.length; number++) {
        tags.get(number).stream().forEach(rows::add);
        rows.endRow(keys[number]);
      }
      return rows.build();
    }
  }
}
