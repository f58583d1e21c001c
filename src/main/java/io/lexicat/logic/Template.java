package io.lexicat.logic;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.dependency.Wiring;
import io.lexicat.text.English;
import io.lexicat.text.Pronouns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What a word means under a category (Espinosa, White and Mehay 2008, section 2.2). It follows from
 * the category's shape, so one that was never seen has a meaning too. The composer and the realizer
 * share it.
 *
 * @param variables a variable for each {@linkplain Wiring part} of the category; 0 is the word's
 *     node, or for a function word the node that it passes on
 * @param slots the word's arguments
 * @param adjunction what the word is an adjunct of, if it is one
 */
public record Template(List<Integer> variables, List<Slot> slots, Optional<Slot> adjunction) {
  /**
   * A relation between the word's node and another.
   *
   * @param variable the other node
   * @param category the argument of the word's category that supplies it
   */
  public record Slot(Relation relation, int variable, Category category) {}

  /** An argument of the category, with the place at which its parts begin. */
  private record Argument(Functor functor, int part) {
    boolean isNounPhrase() {
      return functor.argument() instanceof Atom atom && atom.is("NP");
    }
  }

  /** The template of a word that has a node. */
  public static Template of(String lemma, Category category) {
    int[] variables = Wiring.ofWord(lemma, category, English.LANGUAGE);
    List<Argument> arguments = arguments(category);
    Optional<Slot> adjunction =
        takeModified(arguments)
            .map(
                modified -> {
                  boolean pronoun = Pronouns.isPersonal(lemma) && category.arity() == 1;
                  Relation determines = pronoun ? Relation.GEN_OWN : Relation.DET;
                  return slot(
                      modified.functor.isModifier() ? Relation.MOD : determines,
                      modified,
                      variables);
                });
    List<Slot> slots = new ArrayList<>();
    int number = 1;
    Optional<Argument> subject =
        adjunction.isEmpty() ? subject(category, arguments) : Optional.empty();
    if (subject.isPresent()) {
      arguments.remove(subject.get());
      boolean passive = category.target().feature().equals("pss");
      slots.add(slot(Relation.argument(passive ? number++ : 0), subject.get(), variables));
    }
    // The direct object is the innermost noun phrase. Other complements count in the order of
    // words.
    List<Argument> ranked =
        new ArrayList<>(arguments.stream().filter(Argument::isNounPhrase).toList());
    Collections.reverse(ranked);
    arguments.stream().filter(argument -> !argument.isNounPhrase()).forEach(ranked::add);
    for (Argument argument : ranked) {
      boolean holdsWord =
          Arrays.stream(
                  variables,
                  argument.part,
                  argument.part + Wiring.parts(argument.functor.argument()))
              .anyMatch(variable -> variable == 0);
      slots.add(slot(holdsWord ? Relation.BODY : Relation.argument(number++), argument, variables));
    }
    return new Template(Arrays.stream(variables).boxed().toList(), List.copyOf(slots), adjunction);
  }

  /** The template of a function word, which stands for its innermost complement. */
  public static Template ofFunctionWord(Category category) {
    int[] variables = Wiring.ofWord("", category, English.LANGUAGE);
    List<Argument> arguments = arguments(category);
    Optional<Argument> modified = takeModified(arguments);
    subject(category, arguments).filter(s -> arguments.size() > 1).ifPresent(arguments::remove);
    int passed = arguments.isEmpty() ? 0 : variables[arguments.get(arguments.size() - 1).part];
    Arrays.setAll(variables, part -> variables[part] == passed ? 0 : variables[part]);
    return new Template(
        Arrays.stream(variables).boxed().toList(),
        List.of(),
        modified.map(
            m -> slot(m.functor.isModifier() ? Relation.GEN_REL : Relation.GEN_OWN, m, variables)));
  }

  /** How a phrase is an adjunct once a rule has changed its category to this one, if it is one. */
  public static Optional<Relation> ofChange(Category from, Category to) {
    if (!(to instanceof Functor functor) || !functor.isModifier()) {
      return Optional.empty();
    }
    boolean nominal =
        functor.argument().equals(Categories.NP) || functor.argument().equals(Categories.N);
    boolean relative = nominal && from.target().is("S");
    return Optional.of(relative ? Relation.GEN_REL : Relation.MOD);
  }

  /** The arguments from the outermost, up to one whose head the category passes on. */
  private static List<Argument> arguments(Category category) {
    List<Argument> arguments = new ArrayList<>();
    Category rest = category;
    while (rest instanceof Functor functor) {
      arguments.add(new Argument(functor, arguments.size() + 1 + Wiring.parts(functor.result())));
      rest = functor.passesHeadOn() ? Categories.S : functor.result();
    }
    return arguments;
  }

  private static Optional<Argument> takeModified(List<Argument> arguments) {
    int last = arguments.size() - 1;
    return last >= 0 && arguments.get(last).functor.passesHeadOn()
        ? Optional.of(arguments.remove(last))
        : Optional.empty();
  }

  /** The noun phrase on a verb's left, or the first on its right if it is inverted. */
  private static Optional<Argument> subject(Category category, List<Argument> arguments) {
    String feature = category.target().feature();
    boolean inverts = feature.equals("q") || feature.equals("inv") || feature.equals("dcl");
    return arguments.stream()
        .filter(a -> category.target().is("S") && a.isNounPhrase() && !a.functor.isForward())
        .findFirst()
        .or(() -> arguments.stream().filter(a -> inverts && a.isNounPhrase()).findFirst());
  }

  private static Slot slot(Relation relation, Argument argument, int[] variables) {
    return new Slot(relation, variables[argument.part], argument.functor.argument());
  }
}
