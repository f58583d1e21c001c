package io.lexicat.format.corpus;

import io.lexicat.ccg.Category;
import io.lexicat.format.io.TextInput;
import java.util.HashSet;
import java.util.Set;

/** Reads a file with a category at the start of each line. */
public final class CategoryList {
  private CategoryList() {}

  /** What follows a category on its line is passed over, as are blank lines and # comments. */
  public static Set<Category> read(TextInput input) {
    Set<Category> categories = new HashSet<>();
    for (TextInput.Line line : input.lines()) {
      String first = line.text().strip().split("\\s", 2)[0];
      try {
        if (!first.isEmpty() && !first.startsWith("#")) {
          categories.add(Category.parse(first));
        }
      } catch (IllegalArgumentException e) {
        throw input.error(
            line, String.valueOf(e.getMessage()), "give a category on each line, as in S[dcl]\\NP");
      }
    }
    return categories;
  }
}
