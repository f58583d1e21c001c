package io.lexicat.tag.policy;

import io.lexicat.tag.structure.Frame;
import io.lexicat.tag.structure.TagStructure;
import java.util.List;

/**
 * The context and confusion classes of Chen et al. (1999, sections 4.1 and 4.2), for a grammar that
 * was extracted from a treebank. There every label on a tree's spine has modifiers of its own, so
 * that few trees have equal {@link FollowSets}, and one kind of error is spread over many pairs of
 * trees. Here only what a tag requires beside its word counts as its context.
 */
final class ContextClasses {

  private record Context(String wordClass, boolean needsWordBefore, boolean needsWordAfter) {}

  private ContextClasses() {}

  static Classes of(List<String> tags, TagStructure structure) {
    return Classes.ofLikelyTags(tags, tag -> context(tag, structure));
  }

  /**
   * Joins the {@code k} most confused pairs of context classes, or of tags that name no context.
   */
  static Classes joinedByConfusion(
      List<String> tags, TagStructure structure, Confusions confusions, int k) {
    Classes contexts =
        structure.knowsArguments() ? of(tags, structure) : Classes.ofLikelyTags(tags, tag -> tag);
    Groups groups = confusions.between(contexts::of).top(k);
    return Classes.ofLikelyTags(tags, tag -> groups.of(contexts.of(tag)));
  }

  private static Context context(String tag, TagStructure structure) {
    Frame frame = structure.frame(tag);
    return new Context(
        structure.wordClass(tag),
        frame.role() == Frame.Role.RIGHT_MODIFIER || !frame.leftArguments().isEmpty(),
        frame.role() == Frame.Role.LEFT_MODIFIER || !frame.rightArguments().isEmpty());
  }
}
