package io.lexicat.reference;

import io.lexicat.text.English;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The abbreviations that hold at some point of a document. */
final class Glossary {
  private static final int MOST = 5000;
  private static final Pattern WORD = Pattern.compile("[^\\s,;]++");

  private final Map<String, String> longForms = new Recent<>(MOST);

  /** A definition in the plural holds for the singular too, and the other way round. */
  void add(Abbreviation defined) {
    String shortForm = defined.shortForm();
    String longForm = defined.longForm();
    int lastWord = longForm.lastIndexOf(' ') + 1;
    String last = longForm.substring(lastWord);
    longForms.put(shortForm, longForm);
    if (shortForm.matches(".*\\p{Lu}s") && Character.isLowerCase(last.charAt(0))) {
      longForms.put(
          shortForm.substring(0, shortForm.length() - 1),
          longForm.substring(0, lastWord) + English.lemmatizer().lemma(last, "NNS"));
    } else if (!last.endsWith("s") && Character.isLowerCase(last.charAt(0))) {
      longForms.putIfAbsent(
          shortForm + "s", longForm.substring(0, lastWord) + English.inflector().plural(last));
    }
  }

  /** The name with each short form written out. */
  String expanded(String name) {
    if (longForms.isEmpty()) {
      return name;
    }
    String whole = longForms.get(name);
    return whole != null
        ? whole
        : WORD.matcher(name)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(longForms.getOrDefault(word.group(), word.group())));
  }
}
