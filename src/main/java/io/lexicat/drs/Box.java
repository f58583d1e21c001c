package io.lexicat.drs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Discourse Representation Structure (Kamp and Reyle 1993). It does not change once it is
 * composed.
 */
public final class Box {
  public static final Box EMPTY = new Box(null);

  private final @Nullable Box outer;
  private final Set<Term> referents = new LinkedHashSet<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Described> described = new ArrayList<>();

  /** How a sentence points to something. */
  public enum Given {
    /** <i>The hen</i>. */
    SINGULAR,
    /** <i>The hens</i>, which are all of them. */
    PLURAL,
    /**
     * The subject of <i>a hen is not laying</i>, which is in the scene that the writer describes.
     */
    IN_VIEW,
    /** The event of <i>before the hen laid</i>. */
    EVENT
  }

  /** The first referent of the description is what it describes. */
  public record Described(Box description, Given given) {}

  /** Takes the nearest box whose referents it can see. */
  Box(@Nullable Box outer) {
    this.outer = outer;
  }

  /** One box of those of a text's sentences. */
  public static Box merged(List<Box> boxes) {
    var all = new Box(null);
    boxes.forEach(all::addAll);
    return all;
  }

  /** The box that says that this one is false. */
  public Box denied() {
    var denial = new Box(null);
    denial.negated().addAll(this);
    return denial;
  }

  public List<Term> referents() {
    return List.copyOf(referents);
  }

  public List<Condition> conditions() {
    return Collections.unmodifiableList(conditions);
  }

  /** What a sentence points to, without the things that depend on a quantifier. */
  public List<Described> described() {
    return List.copyOf(described);
  }

  /** A description takes in those of the things that it mentions. */
  void describe(Box description, Given given) {
    Box closed = merged(List.of(description));
    described.stream()
        .map(Described::description)
        .filter(one -> description.free().contains(one.referents().get(0)))
        .forEach(closed::addAll);
    if (closed.free().isEmpty()) {
      described.add(new Described(closed, given));
    }
  }

  /**
   * Notes the description of a clause's last event, and gives its constant. There is none if the
   * clause depends on a quantifier.
   */
  Optional<Term> describeEvent(Box clause) {
    Optional<Term> event =
        clause.conditions.stream()
            .flatMap(
                one ->
                    one instanceof Condition.Atom atom && atom.symbol().kind() == Symbol.Kind.VERB
                        ? Stream.of(atom.arguments().get(0))
                        : Stream.empty())
            .reduce((first, second) -> second);
    int before = described.size();
    if (event.isPresent()) {
      var description = new Box(null);
      description.declare(event.get());
      description.addAll(clause);
      describe(description, Given.EVENT);
    }
    return described.stream().skip(before).findFirst().map(one -> one.description().constant());
  }

  /** A name for what it describes, which does not depend on the names of its variables. */
  Term constant() {
    String said =
        atoms()
            .map(
                atom ->
                    atom.name()
                        + atom.arguments().stream()
                            .map(term -> term.variable() ? "" : term.name())
                            .toList())
            .sorted()
            .collect(Collectors.joining());
    return Term.constant("the " + Integer.toHexString(said.hashCode()));
  }

  /** Its conditions from a position on, as the description of a term. */
  Box since(int position, Term term) {
    var description = new Box(null);
    description.declare(term);
    conditions.subList(position, conditions.size()).forEach(description::add);
    description.free().forEach(description::declare);
    return description;
  }

  void declare(Term referent) {
    referents.add(referent);
  }

  void add(Condition condition) {
    if (!conditions.contains(condition)) {
      conditions.add(condition);
    }
  }

  void addAll(Box other) {
    referents.addAll(other.referents);
    other.conditions.forEach(this::add);
  }

  Box negated() {
    var inner = new Box(this);
    add(new Condition.Not(inner));
    return inner;
  }

  boolean sees(Term term) {
    return !term.variable() || referents.contains(term) || (outer != null && outer.sees(term));
  }

  /** Its atoms, at any depth. */
  public Stream<Condition.Atom> atoms() {
    return conditions.stream()
        .flatMap(
            one ->
                one instanceof Condition.Atom atom
                    ? Stream.of(atom)
                    : one.boxes().stream().flatMap(Box::atoms));
  }

  /** The variables that it uses and does not declare. */
  public Set<Term> free() {
    Set<Term> free = new LinkedHashSet<>();
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Atom atom) {
        free.addAll(atom.allArguments());
      } else if (condition instanceof Condition.Equal equal) {
        free.addAll(List.of(equal.left(), equal.right()));
      } else if (condition instanceof Condition.Implies implies) {
        free.addAll(implies.antecedent().free());
        implies.consequent().free().stream()
            .filter(term -> !implies.antecedent().referents.contains(term))
            .forEach(free::add);
      } else {
        condition.boxes().forEach(box -> free.addAll(box.free()));
      }
    }
    free.removeIf(term -> !term.variable() || referents.contains(term));
    return free;
  }
}
