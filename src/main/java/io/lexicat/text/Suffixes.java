package io.lexicat.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Undoes the regular suffixes of English, with their changes of spelling. Words are in lower case.
 */
final class Suffixes {
  /** A consonant, counting the u of qu. */
  private static final String C = "(?:[^aeiou]|qu)";

  /** The start of a word up to its first vowel. */
  private static final String ONSET = "^(?:[^aeiou]{0,3}|s?qu)";

  /** The stems that lost a silent e to -ed, -ing, -er or -est. */
  private static final Pattern LOST_E =
      ending(
          "[cuv]", // danced, argued, moved
          "[^s]s", // closed, sensed
          "[^tz]z", // realized
          "[^ng]g|[ae]ng", // managed, changed
          "[^aeioulrw]l", // handled
          "[^aeiour]r", // centred
          ONSET + "[aeiouy][^aeiouwxy]", // hoped: a short stem would have doubled its consonant
          C + "[aeiou][bdfk]|uad", // described, decided, provoked, persuaded
          "(?:" + C + "|[iu])at", // related, evaluated
          C + "[ou]t", // promoted, computed
          "writ|[sm]pit|com|pil",
          C + "(?:[ai]r|ur)", // compared, required, measured
          C + "[aiu][mn]", // renamed, combined, assumed
          C + "[ay]p|[^aeiou]wip|scop", // escaped, genotyped
          C + "[uy]l|scal"); // scheduled, styled

  /** The stems whose last consonant was doubled. */
  private static final Pattern DOUBLED =
      ending(
          C + "[aeiouy]([bdgkmnprtv])\\1",
          "^upp",
          "[aeiou][^aeious]{1,2}(?<!sp|sw|dw|sm|sh|[ft])ell",
          "(?:dispel|counsel|fuel|duel)l");

  private static final Pattern TAKES_ES = ending("(?:ss|x|zz|tz|ch|sh|[^o]o)es");
  private static final Pattern LATIN_US = ending("[^aeo]uses");
  private static final Pattern LATIN_I = ending("[ou]li");
  private static final Pattern GREEK_SIS = ending("(?:ly|[^p]o|gene|ia|phy|ere|ore)ses");
  private static final Pattern NOT_SUFFIXED = ending("ss", "[^a]us", "sis");

  /** No rule looks further back than this. */
  private static final int REACH = 10;

  private final Set<String> verbs;
  private final Set<String> irregularVerbs;
  private final Set<String> nouns;
  private final Set<String> adjectives;

  Suffixes(WordTable table) {
    verbs = table.words("regular verbs");
    irregularVerbs =
        table.rows("verbs").stream().map(row -> row.get(0)).collect(Collectors.toSet());
    nouns = table.words("regular nouns");
    adjectives = table.words("regular adjectives");
  }

  private static Pattern ending(String... alternatives) {
    return Pattern.compile("(?:" + String.join("|", alternatives) + ")$");
  }

  private static boolean ends(String word, Pattern ending) {
    return ending.matcher(word).find(Math.max(0, word.length() - REACH));
  }

  String ofPlural(String word) {
    if (word.endsWith("ae")) {
      return drop(word, 1);
    }
    if (ends(word, LATIN_I) && !nouns.contains(word)) {
      return drop(word, 1) + "us";
    }
    if (word.endsWith("'s")) {
      return drop(word, 2);
    }
    return listedBeforeS(word, nouns)
        .orElseGet(
            () -> {
              if (ends(word, GREEK_SIS)) {
                return drop(word, 2) + "is";
              }
              return ends(word, LATIN_US) ? drop(word, 2) : withoutS(word);
            });
  }

  String ofThirdPerson(String word) {
    return listedBeforeS(word, verbs).orElseGet(() -> withoutS(word));
  }

  private static Optional<String> listedBeforeS(String word, Set<String> listed) {
    if (!word.endsWith("s") || listed.contains(word)) {
      return Optional.of(word);
    }
    List<String> stems =
        word.endsWith("es")
            ? List.of(drop(word, 1), drop(word, 2), undoubled(drop(word, 2)))
            : List.of(drop(word, 1));
    return stems.stream().filter(listed::contains).findFirst();
  }

  private static String withoutS(String word) {
    if (word.length() < 2 || ends(word, NOT_SUFFIXED)) {
      return word;
    }
    if (word.endsWith("ies") && word.length() > 4) {
      return drop(word, 3) + "y";
    }
    return drop(word, ends(word, TAKES_ES) ? 2 : 1);
  }

  String ofPast(String word) {
    return word.endsWith("'d") ? drop(word, 2) : without("ed", word, verbs);
  }

  String ofParticiple(String word) {
    if (word.endsWith("in'") || word.endsWith("in")) {
      return ofParticiple(word.substring(0, word.lastIndexOf('n')) + "ng");
    }
    if (word.endsWith("ying") && verbs.contains(drop(word, 4) + "ie")) {
      return drop(word, 4) + "ie";
    }
    boolean bare =
        word.endsWith("ing")
            && irregularVerbs.contains(drop(word, 3))
            && !irregularVerbs.contains(drop(word, 3) + "e");
    return bare ? drop(word, 3) : without("ing", word, verbs);
  }

  String ofDegree(String word) {
    return without(word.endsWith("est") ? "est" : "er", word, adjectives);
  }

  /** Removes a suffix that starts with a vowel. */
  private static String without(String suffix, String word, Set<String> listed) {
    if (!word.endsWith(suffix) || word.length() < suffix.length() + 2) {
      return word;
    }
    String stem = drop(word, suffix.length());
    String hard = stem.endsWith("ck") ? drop(stem, 1) : stem;
    for (String lemma : List.of(stem, stem + "e", undoubled(stem), hard)) {
      if (listed.contains(lemma)) {
        return lemma;
      }
    }
    if (stem.endsWith("i") && !suffix.equals("ing")) {
      return drop(stem, 1) + "y";
    }
    if (ends(stem, DOUBLED)) {
      return drop(stem, 1);
    }
    if (stem.chars().noneMatch(c -> "aeiouy".indexOf(c) >= 0)) {
      return word;
    }
    return ends(stem, LOST_E) ? stem + "e" : stem;
  }

  private static String undoubled(String stem) {
    int length = stem.length();
    return length > 2 && stem.charAt(length - 1) == stem.charAt(length - 2) ? drop(stem, 1) : stem;
  }

  static String drop(String word, int count) {
    return word.substring(0, word.length() - count);
  }
}
