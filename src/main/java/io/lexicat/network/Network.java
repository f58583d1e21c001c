package io.lexicat.network;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.text.English;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An encoder with its heads, as {@code lexicat-train} writes them. Immutable and thread-safe.
 * docs/networks.md gives the file's layout.
 */
public final class Network {

  /** The name of the shipped English network. */
  public static final String SHIPPED = "accurate";

  /** The name of the shipped student, which learnt from {@link #SHIPPED}. */
  public static final String FAST = "fast";

  /**
   * From this version a file names its encoder and language. 1 is an English BERT, and 2 an LSTM.
   */
  private static final int NAMED = 3;

  private static final ModelFormat<Network> FORMAT =
      new ModelFormat<>("network", NAMED, Network::new);

  private final String name;
  private final Language language;
  final Encoder encoder;
  private final List<Head> heads = new ArrayList<>();
  private final @Nullable NetworkGrammar grammar;

  private Network(ModelInput in, int version) {
    name = in.source();
    EncoderKind kind =
        version >= NAMED
            ? in.constant(EncoderKind.class, in.readString().toUpperCase(Locale.ROOT))
            : version == 1 ? EncoderKind.BERT : EncoderKind.LSTM;
    language = Language.of(version >= NAMED ? in.readString() : English.CODE);
    encoder =
        kind == EncoderKind.LSTM
            ? new RecurrentEncoder(in)
            : new TransformerEncoder(in, kind, version >= NAMED);
    for (int left = in.readInt(); left > 0; left--) {
      heads.add(Head.read(in, isStudent()));
    }
    grammar = has(HeadNames.SPANS) ? new NetworkGrammar(in, labels(HeadNames.SPANS)) : null;
  }

  /**
   * Returns the network with a shipped name or at a path, ready to run. It is loaded once for the
   * JVM.
   *
   * @throws MissingRuntimeException if ONNX Runtime cannot start
   */
  public static Network load(String nameOrPath) {
    Network network = FORMAT.load(nameOrPath);
    try {
      network.encoder.open();
    } catch (LinkageError absent) {
      throw new MissingRuntimeException(absent);
    }
    return network;
  }

  /** Whether there is a model at the location, and it is a network. */
  public static boolean isAt(String nameOrPath) {
    return FORMAT.isKindOf(nameOrPath);
  }

  /** The checksum of a network's file. */
  public static int checksum(String nameOrPath) {
    return FORMAT.checksumOf(nameOrPath);
  }

  public Language language() {
    return language;
  }

  /** Whether it is a small network that learnt from another. Its scorers are {@link CostModel}s. */
  public boolean isStudent() {
    return encoder instanceof RecurrentEncoder;
  }

  public boolean has(String head) {
    return find(head).isPresent();
  }

  /** The tags of a head, the most frequent first. */
  public List<String> labels(String head) {
    return head(head).labels();
  }

  /** The tags of a head that a word had in training, in any case of its letters. */
  public List<String> seenWith(String head, String word) {
    return head(head).counts().seenWith(word).mapToObj(labels(head)::get).toList();
  }

  /** What the chart needs, or an error if the network learnt from no derivations. */
  public NetworkGrammar grammar() {
    if (grammar == null) {
      throw new LexicatException(name + ": this network cannot parse; train it with --trees");
    }
    return grammar;
  }

  /** Runs the encoder, once for all the heads. */
  public Encoding encode(List<String> words) {
    return new Encoding(this, words, encoder.encode(words));
  }

  /** The same for each of several sentences, which a transformer reads in one call. */
  public List<Encoding> encodeAll(List<List<String>> sentences) {
    List<Matrix> vectors = encoder.encodeAll(sentences);
    return IntStream.range(0, vectors.size())
        .mapToObj(i -> new Encoding(this, sentences.get(i), vectors.get(i)))
        .toList();
  }

  Head head(String head) {
    return find(head)
        .orElseThrow(
            () ->
                new LexicatException(
                    name
                        + ": this network has no head '"
                        + head
                        + "'; its heads are "
                        + String.join(", ", heads.stream().map(Head::name).toList())));
  }

  private Optional<Head> find(String head) {
    for (Head known : heads) {
      if (known.name().equals(head)) {
        return Optional.of(known);
      }
    }
    return Optional.empty();
  }
}
