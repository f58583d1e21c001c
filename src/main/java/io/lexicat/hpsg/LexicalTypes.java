package io.lexicat.hpsg;

import io.lexicat.text.Characters;

/** What the names of lexical types tell. */
public final class LexicalTypes {
  /** The characters that TDL keeps for itself. */
  public static final String RESERVED = "!\"#$%&'(),./:;<=>[\\]^|";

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
}
