package io.lexicat.tag.hmm;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.InventoryModel;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.structure.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A hidden Markov supertagger, which needs no POS tags. Immutable and thread-safe. */
public final class HmmTagger extends InventoryModel {
  /** The name of this tagging method in a model file. */
  public static final String METHOD = "hmm";

  /** The number of tags of a first pass: head, and not. */
  static final int HEAD_MARKS = 2;

  private static final Decoder DECODER = new Decoder(1e-3, 50);

  final Hmm hmm;

  private final @Nullable Hmm headFinder;

  HmmTagger(TagInventory inventory, Hmm hmm, @Nullable Hmm headFinder) {
    super(inventory);
    this.hmm = hmm;
    this.headFinder = headFinder;
  }

  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    Tagger.checkBeta(beta);
    List<String> words = sentence.words();
    Decoder.Generator generator =
        hmm.over(words, headFinder == null ? List.of() : roles(headFinder, words));
    double[][] scores = DECODER.decode(generator);
    Vocabulary vocabulary = hmm.emissions().vocabulary;
    List<TagChoices> choices = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      int word = vocabulary.number(words.get(i));
      List<ScoredTag> tags = new ArrayList<>();
      for (int c = 0; c < scores[i].length; c++) {
        int tag = generator.candidates(i).tag(c);
        boolean seen =
            word == vocabulary.unknown() || Arrays.binarySearch(vocabulary.tags(word), tag) >= 0;
        if (scores[i][c] > 0) {
          tags.add(
              new ScoredTag(
                  tagSet().get(tag), scores[i][c], seen ? 0 : vocabulary.count(word) + 1));
        }
      }
      choices.add(new TagChoices(tags).within(beta));
    }
    return choices;
  }

  private List<Frame.Role> roles(Hmm finder, List<String> words) {
    Decoder.Generator generator = finder.over(words, List.of());
    double[][] scores = DECODER.decode(generator);
    return IntStream.range(0, words.size())
        .mapToObj(i -> finder.roles().get(generator.candidates(i).tag(scores[i][0] >= 0.5 ? 0 : 1)))
        .toList();
  }

  @Override
  public List<String> seenWith(String word) {
    Vocabulary vocabulary = hmm.emissions().vocabulary;
    return Arrays.stream(vocabulary.tags(vocabulary.number(word))).mapToObj(tagSet()::get).toList();
  }

  @Override
  public void write(ModelOutput out) {
    writeStart(METHOD, out);
    hmm.write(out);
    if (headFinder != null) {
      headFinder.write(out);
    }
  }

  /** Reads what {@link #write} wrote after the method's name. */
  public static HmmTagger read(ModelInput in) {
    TagInventory inventory = TagInventory.read(in);
    Hmm hmm = Hmm.read(in, inventory.tags().size());
    Hmm headFinder = hmm.context() == Context.TWO_PASS_HEAD ? Hmm.read(in, HEAD_MARKS) : null;
    return new HmmTagger(inventory, hmm, headFinder);
  }
}
