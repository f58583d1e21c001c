package io.lexicat.tag.maxent;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.weights.PackedWeights;
import io.lexicat.tag.maxent.weights.TagSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A maximum-entropy multitagger in two passes. The first tags each word alone, as in Clark and
 * Curran (2004, section 2.2). The second weighs the first's candidates again in the light of the
 * neighbouring tags, and sums over all tag sequences by forward-backward. Immutable and
 * thread-safe.
 */
public final class MaxentTagger implements TaggerModel {
  /** The name of this tagging method in a model file. */
  public static final String METHOD = "maxent";

  private final String formalism;
  private final String language;
  private final FeatureSet featureSet;
  private final TagSet tags;
  private final TagDictionary dictionary;
  private final PackedWeights local;
  private final @Nullable PackedWeights sequence;
  private final @Nullable WordScores wordScores;

  MaxentTagger(
      String formalism,
      String language,
      FeatureSet featureSet,
      TagSet tags,
      TagDictionary dictionary,
      PackedWeights local,
      @Nullable PackedWeights sequence) {
    this.formalism = formalism;
    this.language = language;
    this.featureSet = featureSet;
    this.tags = tags;
    this.dictionary = dictionary;
    this.local = local;
    this.sequence = sequence;
    this.wordScores = featureSet == FeatureSet.POS ? new WordScores(local, tags.size()) : null;
  }

  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    return tag(sentence, beta, featureSet == FeatureSet.POS ? Shortcuts.POS : Shortcuts.NONE);
  }

  List<TagChoices> tag(TaggerInput sentence, double beta, Shortcuts shortcuts) {
    Tagger.checkBeta(beta);
    var tagging =
        new Tagging(words(sentence, featureSet), featureSet, tags, dictionary, shortcuts, beta);
    tagging.firstPass(local, wordScores);
    if (sequence != null) {
      tagging.secondPass(sequence);
    }
    return tagging.choices();
  }

  /** This tagger without its second pass: every decision is local, as in the paper. */
  public MaxentTagger firstPassOnly() {
    return new MaxentTagger(formalism, language, featureSet, tags, dictionary, local, null);
  }

  @Override
  public String formalism() {
    return formalism;
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public List<String> tagSet() {
    return tags.names;
  }

  @Override
  public List<String> seenWith(String word) {
    return dictionary.seenWith(word, tags);
  }

  @Override
  public boolean needsPos() {
    return featureSet.needsPos();
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(METHOD);
    out.writeString(formalism);
    out.writeString(language);
    out.writeString(featureSet.name());
    tags.write(out);
    dictionary.write(out);
    local.write(out);
    out.writeInt(sequence == null ? 1 : 2);
    if (sequence != null) {
      sequence.write(out);
    }
  }

  /** Reads what {@link #write} wrote after the method's name. */
  public static MaxentTagger read(ModelInput in) {
    String formalism = in.readString();
    String language = in.readString();
    FeatureSet features = in.constant(FeatureSet.class, in.readString());
    TagSet tags = TagSet.read(in);
    in.require(features != FeatureSet.POS || tags.labels == tags.size(), "part of a tag");
    TagDictionary dictionary = TagDictionary.read(in, tags.size());
    PackedWeights local = PackedWeights.read(in, tags, 0);
    PackedWeights sequence = in.readInt() == 1 ? null : PackedWeights.read(in, tags, Chain.HASHED);
    return new MaxentTagger(formalism, language, features, tags, dictionary, local, sequence);
  }

  static Words words(TaggerInput sentence, FeatureSet featureSet) {
    if (featureSet.needsPos() && sentence.pos().size() != sentence.words().size()) {
      throw new LexicatException("the supertagger needs POS tags; run a POS tagger before it");
    }
    return new Words(sentence, featureSet.needsPos());
  }
}
