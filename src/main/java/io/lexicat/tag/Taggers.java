package io.lexicat.tag;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.ModelFormat;
import io.lexicat.learn.ModelInput;
import io.lexicat.tag.crf.CrfTagger;
import io.lexicat.tag.hmm.HmmTagger;
import io.lexicat.tag.maxent.MaxentTagger;
import io.lexicat.tag.tbl.TblTagger;
import io.lexicat.tag.vote.Vote;
import java.nio.file.Path;
import java.util.List;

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

  private static final ModelFormat<TaggerModel> FORMAT =
      new ModelFormat<>("tagger", 1, (in, version) -> read(in));

  private Taggers() {}

  /**
   * Returns the tagger with a shipped name ({@code pos}, {@code en}) or at a path. It is loaded
   * once for the JVM.
   */
  public static TaggerModel load(String nameOrPath) {
    return FORMAT.load(nameOrPath);
  }

  /** Loads a tagger, and refuses it unless its tags are of the given formalism. */
  public static TaggerModel load(String nameOrPath, String formalism) {
    TaggerModel model = load(nameOrPath);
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

  /** The checksum of a tagger's file. */
  public static int checksum(String nameOrPath) {
    return FORMAT.checksumOf(nameOrPath);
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
    String method = in.readString();
    return switch (method) {
      case MaxentTagger.METHOD -> MaxentTagger.read(in);
      case HmmTagger.METHOD -> HmmTagger.read(in);
      case CrfTagger.METHOD -> CrfTagger.read(in);
      case TblTagger.METHOD -> TblTagger.read(in);
      case Vote.METHOD -> Vote.read(in, Taggers::read);
      default -> throw in.damaged("it names an unknown tagging method");
    };
  }
}
