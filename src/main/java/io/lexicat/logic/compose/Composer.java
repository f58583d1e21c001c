package io.lexicat.logic.compose;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Wiring;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.logic.Template;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Composes one sentence's logical form along its derivation. A node's id is its word's position.
 */
final class Composer {
  private static final Set<String> STOPS = Set.of(".", "?", "!");

  private final List<Token> tokens;
  private final List<String> words;
  private final FormBuilder builder = new FormBuilder();
  private final List<Integer> heads = new ArrayList<>();

  /** The variable of each word. */
  private final List<Integer> selves = new ArrayList<>();

  private final int firstWord;
  private int stop = NONE;

  /**
   * The meaning of a phrase.
   *
   * @param variables one for each part of its category
   * @param marks for punctuation, its marks' nodes, which wait for a phrase to absorb them
   * @param conjunction the node of the conjunction that a conjunct has taken
   * @param list whether it is a coordination by a conjunction, to which commas may add conjuncts
   */
  private record Sign(List<Integer> variables, List<Integer> marks, int conjunction, boolean list) {
    Sign(List<Integer> variables) {
      this(variables, List.of(), NONE, false);
    }

    int head() {
      return variables.get(0);
    }
  }

  Composer(List<Token> tokens) {
    this.tokens = tokens;
    this.words = tokens.stream().map(Token::word).toList();
    this.firstWord =
        IntStream.range(0, words.size())
            .filter(i -> words.get(i).codePoints().anyMatch(Character::isLetterOrDigit))
            .findFirst()
            .orElse(NONE);
  }

