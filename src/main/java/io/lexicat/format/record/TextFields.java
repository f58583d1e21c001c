package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields or columns that hold a document's text and its name, and those to keep in the output.
 *
 * @param idStated whether the user named the second, which must then exist
 */
public record TextFields(String text, String id, boolean idStated, List<String> kept)
    implements Serializable {
  public static final TextFields USUAL = of(null, null, List.of());

  /** Takes the values of {@code --text-field}, {@code --id-field} and {@code --keep-field}. */
  public static TextFields of(@Nullable String text, @Nullable String id, List<String> kept) {
    return new TextFields(
        text == null ? "text" : text, id == null ? "id" : id, id != null, List.copyOf(kept));
  }

  /**
   * The place of a name among some, in its own case or else in any; or -1. Bars separate
   * alternatives.
   */
  public static int find(String wanted, List<String> names) {
    if (wanted.contains("|") && !names.contains(wanted)) {
      return Stream.of(wanted.split("\\|", -1))
          .mapToInt(one -> find(one, names))
          .filter(at -> at >= 0)
          .findFirst()
          .orElse(-1);
    }
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()))
            .findFirst()
            .orElse(-1);
  }

  /** Takes the names of all of a record's fields, and the values that it has for them. */
  TextRecord record(int number, long end, List<String> names, Map<String, String> values) {
    List<String> given = List.copyOf(values.keySet());
    UnaryOperator<String> value =
        name -> find(name, given) < 0 ? "" : values.getOrDefault(given.get(find(name, given)), "");
    Map<String, String> others = new LinkedHashMap<>();
    kept.forEach(name -> others.put(name, value.apply(name)));
    Optional<String> name = Optional.of(value.apply(id)).filter(one -> !one.isBlank());
    return new TextRecord(number, end, names, name, value.apply(text), others, Optional.empty());
  }

  /** A field that the user named, other than the text's, and that is not among these. */
  Optional<String> lacking(List<String> found) {
    return Stream.concat(Stream.of(id).filter(any -> idStated), kept.stream())
        .filter(name -> find(name, found) < 0)
        .findFirst();
  }

  public void requireNamed(String place, List<String> found) {
    Optional<String> name = lacking(found);
    if (name.isPresent()) {
      String remedy =
          kept.contains(name.get()) ? "field with --keep-field" : "id's field with --id-field";
      throw missing(place, "no field \"" + name.get() + "\"", remedy, found);
    }
  }

  public LexicatException noText(String place, List<String> found) {
    return find(text, found) < 0
        ? missing(place, "no string \"" + text + "\"", "text's field with --text-field", found)
        : new LexicatException(
            "%s: the value of \"%s\" is no string; give each document its text, or an empty string"
                .formatted(place, text));
  }

  private static LexicatException missing(
      String place, String problem, String remedy, List<String> found) {
    return new LexicatException(
        "%s: there is %s among the fields %s; name the %s"
            .formatted(
                place, problem, found.stream().limit(30).map(Fields::quote).toList(), remedy));
  }
}
