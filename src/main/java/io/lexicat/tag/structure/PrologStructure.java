package io.lexicat.tag.structure;

import static io.lexicat.ccg.CategorySpelling.respelt;

import java.util.List;

/** CCG categories in the Parallel Meaning Bank's spelling, such as {@code (s:dcl\np)/np}. */
final class PrologStructure implements TagStructure {
  private final TagStructure ccg = new CcgStructure();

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
