package io.lexicat.reference;

import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.reference.Referent.Function;
import io.lexicat.reference.Referent.Gender;
import io.lexicat.reference.Referent.Kind;
import io.lexicat.text.English;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The features of a mention and a possible antecedent. A change to them makes saved models wrong.
 */
@SuppressWarnings("EnumOrdinal")
final class LinkFeatures {
  /** For a noun such as <i>firm</i>, the number of its kind from 1. */
  private static final Map<String, Integer> KINDS = new HashMap<>();

  private static final Pattern NUMBER = Pattern.compile("\\d");

  static {
    List<List<String>> rows = WordClass.table().rows("kinds");
    IntStream.range(0, rows.size())
        .forEach(row -> rows.get(row).forEach(noun -> KINDS.put(noun, row + 1)));
  }

  private LinkFeatures() {}

  /** Of having no antecedent. */
  static Evidence alone(Occurrence mention) {
    Evidence out = new Evidence();
    Referent own = mention.referent;
    long kind = kind(mention);
    out.add(1, kind);
    out.add(2, kind, own.position().function().ordinal(), own.position().depth() > 1 ? 1 : 0);
    out.add(3, kind, mention.is(Kind.PRONOUN) ? mention.governor : mention.word);
    out.add(
        4,
        kind,
        own.modified() ? 1 : 0,
        own.name().contains(" of ") ? 1 : 0,
        own.agreement().plural() ? 1 : 0);
    out.add(5, kind, bucket(mention.index));
    out.add(6, kind, KINDS.getOrDefault(own.word(), 0), own.modified() ? 1 : 0);
    return out;
  }

  /** <i>He</i> and <i>she</i> are alike. Nouns go by their determiner. */
  private static long kind(Occurrence mention) {
    Referent own = mention.referent;
    if (!mention.is(Kind.PRONOUN)) {
      return own.points() ? 4 : own.opener().equals("the") ? 5 : 6;
    }
    return own.agreement().plural() ? 1 : own.agreement().gender() == Gender.NEUTER ? 2 : 3;
  }

  /**
   * Takes how many nearer mentions agree with the mention, and how many nearer ones the
   * antecedent's own chain has.
   */
  static Evidence linked(Occurrence mention, Occurrence antecedent, int rivals, int repeats) {
    Evidence out = new Evidence();
    Referent own = mention.referent;
    Referent other = antecedent.referent;
    Chain chain = antecedent.chain;
    long kind = kind(mention);
    long sort = other.kind().ordinal();
    long function = other.position().function().ordinal();
    long functions = Hashes.mix(own.position().function().ordinal(), function);
    int away = bucket(mention.sentence - antecedent.sentence);
    int near = Math.min(away, 2);
    int nested = other.position().nested() ? 1 : 0;
    out.add(10, kind, away, sort);
    if (antecedent.index > mention.index) {
      out.add(23, kind, own.position().function().ordinal(), agrees(mention, antecedent) ? 1 : 0);
      out.add(
          24, sort, own.position().function() == Function.OWNER ? 1 : 0, Math.min(own.head(), 3));
    } else {
      out.add(11, kind, bucket(mention.index - antecedent.index), near);
    }
    out.add(
        25,
        kind,
        Math.min(3, mention.sentence - chain.lastLed),
        own.position().function() == Function.OWNER ? 0 : own.isMainSubject() ? 1 : 2);
    out.add(26, kind, Math.min(3, mention.sentence - chain.lastSeen), function == 0 ? 1 : 0);
    out.add(12, kind, bucket(rivals), agrees(mention, antecedent) ? 1 : 0);
    out.add(13, kind, functions, near);
    out.add(14, kind, function, nested, near, Math.min(other.position().depth(), 3));
    out.add(15, kind, Math.min(repeats, 2), sort);
    out.add(
        16,
        kind,
        other.agreement().plural() ? 1 : 0,
        chain.plural ? 1 : 0,
        own.agreement().plural() ? 1 : 0,
        sort);
    out.add(17, kind, bucket(chain.size), Math.min(chain.pronouns, 2));
    out.add(18, kind, bucket(chain.subjects), function == 0 ? 1 : 0);
    out.add(19, kind, quoting(mention, antecedent), sort, near);
    out.add(20, kind, Math.min(2, mention.paragraph - antecedent.paragraph), near);
    out.add(
        21,
        kind,
        other.opener().length() > 5 || NUMBER.matcher(other.opener()).lookingAt()
            ? 1
            : other.opener().hashCode(),
        sort);
    if (other.covers(own) && away == 0) {
      out.add(
          22,
          kind,
          own.position().function().ordinal(),
          own.position().clause() == other.position().clause() ? 1 : 0,
          sort);
    }
    Occurrence described = chain.described == null ? antecedent : chain.described;
    if (mention.is(Kind.PRONOUN)) {
      addOfPronoun(mention, antecedent, described, out);
      out.add(30, kind, functions, Math.min(rivals, 3), sort);
    } else {
      addOfNoun(mention, antecedent, described, out);
    }
    return out;
  }

