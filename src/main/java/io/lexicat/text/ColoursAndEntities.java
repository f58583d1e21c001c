package io.lexicat.text;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What other programs leave in plain text: a terminal's colour codes, and HTML's entities. */
final class ColoursAndEntities {
  /** A control sequence, a link's or a title's, a choice of character set, or an entity. */
  private static final Pattern PATTERN =
      Pattern.compile(
          "\\e\\[[0-?]{0,40}[ -/]{0,2}[@-~]|\\e\\][^\\a\\e\\n]{0,2000}(?:\\a|\\e\\\\)|\\e\\([0-B]"
              + "|&(?:(amp|lt|gt|quot|apos|nbsp|[lr][sd]quo|[mn]dash|hellip)|#(\\d{2,5})|#[xX](\\p{XDigit}{2,4}));");

  private ColoursAndEntities() {}

  /** The text as it was meant to be seen, or nothing if it is so already. */
  static Optional<DerivedText> resolved(String text) {
    if (text.indexOf('\33') < 0 && text.indexOf('&') < 0) {
      return Optional.empty();
    }
    var seen = new DerivedText.Builder();
    int at = 0;
    for (Matcher found = PATTERN.matcher(text); found.find(); at = found.end()) {
      seen.add(text.substring(at, found.start()), at, found.start());
      seen.add(meaning(found), found.start(), found.end());
    }
    seen.add(text.substring(at), at, text.length());
    return at == 0 ? Optional.empty() : Optional.of(seen.build());
  }

  /** The word without colour codes. */
  static String uncoloured(String word) {
    return word.indexOf('\33') < 0
        ? word
        : PATTERN.matcher(word).replaceAll(found -> found.group().startsWith("&") ? "$0" : "");
  }

  /** The text with each character of its colour codes made invisible. */
  static String masked(String text) {
    return text.indexOf('\33') < 0
        ? text
        : PATTERN
            .matcher(text)
            .replaceAll(
                found ->
                    found.group().startsWith("&") ? "$0" : "\u200B".repeat(found.group().length()));
  }

  private static String meaning(MatchResult found) {
    if (found.group(2) != null || found.group(3) != null) {
      int code =
          found.group(2) != null
              ? Integer.parseInt(found.group(2))
              : Integer.parseInt(found.group(3), 16);
      return code > Character.MAX_VALUE || Character.isSurrogate((char) code)
          ? found.group()
          : Character.toString(code);
    }
    return switch (Objects.requireNonNullElse(found.group(1), "")) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      case "nbsp" -> " ";
      case "lsquo" -> "‘";
      case "rsquo" -> "’";
      case "ldquo" -> "“";
      case "rdquo" -> "”";
      case "mdash" -> "—";
      case "ndash" -> "–";
      case "hellip" -> "…";
      default -> "";
    };
  }
}
