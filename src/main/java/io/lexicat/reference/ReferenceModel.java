package io.lexicat.reference;

import io.lexicat.learn.Ranker;
import io.lexicat.learn.store.ModelFormat;
import java.nio.file.Path;

/** A mention-ranking model (Denis and Baldridge 2008), with features of whole chains. Immutable. */
public record ReferenceModel(Ranker ranker, NounHabits habits) {
  public static final String SHIPPED = "references";

  private static final ModelFormat<ReferenceModel> FORMAT =
      new ModelFormat<>(
          "references",
          1,
          (in, version) -> new ReferenceModel(Ranker.read(in), NounHabits.read(in)));

  /** Takes the shipped name or a path. */
  public static ReferenceModel load(String location) {
    return FORMAT.load(location);
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          ranker.write(out);
          habits.write(out);
        });
  }
}