  Draft compose(Derivation derivation) {
    List<Derivation.Leaf> leaves = derivation.leaves();
    int last = leaves.size() - 1;
    while (last > 0 && Enclosures.closes(leaves.get(last).category())) {
      last--;
    }
    if (firstWord != NONE
        && leaves.get(last).category().isPunctuation()
        && STOPS.contains(words.get(last))) {
      stop = last;
    }
    Deque<Sign> stack = new ArrayDeque<>();
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        stack.push(word(leaf.index()));
      } else if (node instanceof Derivation.Unary step) {
        Category from = step.child().category();
        Sign changed = wire(Wiring.of(from, step.category()), stack.pop(), new Sign(List.of()));
        stack.push(adjoin(changed, from, step.category()));
      } else if (node instanceof Derivation.Binary step) {
        Sign right = stack.pop();
        stack.push(combine(step, stack.pop(), right));
        noteRestriction(step);
      }
    }
    Sign sentence = stack.pop();
    int root = sentence.conjunction != NONE ? sentence.conjunction : sentence.head();
    if (builder.isBound(root)) {
      mood(derivation.category(), builder.node(root)).ifPresent(mood -> builder.give(root, mood));
    }
    heads.add(root);
    LogicalForm bare = builder.finish(heads);
    List<Link> marks = Enclosures.of(leaves, words, positions(bare));
    marks.forEach(
        mark ->
            builder.link(selves.get(mark.head()), mark.relation(), selves.get(mark.dependent())));
    List<Integer> served =
        selves.stream()
            .map(self -> builder.isBound(self) ? Integer.parseInt(builder.node(self).id()) : NONE)
            .toList();
    return new Draft(marks.isEmpty() ? bare : builder.finish(heads), tokens, served, stop);
  }

  /** Commas change the meaning of a relative clause or a participle after a noun phrase. */
  private void noteRestriction(Derivation.Binary step) {
    if (step.headIsLeft()
        && step.category().equals(Categories.NP)
        && step.right().category().isModifier()) {
      int head = step.right().head().index();
      String tag = tokens.get(head).pos();
      if ((tag.startsWith("W") || tag.equals("VBN") || tag.equals("VBG"))
          && builder.isBound(selves.get(head))) {
        builder.give(
            selves.get(head),
            isSetOff(step.right()) ? Attribute.NONRESTRICTIVE : Attribute.RESTRICTIVE);
      }
    }
  }

  private boolean isSetOff(Derivation phrase) {
    int first = phrase.leaves().get(0).index();
    return words.get(first).equals(",") || words.get(first - 1).equals(",");
  }

  /** The position of each node's word. */
  private static List<Integer> positions(LogicalForm form) {
    return IntStream.range(0, form.size())
        .mapToObj(n -> Integer.valueOf(form.node(n).id()))
        .toList();
  }

  private Optional<Attribute> mood(Category sentence, Node root) {
    if (stop == NONE) {
      boolean clause = sentence instanceof Atom atom && atom.is("S");
      return clause || root.isTensed() ? Optional.of(Attribute.BARE) : Optional.empty();
    }
    return Optional.of(
        switch (words.get(stop)) {
          case "?" -> Attribute.INTERROGATIVE;
          case "!" -> Attribute.EXCLAMATIVE;
          default ->
              sentence.equals(Categories.verbPhrase("b"))
                  ? Attribute.IMPERATIVE
                  : Attribute.DECLARATIVE;
        });
  }

  private Sign word(int index) {
    Token token = tokens.get(index);
    Category category = token.category();
    Node node = Predications.of(Integer.toString(index), token, index == firstWord);
    boolean empty = index == stop || FunctionWord.includes(node.predicate(), token.pos(), category);
    int self = empty ? builder.newVariable() : builder.add(node);
    selves.add(self);
    if (category.isPunctuation()) {
      boolean waits = !empty && !Enclosures.opens(category) && !Enclosures.closes(category);
      return new Sign(List.of(self), waits ? List.of(self) : List.of(), NONE, false);
    }
    Template template =
        empty ? Template.ofFunctionWord(category) : Template.of(node.predicate(), category);
    Map<Integer, Integer> names = new HashMap<>(Map.of(0, self));
    IntUnaryOperator name = local -> names.computeIfAbsent(local, unused -> builder.newVariable());
    template
        .slots()
        .forEach(slot -> builder.link(self, slot.relation(), name.applyAsInt(slot.variable())));
    template
        .adjunction()
        .ifPresent(slot -> builder.link(name.applyAsInt(slot.variable()), slot.relation(), self));
    return new Sign(template.variables().stream().map(name::applyAsInt).toList());
  }

  private Sign combine(Derivation.Binary step, Sign left, Sign right) {
    var rule = new Combination(step.rule(), step.category(), step.headIsLeft());
    Category first = step.left().category();
    Category second = step.right().category();
    if (step.rule() == Rule.FRAGMENT) {
      heads.add(right.head());
      return absorb(left, right);
    }
    return switch (step.rule()) {
      case LEFT_PUNCTUATION -> absorb(right, left);
      case RIGHT_PUNCTUATION ->
          first.isPunctuation()
              ? new Sign(
                  left.variables,
                  Stream.concat(left.marks.stream(), right.marks.stream()).toList(),
                  NONE,
                  false)
              : absorb(left, right);
      case CONJUNCTION, UNLIKE_CONJUNCTION ->
          conjunct(wire(Wiring.of(rule, first, second), left, right), left, right);
      case COORDINATION ->
          coordinate(
              wire(Wiring.of(rule, first, second), left, right), left, right, step.category());
      case COMMA_TYPE_CHANGING, UNKNOWN -> {
        Sign changed = wire(Wiring.of(rule, first, second), left, right);
        Sign marked = absorb(changed, step.headIsLeft() ? right : left);
        Category from = step.headIsLeft() ? first : second;
        yield from.isModifier() ? marked : adjoin(marked, from, step.category());
      }
      default -> wire(Wiring.of(rule, first, second), left, right);
    };
  }

  private Sign wire(Wiring wiring, Sign left, Sign right) {
    int[] names = IntStream.generate(builder::newVariable).limit(wiring.variables()).toArray();
    for (int part = 0; part < left.variables.size(); part++) {
      builder.unify(names[wiring.left(part)], left.variables.get(part));
    }
    for (int part = 0; part < right.variables.size(); part++) {
      builder.unify(names[wiring.right(part)], right.variables.get(part));
    }
    return new Sign(
        IntStream.range(0, wiring.resultParts())
            .mapToObj(part -> names[wiring.result(part)])
            .toList());
  }

  /** A phrase that type changing has made a modifier modifies its category's result. */
  private Sign adjoin(Sign changed, Category from, Category to) {
    Template.ofChange(from, to)
        .ifPresent(relation -> builder.link(changed.variables.get(1), relation, changed.head()));
    return changed;
  }

  private Sign absorb(Sign phrase, Sign punctuation) {
    int head = phrase.conjunction != NONE ? phrase.conjunction : phrase.head();
    punctuation.marks.forEach(mark -> builder.link(head, Relation.PUNCT, mark));
    return phrase;
  }

  private Sign conjunct(Sign wired, Sign conjunction, Sign phrase) {
    int node = builder.isBound(conjunction.head()) ? conjunction.head() : NONE;
    List<Integer> others = conjunction.marks.stream().filter(mark -> mark != node).toList();
    Sign conjunct = new Sign(wired.variables, List.of(), node, phrase.list);
    if (node != NONE) {
      builder.link(node, Relation.NEXT, phrase.head());
    }
    return absorb(conjunct, new Sign(List.of(), others, NONE, false));
  }

  private Sign coordinate(Sign wired, Sign left, Sign right, Category category) {
    int head;
    if (right.conjunction != NONE) {
      head = right.conjunction;
      builder.link(head, Relation.FIRST, left.head());
    } else if (right.list) {
      // In "a, b and c" the conjunction heads the whole list, which begins at a.
      head = right.head();
      builder
          .unlink(link -> link.relation() == Relation.FIRST && builder.same(link.head(), head))
          .forEach(first -> builder.link(left.head(), Relation.ALSO, first.dependent()));
      builder.link(head, Relation.FIRST, left.head());
    } else {
      head = left.head();
      builder.link(
          head, category.equals(Categories.NP) ? Relation.APPOS : Relation.ALSO, right.head());
    }
    // Adjuncts that are coordinated modify as one.
    builder
        .unlink(
            link ->
                link.relation().isAdjunct()
                    && (builder.same(link.dependent(), left.head())
                        || builder.same(link.dependent(), right.head())))
        .stream()
        .findFirst()
        .ifPresent(link -> builder.link(link.head(), link.relation(), head));
    builder.unify(head, wired.head());
    return new Sign(wired.variables, List.of(), NONE, right.conjunction != NONE || right.list);
  }
}
