package io.lexicat.base;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The one declaration of something that a user can set: its names, default, range and help. The
 * command's flag and the descriptor's text are made from it, and a test holds the annotator's
 * parameter to it. Immutable.
 *
 * @param <T> the type of its values
 */
public final class Setting<T> {

  /**
   * The names of a setting.
   *
   * @param parameter of an annotator
   * @param flag of a command. That of a switch which is on by default turns it off.
   * @param label stands for the value in a command's help
   */
  public record Names(String parameter, String flag, String label) {}

  private final Names names;
  private final Class<?> plainType;
  private final Function<Object, T> reader;
  private final T fallback;
  private final boolean modelsOwn;
  private final Consumer<T> check;
  private final String help;

  private Setting(
      Names names,
      Class<?> plainType,
      Function<Object, T> reader,
      T fallback,
      boolean modelsOwn,
      Consumer<T> check,
      String help) {
    this.names = names;
    this.plainType = plainType;
    this.reader = reader;
    this.fallback = fallback;
    this.modelsOwn = modelsOwn;
    this.check = check;
    this.help = help;
  }

  private static <P, T> Setting<T> of(
      Names names, Class<P> plainType, Function<P, T> reader, T fallback, String help) {
    return new Setting<>(
        names,
        plainType,
        plain -> reader.apply(plainType.cast(plain)),
        fallback,
        false,
        value -> {},
        help);
  }

  public static Setting<Boolean> ofSwitch(
      String parameter, String flag, boolean fallback, String help) {
    return of(new Names(parameter, flag, ""), Boolean.class, plain -> plain, fallback, help);
  }

  public static Setting<Integer> ofInteger(Names names, int fallback, String help) {
    return of(names, Integer.class, plain -> plain, fallback, help);
  }

  /** A number from 0 to 1, which messages call {@code noun}. */
  public static Setting<Double> ofRatio(Names names, String noun, double fallback, String help) {
    return of(names, Double.class, plain -> plain, fallback, help)
        .requiring(value -> value >= 0 && value <= 1, noun + " must be from 0 to 1");
  }

  /** A value that {@code reader} makes of the text that its {@code toString} gives. */
  public static <T> Setting<T> ofText(
      Names names, Function<String, T> reader, T fallback, String help) {
    return of(names, String.class, reader, fallback, help);
  }

  /** Several such values. */
  public static <T> Setting<List<T>> ofList(
      Names names, Function<String, T> reader, List<String> fallback, String help) {
    Function<List<String>, List<T>> all = texts -> texts.stream().map(reader).toList();
    return of(names, String[].class, texts -> all.apply(List.of(texts)), all.apply(fallback), help);
  }

  /** The same with a narrower range, which {@code requirement} puts in words. */
  public Setting<T> requiring(Predicate<T> holds, String requirement) {
    Consumer<T> further =
        value -> {
          if (!holds.test(value)) {
            throw new LexicatException(requirement + ", not " + value);
          }
        };
    return new Setting<>(
        names, plainType, reader, fallback, modelsOwn, check.andThen(further), help);
  }

  /** The same, where a model may bring its own default. */
  public Setting<T> orModelsOwn() {
    return new Setting<>(names, plainType, reader, fallback, true, check, help);
  }

  public Names names() {
    return names;
  }

  /** Whole sentences, without the default. */
  public String help() {
    return help;
  }

  /** The type of its values on a command line and in UIMA: a boxed one, a string, or strings. */
  public Class<?> plainType() {
    return plainType;
  }

  /** Its value where neither the user nor a model gives one. */
  public T fallback() {
    return fallback;
  }

  /**
   * The default in its plain type, unless that is the model's own or a list, of which the help
   * tells.
   */
  public Optional<Object> plainDefault() {
    return modelsOwn || fallback instanceof List ? Optional.empty() : Optional.of(plain(fallback));
  }

  /** Reads a value of the plain type, or throws a {@link LexicatException}. */
  T read(Object plain) {
    return reader.apply(plain);
  }

  private Object plain(Object value) {
    if (value instanceof Collection<?> several) {
      return several.stream().map(Object::toString).toArray(String[]::new);
    }
    return plainType == String.class ? value.toString() : value;
  }

  void check(T value) {
    check.accept(value);
  }

  @Override
  public String toString() {
    return names.parameter();
  }
}
