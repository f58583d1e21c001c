package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields or columns that hold a document's text and its name.
 *
 * @param idStated whether the user named the second, which must then exist
 */
public record TextFields(String text, String id, boolean idStated) implements Serializable {
  public static final TextFields USUAL = new TextFields("text", "id", false);

  /** Takes the values of {@code --text-field} and {@code --id-field}. */
  public static TextFields of(@Nullable String text, @Nullable String id) {
    return new TextFields(text == null ? USUAL.text : text, id == null ? USUAL.id : id, id != null);
  }

  /** The place of a name among some, in its own case or else in any; or -1. */
  public static int find(String wanted, List<String> names) {
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()))
            .findFirst()
            .orElse(-1);
  }

  public LexicatException noText(String place, List<String> found) {
    if (find(text, found) >= 0) {
      return new LexicatException(
          place
              + ": the value of \""
              + text
              + "\" is no string; give each document its text, or an empty string");
    }
    return missing(place, "no string \"" + text + "\"", "text's field with --text-field", found);
  }

  public LexicatException noId(String place, List<String> found) {
    return missing(place, "no field \"" + id + "\"", "id's field with --id-field", found);
  }

  private static LexicatException missing(
      String place, String problem, String remedy, List<String> found) {
    return new LexicatException(
        "%s: there is %s among the fields %s; name the %s"
            .formatted(
                place, problem, found.stream().limit(30).map(Fields::quote).toList(), remedy));
  }
}
