package io.lexicat.tag.registry;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.crf.CrfTagger;
import io.lexicat.tag.hmm.HmmTagger;
import io.lexicat.tag.maxent.MaxentTagger;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.tbl.TblTagger;
import io.lexicat.tag.vote.Vote;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Loads taggers, and joins a POS tagger to a supertagger. */
public final class Taggers {
  /** The β at which a POS tagger's choices are passed on to a supertagger. */
  public static final double POS_BETA = 0.05;

  /** The name of the shipped English POS tagger. */
  public static final String SHIPPED_POS = "pos";

  /** The name of the shipped English CCG supertagger. */
  public static final String SHIPPED_CCG = "en";

  /** The name of the shipped English LTAG supertagger. */
  public static final String SHIPPED_LTAG = "ltag";

  /** The name of the shipped tagger of the English Resource Grammar's lexical types. */
  public static final String SHIPPED_ERG = "erg";

  /** The name of the shipped tagger of Jacy's lexical types. */
  public static final String SHIPPED_JACY = "jacy";

  /** Each kind of tagger, by the name with which its model files begin. */
  private static final Map<String, Function<ModelInput, TaggerModel>> METHODS =
      Map.of(
          MaxentTagger.METHOD, MaxentTagger::read,
          HmmTagger.METHOD, HmmTagger::read,
          CrfTagger.METHOD, CrfTagger::read,
          TblTagger.METHOD, TblTagger::read,
          NetworkTagger.METHOD, NetworkTagger::read,
          Vote.METHOD, in -> Vote.read(in, Taggers::read));

  private static final ModelFormat<TaggerModel> FORMAT =
      new ModelFormat<>("tagger", 1, (in, version) -> read(in));

  private Taggers() {}

  /**
   * Returns the tagger with a shipped name ({@code pos}, {@code en}) or at a path, or a {@link
   * NetworkTagger network's head}. It is loaded once for the JVM.
   */
  public static TaggerModel load(String nameOrPath) {
    return NetworkTagger.Name.of(nameOrPath)
        .<TaggerModel>map(NetworkTagger::new)
        .orElseGet(() -> FORMAT.load(nameOrPath));
  }

  /** Loads a tagger, and refuses it unless its tags are of the given formalism. */
  public static TaggerModel load(String nameOrPath, String formalism) {
    boolean posHead = formalism.equals(TaggerModel.POS) && Network.isAt(nameOrPath);
    TaggerModel model = load(posHead ? nameOrPath + "-" + HeadNames.POS : nameOrPath);
    if (!model.formalism().equals(formalism)) {
      throw new LexicatException(
          String.format(
              "%s: this model gives %s tags; give a model of %s tags here",
              nameOrPath, model.formalism(), formalism));
    }
    return model;
  }

  /** Loads a tagger, and refuses one of POS tags. */
  public static TaggerModel loadSupertagger(String nameOrPath) {
    TaggerModel model = load(nameOrPath);
    if (model.formalism().equals(TaggerModel.POS)) {
      throw new LexicatException(
          nameOrPath
              + ": this model gives pos tags; give it to LexicatPosTagger, and a supertagger here");
    }
    return model;
  }

  /** Whether a tagger of this name comes with Lexicat. */
  public static boolean isShipped(String name) {
    return ModelFormat.isShipped(
        NetworkTagger.Name.of(name).map(NetworkTagger.Name::network).orElse(name));
  }

  /** The checksum of a tagger's file. */
  public static int checksum(String nameOrPath) {
    return NetworkTagger.Name.of(nameOrPath)
        .map(name -> name.checksum(Network.checksum(name.network())))
        .orElseGet(() -> FORMAT.checksumOf(nameOrPath));
  }

  /** Writes a tagger's model file, which appears whole or not at all. */
  public static void save(TaggerModel model, Path file) {
    FORMAT.save(file, model::write);
  }

  /** Returns the words with their likely POS tags, ready for a supertagger. */
  public static TaggerInput withPos(Tagger posTagger, List<String> words) {
    return new TaggerInput(words, posTagger.tag(TaggerInput.of(words), POS_BETA));
  }

  private static TaggerModel read(ModelInput in) {
    Function<ModelInput, TaggerModel> reader = METHODS.get(in.readString());
    if (reader == null) {
      throw in.damaged("it names an unknown tagging method");
    }
    return reader.apply(in);
  }
}
