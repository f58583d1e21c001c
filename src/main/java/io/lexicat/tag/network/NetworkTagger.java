package io.lexicat.tag.network;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.network.Encoding;
import io.lexicat.network.HeadNames;
import io.lexicat.network.LikelyLabels;
import io.lexicat.network.Network;
import io.lexicat.tag.InventoryModel;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One head of a network. It is named by its network's shipped name or path, a hyphen and the head,
 * as in {@code accurate-ltag} or {@code my.model-pos}. The network's own name stands for its CCG
 * categories.
 */
public final class NetworkTagger extends InventoryModel {

  /** The method's name in a tagger's file, where a vote names its voters. */
  public static final String METHOD = "network";

  /** A longer sentence is tagged in parts of this length, which bounds the memory. */
  private static final int LONGEST = 2000;

  private static final List<String> HEADS =
      List.of(HeadNames.CCG, HeadNames.POS, HeadNames.LTAG, HeadNames.ERG);

  /** A head, and where its network is. */
  public record Name(String network, String head) {

    /** The head's checksum, given that of its network's file. */
    public int checksum(int ofFile) {
      return ofFile ^ head.hashCode();
    }

    /** Nothing, unless the location names a network or one of its heads. */
    public static Optional<Name> of(String location) {
      return HEADS.stream()
          .filter(head -> location.endsWith("-" + head))
          .map(head -> new Name(location.substring(0, location.length() - head.length() - 1), head))
          .filter(name -> Network.isAt(name.network))
          .findFirst()
          .or(
              () ->
                  Optional.of(new Name(location, HeadNames.CCG))
                      .filter(n -> Network.isAt(location)));
    }
  }

  private final Name name;
  private final Network network;

  public NetworkTagger(Name name) {
    this(name, Network.load(name.network));
  }

  private NetworkTagger(Name name, Network network) {
    super(
        new TagInventory(
            name.head.equals(HeadNames.ERG) ? TaggerModel.HPSG : name.head,
            network.language().code(),
            network.labels(name.head)));
    this.name = name;
    this.network = network;
  }

  public Name name() {
    return name;
  }

  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    Tagger.checkBeta(beta);
    List<String> words = sentence.words();
    List<TagChoices> tags = new ArrayList<>(words.size());
    for (int start = 0; start < words.size(); start += LONGEST) {
      tags.addAll(
          choices(
              network.encode(words.subList(start, Math.min(words.size(), start + LONGEST))),
              name.head,
              tagSet(),
              beta));
    }
    return tags;
  }

  /** For each word, a head's labels whose probability is within a factor β of the best one's. */
  public static List<TagChoices> choices(
      Encoding encoding, String head, List<String> labels, double beta) {
    LikelyLabels likely = encoding.likely(head, beta);
    List<TagChoices> words = new ArrayList<>(encoding.length());
    for (int word = 0; word < encoding.length(); word++) {
      ScoredTag[] tags = new ScoredTag[likely.read(word)];
      for (int rank = 0; rank < tags.length; rank++) {
        tags[rank] = new ScoredTag(labels.get(likely.label(rank)), likely.probability(rank));
      }
      words.add(new TagChoices(List.of(tags)));
    }
    return words;
  }

  @Override
  public List<String> seenWith(String word) {
    return network.seenWith(name.head, word);
  }

  /** Writes where the network is, and not the network. */
  @Override
  public void write(ModelOutput out) {
    out.writeString(METHOD);
    out.writeString(name.network);
    out.writeString(name.head);
    out.writeInt(Network.checksum(name.network));
  }

  /** A shipped network may improve from release to release. A user's must be the same file. */
  public static NetworkTagger read(ModelInput in) {
    var name = new Name(in.readString(), in.readString());
    if (in.readInt() != Network.checksum(name.network) && !ModelFormat.isShipped(name.network)) {
      throw new LexicatException(
          in.source() + ": its voter " + name.network + " has changed; train the vote again");
    }
    return new NetworkTagger(name);
  }
}
