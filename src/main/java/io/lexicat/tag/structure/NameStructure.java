package io.lexicat.tag.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Tags of which only the spelling is known. Its fields are their features, which suits the lexical
 * types of HPSG grammars: {@code v_np-pp_to_le} is a verb, its complements and a note.
 */
final class NameStructure implements TagStructure {
  private static final List<String> FEATURES =
      List.of("class", "second", "third", "fourth", "rest");

  /** The classes of the English Resource Grammar that are not heads. */
  private static final Set<String> BEFORE_HEAD = Set.of("d", "aj", "av");

  private static final Set<String> AFTER_HEAD = Set.of("p", "pp", "pt");

  @Override
  public List<String> featureNames() {
    return FEATURES;
  }

  @Override
  public List<String> features(String tag) {
    String separator = tag.endsWith("_le") ? "_" : "[-_]";
    List<String> fields = new ArrayList<>(List.of(tag.split(separator, FEATURES.size())));
    fields.addAll(Collections.nCopies(FEATURES.size() - fields.size(), ""));
    return fields;
  }

  @Override
  public Frame frame(String tag) {
    String wordClass = tag.endsWith("_le") ? wordClass(tag) : "";
    return Frame.bare(
        BEFORE_HEAD.contains(wordClass)
            ? Frame.Role.LEFT_MODIFIER
            : AFTER_HEAD.contains(wordClass) ? Frame.Role.RIGHT_MODIFIER : Frame.Role.HEAD);
  }

  @Override
  public boolean knowsArguments() {
    return false;
  }

  @Override
  public List<String> parts(String tag) {
    List<String> fields = features(tag);
    return List.of("class " + fields.get(0), "kind " + fields.subList(0, 2));
  }
}
