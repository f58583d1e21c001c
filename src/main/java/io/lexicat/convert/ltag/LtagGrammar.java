package io.lexicat.convert.ltag;

import io.lexicat.tag.TaggerModel;
import java.util.Arrays;
import java.util.Optional;

/** How finely an extracted LTAG tells trees apart. */
public enum LtagGrammar {
  /** The treebank's phrase labels, with traces and co-anchors. */
  FULL,
  /** Eight labels for words and phrases alike, with no traces or co-anchors. */
  REDUCED;

  /** The grammar whose trees a tagger of this formalism gives, if it gives trees. */
  public static Optional<LtagGrammar> of(String formalism) {
    return Arrays.stream(values()).filter(g -> g.formalism().equals(formalism)).findFirst();
  }

  public String formalism() {
    return this == FULL ? TaggerModel.LTAG : TaggerModel.REDUCED_LTAG;
  }
}
