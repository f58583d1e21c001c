package io.lexicat.tag.structure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** CCG categories in the Parallel Meaning Bank's spelling, such as {@code (s:dcl\np)/np}. */
final class PrologStructure implements TagStructure {
  private static final Pattern ATOM = Pattern.compile("([a-z]+)(?::([a-zA-Z_]+))?");

  private final TagStructure ccg = new CcgStructure();

  /** The same category in CCGbank's spelling. */
  private static String respelt(String tag) {
    return ATOM.matcher(tag)
        .replaceAll(
            atom ->
                atom.group().equals("conj")
                    ? "conj"
                    : atom.group(1).toUpperCase(Locale.ROOT)
                        + (atom.group(2) == null ? "" : "[" + atom.group(2) + "]"));
  }

  @Override
  public List<String> featureNames() {
    return ccg.featureNames();
  }

  @Override
  public List<String> features(String tag) {
    return ccg.features(respelt(tag));
  }

  @Override
  public Frame frame(String tag) {
    return ccg.frame(respelt(tag));
  }

  @Override
  public boolean knowsArguments() {
    return true;
  }

  @Override
  public List<String> parts(String tag) {
    return ccg.parts(respelt(tag));
  }
}
