package io.lexicat.hpsg;

import io.lexicat.text.Characters;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the names of lexical types tell. */
public final class LexicalTypes {
  /** The characters that TDL keeps for itself. */
  public static final String RESERVED = "!\"#$%&'(),./:;<=>[\\]^|";

  private static final Pattern PARTICLE_VERB = Pattern.compile("v_([^_]*-)?p\\*?[-_](.*_)?le");

  private LexicalTypes() {}

  public static boolean isIdentifier(String name) {
    return !name.isEmpty() && name.chars().allMatch(LexicalTypes::isIdentifierCharacter);
  }

  public static boolean isIdentifierCharacter(int c) {
    return RESERVED.indexOf(c) < 0 && !Characters.isSpace(c) && !Character.isISOControl(c);
  }

  /** Whether a name ends as those of the English Resource Grammar or the Grammar Matrix do. */
  public static boolean looksLikeType(String name) {
    return name.endsWith("_le") || name.contains("-lex");
  }

  /** Whether the grammar gives this type to names and numbers itself, without an entry. */
  public static boolean isGeneric(String type) {
    return type.endsWith("-gen_le");
  }

  /** Whether this type only stands in for a missing entry. */
  public static boolean isStandIn(String type) {
    return type.endsWith("-unk_le");
  }

  /** The word class of an ERG type: {@code n}, {@code v}, {@code aj}, {@code av} and so on. */
  public static Optional<String> wordClass(String type) {
    return type.endsWith("_le")
        ? Optional.of(type.substring(0, type.indexOf('_')))
        : Optional.empty();
  }

  /** Whether an ERG verb has a particle among its complements, as <i>pick up</i> has. */
  public static boolean takesParticle(String type) {
    return PARTICLE_VERB.matcher(type).matches();
  }

  /** Whether this is an ERG type of a word that a head selects by its spelling. */
  public static boolean isParticle(String type) {
    return type.endsWith("_le") && type.contains("_ptcl");
  }
}
