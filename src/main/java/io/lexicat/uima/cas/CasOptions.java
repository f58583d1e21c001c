package io.lexicat.uima.cas;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a stage reads from a CAS beside its layers, and what it leaves there.
 *
 * @param constituents whether to add the best parse as DKPro's constituents
 * @param ownTree whether to add the derivation's heads as a tree of basic dependencies
 * @param markedTypes the types whose annotations the stage gets as marked spans
 */
public record CasOptions(
    Set<StoredLayer> layers, boolean constituents, boolean ownTree, List<String> markedTypes) {
  public static final CasOptions USUAL = of(null, true, null);

  /**
   * Takes a parameter's or an option's values, which are null if none was given.
   *
   * @param trees whether to add both of DKPro's trees
   */
  public static CasOptions of(
      @Nullable List<String> layers, boolean trees, @Nullable List<String> markedTypes) {
    return new CasOptions(
        layers == null ? EnumSet.allOf(StoredLayer.class) : StoredLayer.named(layers),
        trees,
        trees,
        markedTypes == null ? List.of() : markedTypes);
  }

  public CasOptions withTrees(boolean ofConstituents, boolean ofDependencies) {
    return new CasOptions(layers, ofConstituents, ofDependencies, markedTypes);
  }

  public boolean keeps(StoredLayer layer) {
    return layers.contains(layer);
  }
}
