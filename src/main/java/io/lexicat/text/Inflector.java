package io.lexicat.text;

import static io.lexicat.text.Suffixes.drop;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Inflects English lemmas, by the lemmatizer's tables and otherwise by rule. A hyphenated word
 * inflects its last part, and capitals are kept. Immutable and thread-safe.
 */
public final class Inflector {

  private static final Pattern SIBILANT = Pattern.compile("(?:[sxz]|[cs]h)$");
  private static final Pattern CONSONANT_Y = Pattern.compile("(?:[^aeiou]|qu)y$");

  /** One syllable that ends in one vowel and one consonant, which is doubled: stop, stopped. */
  private static final Pattern SHORT = Pattern.compile("^(?:[^aeiou]*|s?qu)[aeiou][bdgklmnprtvz]$");

  /**
   * A noun before a preposition and more, or an agent before its particle: man-of-war, runner-up.
   */
  /** A symbol such as <i>h</i>, <i>bp</i> or <i>μm</i> has no plural. */
  private static final Pattern UNIT = Pattern.compile("[\\p{Ll}&&[^aeiouy]]{1,3}");

  private static final Pattern HEAD_FIRST =
      Pattern.compile(
          "(\\p{L}{3,}(?=[- ](?:in|of|at)[- ])|\\p{L}{3,}er(?=-(?:by|up|on)$))([- ].*)");

  /** A run of vowels, but for a silent e at the end. */
  private static final Pattern SYLLABLE =
      Pattern.compile("(?:(?!(?<!^|[^aeiou]l)u?e$)[aeiouy])[aeiouy]*");

  /** Adverbs such as <i>slowly</i> take <i>more</i>. */
  private static final Pattern WEAK_ENDING = Pattern.compile("(?:[^l]y|lly|[^aeiou]le|ow)$");

  private static final Map<String, String> MODAL_PASTS =
      Map.of("will", "would", "can", "could", "may", "might", "shall", "should");
  private static final Set<String> OTHER_MODALS = Set.of("must", "ought");

  private final Map<String, List<String>> verbs;
  private final Map<String, List<String>> present;
  private final Map<String, List<String>> nouns;
  private final Map<String, List<String>> degrees = new HashMap<>();
  private final Map<String, List<String>> secondForms = new HashMap<>();
  private final Set<String> verbPrefixes;
  private final Set<String> regularVerbs;
  private final Set<String> nounHeads;
  private final Set<String> invariantNouns;
  private final Set<String> stressedEndings;
  private final Set<String> takingEs;
  private final Set<String> takingS;
  private final Set<String> zeroPlurals;
  private final Set<String> inflectedAdjectives;
  private final Set<String> keepingE;

  Inflector(WordTable table) {
    verbs = byLemma(table.rows("verbs"));
    for (List<String> row : table.rows("verbs")) {
      secondForms.putIfAbsent(
          row.get(0),
          row.stream().skip(1).map(forms -> forms.substring(forms.lastIndexOf('/') + 1)).toList());
    }
    present = byLemma(table.rows("present"));
    nouns = byLemma(table.rows("nouns"));
    degrees.putAll(byLemma(table.rows("adverbs")));
    degrees.putAll(byLemma(table.rows("adjectives")));
    verbPrefixes = table.words("verb prefixes");
    regularVerbs = table.words("regular verbs");
    nounHeads = table.words("noun heads");
    invariantNouns = table.words("invariant nouns");
    stressedEndings = table.words("stressed endings");
    takingEs = table.words("takes es");
    takingS = table.words("takes s");
    zeroPlurals = table.words("zero plurals");
    inflectedAdjectives = table.words("takes er");
    keepingE = table.words("keeps e");
  }

  /** The usual form of each column. */
  private static Map<String, List<String>> byLemma(List<List<String>> rows) {
    Map<String, List<String>> forms = new HashMap<>();
    for (List<String> row : rows) {
      forms.putIfAbsent(row.get(0), row.stream().skip(1).map(f -> f.split("/", -1)[0]).toList());
    }
    return forms;
  }

  /** Whether a verb has one form for every subject, and no participles. */
  public static boolean isModal(String lemma) {
    return MODAL_PASTS.containsKey(lemma)
        || MODAL_PASTS.containsValue(lemma)
        || OTHER_MODALS.contains(lemma);
  }

  public String plural(String lemma) {
    Matcher compound = HEAD_FIRST.matcher(lemma);
    if (compound.matches() && !verbs.containsKey(compound.group(1))) {
      return plural(compound.group(1)) + compound.group(2);
    }
    if (UNIT.matcher(lemma).matches()) {
      return lemma;
    }
    boolean symbol =
        lemma.codePoints().skip(1).anyMatch(Character::isUpperCase) && lemma.length() <= 5;
    return symbol && !lemma.endsWith("S") ? lemma + "s" : inflect(lemma, this::pluralOf);
  }

  public String thirdPerson(String lemma) {
    return isModal(lemma)
        ? lemma
        : inflect(lemma, word -> irregular(present, word, 0).orElseGet(() -> withS(word)));
  }

  /** The past tense; of <i>be</i>, the singular. */
  public String past(String lemma) {
    return isModal(lemma)
        ? MODAL_PASTS.getOrDefault(lemma, lemma)
        : inflect(lemma, word -> pastOf(word, 0));
  }

  public String pastParticiple(String lemma) {
    return inflect(lemma, word -> pastOf(word, 1));
  }

