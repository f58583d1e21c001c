package io.lexicat.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node's label, such as {@code NP-SBJ-1} or {@code PP=2}.
 *
 * @param name the phrase label or the POS tag
 * @param tags the function tags
 * @param index the number that a trace shares with its antecedent, or {@link #NO_INDEX}
 * @param gapped whether the phrase is a remnant of gapping, written with {@code =}
 */
public record Label(String name, List<String> tags, int index, boolean gapped) {
  public static final int NO_INDEX = -1;

  private static final Pattern SUFFIX = Pattern.compile("([-=])(?:(\\d{1,9})(?!\\d)|([^-=]+))");

  public Label {
    tags = List.copyOf(tags);
  }

  /** A label with no function tag or index. */
  public static Label of(String name) {
    return new Label(name, List.of(), NO_INDEX, false);
  }

  /** Reads a label as a treebank writes it. */
  public static Label parse(String text) {
    Matcher suffix = SUFFIX.matcher(text);
    if (text.startsWith("-") || !suffix.find()) {
      return of(text);
    }
    String name = text.substring(0, suffix.start());
    List<String> tags = new ArrayList<>();
    int index = NO_INDEX;
    boolean gapped = false;
    do {
      if (suffix.group(3) != null) {
        tags.add(suffix.group(3));
      } else if (suffix.group(1).equals("=")) {
        gapped = true;
      } else {
        index = Integer.parseInt(suffix.group(2));
      }
    } while (suffix.find());
    return new Label(name, tags, index, gapped);
  }

  public Label named(String other) {
    return new Label(other, tags, index, gapped);
  }

  public Label indexed(int other) {
    return new Label(name, tags, other, gapped);
  }

  public Label with(String tag) {
    List<String> more = new ArrayList<>(tags);
    more.add(tag);
    return new Label(name, more, index, gapped);
  }

  public Label without(String... unwanted) {
    List<String> fewer = new ArrayList<>(tags);
    fewer.removeAll(List.of(unwanted));
    return new Label(name, fewer, index, gapped);
  }

  @Override
  public String toString() {
    var text = new StringBuilder(name);
    tags.forEach(tag -> text.append('-').append(tag));
    return index == NO_INDEX ? text.toString() : text + "-" + index;
  }
}
