package io.lexicat.eval;

import io.lexicat.render.AmbiguityPlot;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.PolicyModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Accuracy against tags per word, a policy a row. */
public final class PolicyTable {
  private PolicyTable() {}

  public static String of(List<PolicyModel.Measured> policies) {
    var table = new StringBuilder("tags/word  accuracy  policy\n");
    for (PolicyModel.Measured policy : policies) {
      table.append(
          String.format(
              Locale.ROOT,
              "%9.2f %9.2f  %s\n",
              policy.score().cost(),
              policy.score().accuracy(),
              policy.name()));
    }
    return table.toString();
  }

  /** The policies of each kind, from the least ambiguous. */
  public static List<AmbiguityPlot.Series> series(List<PolicyModel.Measured> policies) {
    Map<String, List<AmbiguityPlot.Point>> kinds = new LinkedHashMap<>();
    for (PolicyModel.Measured policy : policies) {
      kinds
          .computeIfAbsent(Policies.kind(policy.name()), kind -> new ArrayList<>())
          .add(
              new AmbiguityPlot.Point(
                  policy.name(), policy.score().cost(), policy.score().accuracy()));
    }
    return kinds.entrySet().stream()
        .map(
            kind ->
                new AmbiguityPlot.Series(
                    kind.getKey(),
                    kind.getValue().stream()
                        .sorted(Comparator.comparingDouble(AmbiguityPlot.Point::tags))
                        .toList()))
        .toList();
  }
}
