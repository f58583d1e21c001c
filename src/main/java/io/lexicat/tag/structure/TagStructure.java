package io.lexicat.tag.structure;

import io.lexicat.tag.TaggerModel;
import java.util.List;

/** Takes apart the tags of one formalism. Implementations are immutable and thread-safe. */
public interface TagStructure {
  static TagStructure of(String formalism) {
    return switch (formalism) {
      case TaggerModel.CCG -> new CcgStructure();
      case TaggerModel.PROLOG_CCG -> new PrologStructure();
      case TaggerModel.LTAG, TaggerModel.REDUCED_LTAG -> new LtagStructure();
      default -> new NameStructure();
    };
  }

  /** The names of the features. The first is the word's class, which is never neutralized. */
  List<String> featureNames();

  /** The value of each feature. */
  List<String> features(String tag);

  Frame frame(String tag);

  /** Whether frames name arguments, and not just a role. */
  boolean knowsArguments();

  /** What a tag has in common with others, so that frequent tags teach a model about rare ones. */
  List<String> parts(String tag);

  default String wordClass(String tag) {
    return features(tag).get(0);
  }
}
