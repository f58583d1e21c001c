package io.lexicat.tag.crf;

import io.lexicat.hpsg.Item;
import io.lexicat.learn.KeyTable;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.InventoryModel;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A conditional random field that was trained by pseudo-likelihood (Blunsom and Baldwin 2006,
 * section 4). Immutable and thread-safe.
 */
public final class CrfTagger extends InventoryModel {
  /** The name of this tagging method in a model file. */
  public static final String METHOD = "crf";

  private final CrfFeatures features;
  private final KeyTable keys;
  private final Potentials field;
  private final float[] weights;
  private final Decoder decoder;
  private final int ditto;

  CrfTagger(
      TagInventory inventory,
      CrfFeatures features,
      KeyTable keys,
      Potentials field,
      float[] weights) {
    super(inventory);
    this.features = features;
    this.keys = keys;
    this.field = field;
    this.weights = weights;
    this.decoder =
        new Decoder(
            field, IntStream.range(0, weights.length).mapToDouble(i -> weights[i]).toArray());
    this.ditto = inventory.tags().indexOf(Item.DITTO);
  }

  /** Gives marginal probabilities. At a β of 1, the tags are those of the best whole path. */
  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    Tagger.checkBeta(beta);
    if (sentence.words().isEmpty()) {
      return List.of();
    }
    double[][] scores = decoder.scores(rows(features.of(sentence.words(), language()), keys));
    if (ditto >= 0) {
      scores[0][ditto] = Double.NEGATIVE_INFINITY;
    }
    double[][] shares = decoder.marginals(scores);
    if (beta < 1) {
      return Arrays.stream(shares).map(word -> within(word, beta)).toList();
    }
    int[] path = decoder.viterbi(scores);
    return IntStream.range(0, path.length)
        .mapToObj(i -> new TagChoices(List.of(scored(shares[i], path[i]))))
        .toList();
  }

  private TagChoices within(double[] shares, double beta) {
    double least = Math.max(Double.MIN_VALUE, beta * Arrays.stream(shares).max().orElseThrow());
    return new TagChoices(
        IntStream.range(0, shares.length)
            .filter(label -> shares[label] >= least)
            .mapToObj(label -> scored(shares, label))
            .toList());
  }

  private ScoredTag scored(double[] shares, int label) {
    return new ScoredTag(tagSet().get(label), shares[label]);
  }

  /** The rows of those features that were seen in training. */
  static int[][] rows(long[][] sentence, KeyTable keys) {
    return Arrays.stream(sentence)
        .map(word -> Arrays.stream(word).mapToInt(keys::find).filter(row -> row >= 0).toArray())
        .toArray(int[][]::new);
  }

  @Override
  public List<String> seenWith(String word) {
    int row = keys.find(CrfFeatures.wordKey(word));
    Cells cells = field.features;
    return row < 0
        ? List.of()
        : Arrays.stream(cells.labels, cells.starts[row], cells.starts[row + 1])
            .mapToObj(tagSet()::get)
            .toList();
  }

  @Override
  public void write(ModelOutput out) {
    writeStart(METHOD, out);
    out.writeString(features.name());
    out.writeLongs(keys.keys());
    field.features.write(out);
    field.pairs.write(out);
    out.writeFloats(weights);
  }

  /** Reads what {@link #write} wrote after the method's name. */
  public static CrfTagger read(ModelInput in) {
    TagInventory inventory = TagInventory.read(in);
    CrfFeatures features = in.constant(CrfFeatures.class, in.readString());
    long[] keys = in.readLongs();
    int labels = inventory.tags().size();
    var field =
        new Potentials(Cells.read(in, keys.length, labels), Cells.read(in, labels + 1, labels + 1));
    float[] weights = in.readFloats();
    in.require(weights.length == field.dimension(), "number of weights");
    return new CrfTagger(inventory, features, new KeyTable(keys), field, weights);
  }
}
