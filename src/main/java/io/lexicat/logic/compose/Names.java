package io.lexicat.logic.compose;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.FormEditor;
import io.lexicat.logic.Link;
import io.lexicat.logic.Relation;
import io.lexicat.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Makes one node of the words of a name, with any numbers in it, so that they keep their order. */
final class Names {
  private final Draft draft;
  private final FormEditor form;
  private final List<Integer> served;

  private Names(Draft draft) {
    this.draft = draft;
    this.form = new FormEditor(draft.form());
    this.served = new ArrayList<>(draft.served());
  }

  static Draft joined(Draft draft) {
    var names = new Names(draft);
    int[] nodes = draft.nodes();
    // The nodes so far of a run of such words.
    Deque<Integer> run = new ArrayDeque<>();
    for (int at = 0; at < nodes.length; at++) {
      Token token = draft.tokens().get(at);
      if (nodes[at] == NONE || !(token.isName() || isNumber(token))) {
        run.clear();
        continue;
      }
      int node = nodes[at];
      for (int joined;
          !run.isEmpty() && (joined = names.join(run.element(), node)) != NONE;
          run.pop()) {
        node = joined;
      }
      run.push(node);
    }
    return new Draft(names.form.finish(), draft.tokens(), names.served, draft.stop());
  }

  private static boolean isNumber(Token token) {
    return token.pos().equals("CD") && Character.isDigit(token.word().codePointAt(0));
  }

  /** Returns the node that is left of two neighbours, or NONE if they stay apart. */
  private int join(int left, int right) {
    boolean intoRight =
        modifies(left, right)
            || (isPart(left)
                && !isNumber(draft.token(left))
                && head(right) == head(left)
                && draft.form().to(right, Relation.MOD::equals).isPresent());
    // A number before a plural counts it.
    boolean counted = isNumber(draft.token(left)) && form.node(right).has(Attribute.PLURAL);
    boolean named =
        Stream.of(left, right)
            .anyMatch(n -> form.node(n).predicate().codePoints().anyMatch(Character::isLetter));
    if (!named || counted || !(intoRight || modifies(right, left))) {
      return NONE;
    }
    int kept = intoRight ? right : left;
    int gone = intoRight ? left : right;
    form.rename(
        kept, spelled(left) + " " + (intoRight ? form.node(right).predicate() : spelled(right)));
    if (!intoRight && form.node(kept).has(Attribute.PLURAL)) {
      form.set(kept, Attribute.SINGULAR);
    }
    form.remove(gone);
    served.replaceAll(at -> at == draft.position(gone) ? draft.position(kept) : at);
    return kept;
  }

  /** Only a name's last word can inflect. */
  private String spelled(int node) {
    String name = form.node(node).predicate();
    return form.node(node).has(Attribute.PLURAL)
        ? name.substring(0, name.lastIndexOf(' ') + 1) + Spelling.unbroken(draft.token(node).word())
        : name;
  }

  private boolean modifies(int node, int head) {
    return isPart(node) && head(node) == head;
  }

  /** Whether it is a modifier and nothing more. */
  private boolean isPart(int node) {
    List<Link> links = draft.form().to(node);
    return links.size() == 1
        && links.get(0).relation() == Relation.MOD
        && form.from(node).isEmpty();
  }

  private int head(int node) {
    return draft.form().parent(node).map(Link::head).orElse(NONE);
  }
}
