package io.lexicat.score;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.List;

/**
 * How widely to search with a model, unless the user says otherwise.
 *
 * @param levels the supertagger's levels, as {@code --levels} takes them
 */
public record SearchDefaults(List<String> levels, double forestBeam) {

  public void write(ModelOutput out) {
    out.writeStrings(levels);
    out.writeDouble(forestBeam);
  }

  public static SearchDefaults read(ModelInput in) {
    return new SearchDefaults(in.readStrings(), in.readDouble());
  }
}
