package io.lexicat.realize.hypertag;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.tag.TagChoices;

/** The POS tags and the hypertags, which are CCG categories, that a node's word may have. */
public record NodeTags(TagChoices pos, TagChoices categories) {
  /** The tags of a mark, which follow from its relation. */
  static NodeTags ofMark(LogicalForm form, int node) {
    Relation relation = form.to(node, Relation::isMark).orElseThrow().relation();
    boolean bracket = "()[]{}<>".contains(form.node(node).predicate());
    return switch (relation) {
      case OPEN -> certain(bracket ? "-LRB-" : "``", Categories.LRB);
      case CLOSE -> certain(bracket ? "-RRB-" : "''", Categories.RRB);
      default -> certain(":", Categories.COLON);
    };
  }

  private static NodeTags certain(String pos, Category category) {
    return new NodeTags(TagChoices.certain(pos), TagChoices.certain(category.toString()));
  }
}
