package io.lexicat.text;

import io.lexicat.learn.RecentWords;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a word's dictionary form from its Penn POS tag. It is immutable and thread-safe. */
public final class Lemmatizer {

  /** Clitics, and the first halves of fused words such as gonna. */
  private static final Map<String, String> CLIPPED_VERBS =
      Map.ofEntries(
          Map.entry("'s", "be"),
          Map.entry("s", "be"),
          Map.entry("'m", "be"),
          Map.entry("m", "be"),
          Map.entry("'re", "be"),
          Map.entry("re", "be"),
          Map.entry("ai", "be"),
          Map.entry("'ve", "have"),
          Map.entry("ve", "have"),
          Map.entry("'d", "have"),
          Map.entry("gon", "go"),
          Map.entry("wan", "want"),
          Map.entry("lem", "let"),
          Map.entry("gim", "give"));

  private static final Map<String, String> CLIPPED_MODALS =
      Map.of("'ll", "will", "ll", "will", "wo", "will", "'d", "would", "ca", "can", "sha", "shall");

  private static final Map<String, String> PRONOUNS =
      Map.of(
          "i", "I", "me", "I", "him", "he", "her", "she", "us", "we", "'s", "we", "them", "they",
          "'em", "they");

  private static final int REMEMBERED = 4096;

  /** By POS tag. */
  private final Map<String, RecentWords<String>> recent = new ConcurrentHashMap<>();

  private final Morphology irregular;
  private final Suffixes regular;

  Lemmatizer(WordTable table) {
    irregular = new Morphology(table);
    regular = new Suffixes(table);
  }

  /**
   * Returns the lemma, in {@linkplain Spelling#plain plain spelling}. It is in lower case, except
   * for a proper noun, <i>I</i>, and a noun or symbol with inner capitals, such as <i>mRNA</i>.
   */
  public String lemma(String word, String pos) {
    return PennTags.contains(pos)
        ? recent
            .computeIfAbsent(pos, any -> new RecentWords<>(REMEMBERED))
            .get(word, any -> find(word, pos))
        : find(word, pos);
  }

  private String find(String word, String pos) {
    String plain = Spelling.plain(word);
    if (pos.startsWith("NNP") || pos.equals("ADD") || plain.contains("://")) {
      return plain;
    }
    String lower = plain.toLowerCase(Locale.ROOT);
    String lemma = ofLowerCase(lower, pos);
    if (lemma.isEmpty()) {
      return plain;
    }
    return keepsCase(plain, pos) && lower.length() == plain.length()
        ? recased(lemma, lower, plain)
        : lemma;
  }

  /**
   * The same where the word's CCG category is known, which tells what <i>'s</i> and <i>'d</i> stand
   * for: before a perfect participle both are <i>have</i>.
   */
  public String lemma(String word, String pos, String category) {
    boolean clitic =
        word.length() == 2
            && (pos.startsWith("VB") || pos.equals("MD"))
            && Spelling.plain(word).matches("(?i)'[sd]");
    if (clitic && category.contains("/(S[pt]")) {
      return "have";
    }
    return clitic && category.contains("/(S[b]") && word.toLowerCase(Locale.ROOT).endsWith("d")
        ? "would"
        : lemma(word, pos);
  }

  private String ofLowerCase(String word, String pos) {
    if (pos.startsWith("VB") && CLIPPED_VERBS.containsKey(word)) {
      return CLIPPED_VERBS.get(word);
    }
    return switch (pos) {
      case "MD" -> CLIPPED_MODALS.getOrDefault(word, word);
      case "PRP" -> PRONOUNS.getOrDefault(word, word);
      case "RB" -> word.equals("n't") || word.equals("nt") ? "not" : word;
      case "TO" -> word.equals("na") || word.equals("ta") ? "to" : word;
      case "POS" -> word.matches("'?s?") ? "'s" : word;
      case "DT" ->
          word.equals("an")
              ? "a"
              : word.equals("these") ? "this" : word.equals("those") ? "that" : word;
      default -> ofCompound(word, pos);
    };
  }

  /**
   * A hyphenated word inflects its last part (co-wrote), or failing that its first (runners-up).
   */
  private String ofCompound(String word, String pos) {
    int last = word.lastIndexOf('-') + 1;
    String lemma = word.substring(0, last) + uninflected(word.substring(last), pos);
    if (last == 0 || !lemma.equals(word)) {
      return lemma;
    }
    int first = word.indexOf('-');
    return uninflected(word.substring(0, first), pos) + word.substring(first);
  }

  private String uninflected(String word, String pos) {
    return switch (pos) {
      case "NNS" -> irregular.ofPlural(word).orElseGet(() -> regular.ofPlural(word));
      case "VBD", "VBN" -> irregular.ofPast(word).orElseGet(() -> regular.ofPast(word));
      case "VBG" -> irregular.ofPresent(word).orElseGet(() -> regular.ofParticiple(word));
      case "VBZ" -> irregular.ofPresent(word).orElseGet(() -> regular.ofThirdPerson(word));
      case "VBP" -> irregular.ofPresent(word).orElse(word);
      case "JJR", "JJS", "RBR", "RBS" ->
          irregular.ofDegree(word, pos.startsWith("R")).orElseGet(() -> regular.ofDegree(word));
      default -> word;
    };
  }

  /** Capitals after the first letter belong to a name (mRNA, BMP2, DNA), unless all is shouted. */
  private static boolean keepsCase(String word, String pos) {
    boolean inner = word.chars().skip(1).anyMatch(Character::isUpperCase);
    boolean digit = word.chars().anyMatch(Character::isDigit);
    boolean nominal = pos.startsWith("NN") || pos.equals("SYM") || pos.equals("NFP");
    if (word.chars().noneMatch(Character::isLowerCase)) {
      return digit || (nominal && word.length() <= 4);
    }
    return digit || (inner && (nominal || pos.equals("JJ")) && !isTitleCase(word));
  }

  /** Long-Term has no capital but at the start of a part. */
  private static boolean isTitleCase(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i)) && word.charAt(i - 1) != '-') {
        return false;
      }
    }
    return true;
  }

  /** Gives the lemma the word's capitals, as far as the two agree. */
  private static String recased(String lemma, String lower, String word) {
    int shared = 0;
    while (shared < Math.min(lemma.length(), lower.length())
        && lemma.charAt(shared) == lower.charAt(shared)) {
      shared++;
    }
    String rest = lemma.substring(shared);
    boolean shouted = word.chars().noneMatch(Character::isLowerCase);
    return word.substring(0, shared) + (shouted ? rest.toUpperCase(Locale.ROOT) : rest);
  }
}
