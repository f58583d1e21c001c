package io.lexicat.tag.structure;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** CCG categories as feature structures, and as frames. */
final class CcgStructure implements TagStructure {
  private enum Feature {
    CLASS,
    RESULT,
    FORM,
    KIND,
    MODIFIED,
    MODIFIED_FORM,
    DIRECTION,
    SUBJECT,
    EXPLETIVE,
    LEFT,
    RIGHT,
    ARITY,
    FIRST,
    FORMS,
    PREPOSITIONAL,
    CLAUSAL,
    GAP,
    RAISED
  }

  @Override
  public List<String> featureNames() {
    return Arrays.stream(Feature.values())
        .map(f -> f.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  @Override
  public List<String> features(String tag) {
    Shape shape = Shape.of(tag);
    return Arrays.stream(Feature.values()).map(shape::value).toList();
  }

  /**
   * A phrase counts as its target, and a noun as a noun phrase, since unary rules and composition
   * blur anything finer. A verb's subject is no argument: it is often shared, or missing.
   */
  @Override
  public Frame frame(String tag) {
    Shape shape = Shape.of(tag);
    var site = new Frame.Step(symbol(shape.core()), false);
    List<Frame.Step> left = new ArrayList<>();
    List<Frame.Step> right = new ArrayList<>();
    for (Functor taker : shape.takers()) {
      (taker.isForward() ? right : left).add(new Frame.Step(symbol(taker.argument()), true));
    }
    Frame.Role role = Frame.Role.HEAD;
    if (shape.core() instanceof Functor modifier && modifier.passesHeadOn()) {
      role = modifier.isForward() ? Frame.Role.LEFT_MODIFIER : Frame.Role.RIGHT_MODIFIER;
    } else {
      left.add(site);
      right.add(site);
    }
    return new Frame(role, site.symbol(), left, right);
  }

  private static String symbol(Category category) {
    return category.target().is("N") ? "NP" : category.target().base();
  }

  @Override
  public boolean knowsArguments() {
    return true;
  }

  /** A category's head, its arguments together, and the argument that it takes first. */
  @Override
  public List<String> parts(String tag) {
    Category head = Category.parse(tag);
    List<String> arguments = new ArrayList<>();
    while (head instanceof Functor functor && !head.isModifier() && !head.isVerbPhrase()) {
      arguments.add(functor.slash() + " " + functor.argument());
      head = functor.result();
    }
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    return List.of("head " + head, "frame " + head.isVerbPhrase() + arguments, "first " + first);
  }

  /**
   * A category taken apart.
   *
   * @param core the atom, verb phrase, modifier or determiner that is left without the arguments
   * @param takers the category as it is before it takes each argument
   */
  private record Shape(Category core, List<Functor> takers) {
    static Shape of(String tag) {
      Category core = Category.parse(tag);
      List<Functor> takers = new ArrayList<>();
      while (core instanceof Functor functor && !functor.passesHeadOn() && !core.isVerbPhrase()) {
        takers.add(functor);
        core = functor.result();
      }
      return new Shape(core, takers);
    }

    String value(Feature feature) {
      Optional<Functor> modifier = inner().filter(Functor::passesHeadOn);
      Optional<Category> subject = inner().filter(Functor::isVerbPhrase).map(Functor::argument);
      return switch (feature) {
        case CLASS -> core.isPunctuation() ? "mark" : "word";
        case RESULT -> modifier.isPresent() ? "" : core.target().base();
        case FORM -> modifier.isPresent() ? "" : core.target().feature();
        case KIND -> modifier.map(m -> m.isDeterminer() ? "determiner" : "modifier").orElse("head");
        case MODIFIED -> modifier.map(m -> plain(m.argument())).orElse("");
        case MODIFIED_FORM -> modifier.map(m -> m.target().feature()).orElse("");
        case DIRECTION -> modifier.map(m -> m.slash().name()).orElse("");
        case SUBJECT -> String.valueOf(subject.isPresent());
        case EXPLETIVE -> subject.map(s -> s.target().feature()).orElse("");
        case LEFT -> arguments(t -> !t.isForward(), Shape::plain);
        case RIGHT -> arguments(Functor::isForward, Shape::plain);
        case ARITY -> String.valueOf(takers.size());
        case FIRST -> takers.isEmpty() ? "" : takers.get(0).slash().name();
        case FORMS ->
            arguments(t -> !t.argument().target().feature().isEmpty(), a -> a.target().feature());
        case PREPOSITIONAL -> arguments(t -> t.argument().target().is("PP"), Shape::plain);
        case CLAUSAL -> arguments(t -> t.argument().target().is("S"), Shape::plain);
        case GAP ->
            arguments(t -> t.argument() instanceof Functor f && f.isForward(), Category::toString);
        case RAISED -> String.valueOf(takers.stream().anyMatch(Functor::isRaised));
      };
    }

    private Optional<Functor> inner() {
      return core instanceof Functor functor ? Optional.of(functor) : Optional.empty();
    }

    private String arguments(Predicate<Functor> test, Function<Category, String> spelling) {
      return takers.stream()
          .filter(test)
          .map(Functor::argument)
          .map(spelling)
          .collect(Collectors.joining(" "));
    }

    private static String plain(Category category) {
      return category.toString().replaceAll("\\[[^]]*]", "");
    }
  }
}
