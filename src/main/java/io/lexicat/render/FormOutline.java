package io.lexicat.render;

import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;

/** A logical form as indented text, with a node on each line. */
final class FormOutline {
  private FormOutline() {}

  static String of(LogicalForm form) {
    var text = new StringBuilder();
    for (int root = 0; root < form.roots(); root++) {
      append(form, root, "  ", text);
    }
    return text.toString();
  }

  private static void append(LogicalForm form, int number, String indent, StringBuilder text) {
    Node node = form.node(number);
    text.append(node.predicate())
        .append(form.to(number).size() > (number < form.roots() ? 0 : 1) ? " #" + node.id() : "");
    node.attributes()
        .forEach(one -> text.append("  ").append(one.feature()).append('=').append(one.value()));
    text.append('\n');
    for (Link link : form.from(number)) {
      text.append(indent).append(link.relation()).append(": ");
      if (form.isInTree(link)) {
        append(form, link.dependent(), indent + "  ", text);
      } else {
        Node shared = form.node(link.dependent());
        text.append(shared.predicate()).append(" #").append(shared.id()).append('\n');
      }
    }
  }
}
