package io.lexicat.ltag;

/** What a node of an elementary tree is, and the sign that follows its label in a tree's name. */
public enum Mark {
  INNER("", ""),
  ANCHOR("@", "anchor"),
  CO_ANCHOR("=", "co-anchor"),
  SUBSTITUTION("!", "substitution"),
  FOOT("*", "foot"),
  /** An argument that is not spoken here: a null subject, or the object of a passive. */
  NULL("~", "null"),
  TRACE("^", "trace of extraction");

  private final String sign;
  private final String description;

  Mark(String sign, String description) {
    this.sign = sign;
    this.description = description;
  }

  public String sign() {
    return sign;
  }

  public String description() {
    return description;
  }

  public boolean isSilent() {
    return this == NULL || this == TRACE;
  }
}
