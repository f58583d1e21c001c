package io.lexicat.tag.policy;

import java.util.HashMap;
import java.util.Map;

/** Strings that are joined into groups, pair by pair. */
final class Groups {
  private final Map<String, String> parents = new HashMap<>();

  void join(String a, String b) {
    if (!of(a).equals(of(b))) {
      parents.put(of(a), of(b));
    }
  }

  /** The member that stands for a string's group. */
  String of(String member) {
    String root = member;
    for (String up = parents.get(root); up != null; up = parents.get(root)) {
      root = up;
    }
    return root;
  }
}