  /** The past by rule, for a verb that has an irregular namesake: <i>lied</i>. */
  public String regularPast(String lemma) {
    return inflect(lemma, word -> withVowel(word, "ed"));
  }

  /** The less usual of two irregular pasts or participles: <i>born</i>. */
  public Optional<String> secondPast(String lemma, boolean participle) {
    return Optional.ofNullable(secondForms.get(lemma)).map(forms -> forms.get(participle ? 1 : 0));
  }

  public String presentParticiple(String lemma) {
    return inflect(lemma, word -> irregular(present, word, 1).orElseGet(() -> withIng(word)));
  }

  /**
   * Whether the word takes <i>-er</i> and <i>-est</i>: one syllable does, and two that end weakly.
   */
  public boolean hasDegrees(String lemma) {
    String word = lemma.substring(lemma.lastIndexOf('-') + 1).toLowerCase(Locale.ROOT);
    long syllables = SYLLABLE.matcher(word.replaceFirst("^un(?=.*y$)", "")).results().count();
    boolean participle = word.length() > 4 && word.endsWith("ed");
    return degrees.containsKey(word)
        || inflectedAdjectives.contains(word)
        || (syllables <= 1 && !participle)
        || (syllables == 2 && WEAK_ENDING.matcher(word).find());
  }

  public String comparative(String lemma) {
    return inflect(lemma, word -> degreeOf(word, 0, "er"));
  }

  public String superlative(String lemma) {
    return inflect(lemma, word -> degreeOf(word, 1, "est"));
  }

  private static String inflect(String lemma, UnaryOperator<String> ofLowerCase) {
    if (lemma.isEmpty() || !Character.isLetterOrDigit(lemma.codePointBefore(lemma.length()))) {
      return lemma;
    }
    int start = Math.max(lemma.lastIndexOf('-'), lemma.lastIndexOf(' ')) + 1;
    String last = lemma.substring(start);
    String lower = last.toLowerCase(Locale.ROOT);
    String form = ofLowerCase.apply(lower);
    int shared = 0;
    while (shared < Math.min(last.length(), form.length())
        && last.regionMatches(true, shared, form, shared, 1)) {
      shared++;
    }
    boolean shouted = last.length() > 5 && last.chars().allMatch(Character::isUpperCase);
    String rest = form.substring(shared);
    return lemma.substring(0, start + shared) + (shouted ? rest.toUpperCase(Locale.ROOT) : rest);
  }

  private String pluralOf(String word) {
    if (invariantNouns.contains(word) || zeroPlurals.contains(word) || word.endsWith("fish")) {
      return word;
    }
    for (int cut = 0; cut < word.length(); cut++) {
      String head = word.substring(cut);
      List<String> forms = nouns.get(head);
      if (forms != null
          && (cut == 0 || (cut > 1 && nounHeads.contains(head) && !takingS.contains(word)))) {
        return word.substring(0, cut) + forms.get(0);
      }
    }
    if (word.endsWith("olus") || word.endsWith("ulus")) {
      return drop(word, 2) + "i";
    }
    return word.endsWith("sis") ? drop(word, 2) + "es" : withS(word);
  }

  private String pastOf(String word, int column) {
    return irregular(verbs, word, column).orElseGet(() -> withVowel(word, "ed"));
  }

  private String degreeOf(String word, int column, String suffix) {
    List<String> forms = degrees.get(word);
    return forms != null ? forms.get(column) : withVowel(word, suffix);
  }

  /** A verb with a prefix inflects like the verb. */
  private Optional<String> irregular(Map<String, List<String>> table, String word, int column) {
    for (int cut = 0; cut < word.length() - 1; cut++) {
      List<String> forms = table.get(word.substring(cut));
      if (forms != null
          && (cut == 0
              || (verbPrefixes.contains(word.substring(0, cut)) && !regularVerbs.contains(word)))) {
        return Optional.of(word.substring(0, cut) + forms.get(Math.min(column, forms.size() - 1)));
      }
    }
    return Optional.empty();
  }

  private String withS(String word) {
    if (takingS.contains(word)) {
      return word + "s";
    } else if (CONSONANT_Y.matcher(word).find()) {
      return drop(word, 1) + "ies";
    }
    return (word.endsWith("z") ? doubled(word) : word)
        + (SIBILANT.matcher(word).find() || takingEs.contains(word) ? "es" : "s");
  }

  private String withIng(String word) {
    if (word.endsWith("ie")) {
      return drop(word, 2) + "ying";
    }
    boolean silentE = word.endsWith("e") && !word.matches(".*[eoy]e") && !keepingE.contains(word);
    return (silentE ? drop(word, 1) : doubled(word)) + "ing";
  }

  /** Adds a suffix that begins with e. */
  private String withVowel(String word, String suffix) {
    if (word.endsWith("e")) {
      return drop(word, 1) + suffix;
    }
    return (CONSONANT_Y.matcher(word).find() ? drop(word, 1) + "i" : doubled(word)) + suffix;
  }

  private String doubled(String word) {
    if (word.endsWith("ic")) {
      return word + "k";
    }
    boolean stressed =
        SHORT.matcher(word).matches()
            || stressedEndings.stream().anyMatch(word::endsWith)
            || verbPrefixes.stream()
                .filter(word::startsWith)
                .map(prefix -> word.substring(prefix.length()))
                .anyMatch(stem -> verbs.containsKey(stem) && SHORT.matcher(stem).matches());
    return stressed ? word + word.charAt(word.length() - 1) : word;
  }
}