  private static void addOfPronoun(
      Occurrence mention, Occurrence antecedent, Occurrence described, Evidence out) {
    Referent own = mention.referent;
    Referent other = antecedent.referent;
    Chain chain = antecedent.chain;
    long kind = kind(mention);
    long sort = described.referent.kind().ordinal();
    Function function = other.position().function();
    boolean together = mention.sentence == antecedent.sentence;
    out.add(
        31,
        kind,
        chain.gender == Gender.UNKNOWN ? 0 : chain.gender == own.agreement().gender() ? 1 : 2,
        chain.person ? 1 : 0,
        sort);
    out.add(32, mention.word, described.habits, sort);
    out.add(33, kind, described.habits, sort);
    out.add(34, kind, described.word);
    out.add(35, kind, shape(described.referent), described.referent.opener().isEmpty() ? 0 : 1);
    out.add(36, kind, function.ordinal(), antecedent.governor);
    out.add(
        37,
        kind,
        mention.governor == antecedent.governor ? 1 : 0,
        own.position().function() == function ? 1 : 0);
    if (described.is(Kind.NAME)) {
      String first = described.referent.name().split(" ", 2)[0];
      for (int length = 1; length <= Math.min(3, first.length()); length++) {
        out.add(38, mention.word, first.substring(first.length() - length).hashCode());
      }
      out.add(
          39,
          kind,
          English.isOrdinary(first) ? 1 : 0,
          English.isOrdinary(described.referent.word()) ? 1 : 0,
          shape(described.referent));
      out.add(
          44,
          kind,
          described.referent.position().function().ordinal(),
          described.referent.position().function() == Function.AFTER_PREPOSITION
              ? described.governor
              : 0);
    } else if (described.is(Kind.NOMINAL)) {
      String noun = described.referent.word();
      out.add(45, kind, noun.substring(Math.max(0, noun.length() - 2)).hashCode());
      out.add(46, kind, described.isPerson() ? 1 : 0);
    }
    // Binding theory: an object is its clause's subject only if it is reflexive.
    int clause = together && own.position().clause() == other.position().clause() ? 1 : 0;
    out.add(
        40,
        clause,
        own.agreement().reflexive() ? 1 : 0,
        own.position().function().ordinal(),
        function.ordinal(),
        other.position().nested() ? 1 : 0);
    if (together) {
      out.add(
          41,
          kind,
          bucket(Math.abs(own.head() - other.head())),
          own.position().function() == Function.OWNER ? 1 : 0,
          function == Function.SUBJECT ? 1 : 0);
      out.add(
          42,
          Integer.signum(own.position().depth() - other.position().depth()),
          own.position().function().ordinal(),
          function.ordinal());
    } else {
      out.add(
          43,
          kind,
          bucket(own.head()),
          Math.min(2, mention.sentence - antecedent.sentence),
          function == Function.SUBJECT ? 1 : 0);
    }
  }

  private static void addOfNoun(
      Occurrence mention, Occurrence antecedent, Occurrence described, Evidence out) {
    Referent own = mention.referent;
    Referent other = antecedent.referent;
    long kind = kind(mention);
    int head = mention.word == antecedent.word ? 1 : 0;
    String name = own.name().toLowerCase(Locale.ROOT);
    String earlier = other.name().toLowerCase(Locale.ROOT);
    int match =
        head == 0
            ? 0
            : name.equals(earlier)
                ? 1
                : earlier.contains(name) ? 2 : name.contains(earlier) ? 3 : 4;
    int number = own.agreement().plural() == other.agreement().plural() ? 1 : 0;
    out.add(50, kind, match, own.modified() ? 1 : 0, number);
    out.add(51, kind, match, bucket(mention.sentence - antecedent.sentence));
    out.add(
        52,
        head,
        other.kind().ordinal(),
        number,
        kind,
        Math.min(2, mention.sentence - antecedent.sentence));
    out.add(53, head, mention.word, other.kind().ordinal());
    if (head == 0) {
      out.add(54, mention.word, shape(described.referent));
      int thing = KINDS.getOrDefault(own.word(), 0);
      out.add(
          58,
          thing,
          shape(described.referent),
          own.modified() ? 1 : 0,
          antecedent.chain.person ? 1 : 0);
      out.add(
          59,
          Math.min(thing, 1),
          other.kind().ordinal(),
          Math.min(2, mention.sentence - antecedent.sentence),
          own.modified() ? 1 : 0,
          kind);
      out.add(
          60, Math.min(thing, 1), other.kind().ordinal(), other.position().function().ordinal());
      out.add(61, thing, KINDS.getOrDefault(described.referent.word(), 0));
      out.add(55, mention.word, described.word);
      out.add(
          56,
          mention.habits,
          described.habits,
          described.referent.kind().ordinal(),
          antecedent.chain.person ? 1 : 0);
      out.add(57, own.agreement().gender().ordinal(), antecedent.chain.gender.ordinal());
    }
  }

  static boolean agrees(Occurrence mention, Occurrence antecedent) {
    Referent.Agreement own = mention.referent.agreement();

    return own.plural() == antecedent.chain.plural
        && own.gender().fits(antecedent.chain.gender)
        && (!own.gender().isPersonal() || antecedent.isPerson());
  }

  private static int quoting(Occurrence mention, Occurrence antecedent) {
    return mention.quotation == antecedent.quotation
        ? (mention.quotation == null ? 0 : 1)
        : mention.quotation == null ? 2 : antecedent.quotation == null ? 3 : 4;
  }

  /** Of a name: its number of words, and whether it has digits or is all capitals. */
  private static int shape(Referent referent) {
    if (referent.kind() != Kind.NAME) {
      return referent.kind().ordinal();
    }
    String name = referent.name();
    int words = (int) Math.min(3, name.chars().filter(c -> c == ' ').count());
    return 8 * (1 + words)
        + (name.chars().anyMatch(Character::isDigit) ? 1 : 0)
        + (name.chars().noneMatch(Character::isLowerCase) ? 2 : 0)
        + (referent.agreement().titled() ? 4 : 0);
  }

  private static int bucket(int count) {
    return count < 5 ? count : 2 + Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }
}
