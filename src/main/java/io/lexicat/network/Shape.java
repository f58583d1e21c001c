package io.lexicat.network;

/** What a word's capitals and digits look like, which is added to each of its pieces. */
public enum Shape {
  LOWER(0),
  CAPITALIZED(1),
  UPPER(2),
  ONE_CAPITAL(3),
  MIXED(4),
  NUMBER(5),
  LOWER_WITH_DIGIT(6),
  CAPITAL_WITH_DIGIT(7),
  OTHER(8);

  private final int number;

  Shape(int number) {
    this.number = number;
  }

  /** The number by which trained networks know the shape. */
  public int number() {
    return number;
  }

  public static Shape of(String word) {
    int upper = 0;
    boolean lower = false;
    boolean digit = false;
    for (int i = 0, c; i < word.length(); i += Character.charCount(c)) {
      c = word.codePointAt(i);
      upper += Character.isUpperCase(c) ? 1 : 0;
      lower |= Character.isLowerCase(c);
      digit |= Character.isDigit(c);
    }
    if (digit) {
      return upper > 0 ? CAPITAL_WITH_DIGIT : lower ? LOWER_WITH_DIGIT : NUMBER;
    } else if (upper == 0) {
      return lower ? LOWER : OTHER;
    } else if (!lower) {
      return upper == 1 ? ONE_CAPITAL : UPPER;
    }
    return upper == 1 && Character.isUpperCase(word.codePointAt(0)) ? CAPITALIZED : MIXED;
  }
}
