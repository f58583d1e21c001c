package io.lexicat.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The benchmark that {@code bench/run} starts. docs/speed.md says what each part measures. */
public final class Bench {
  private static final List<String> USUAL =
      List.of(
          "taggers",
          "parser",
          "constraints",
          "lengths",
          "pipeline",
          "threads",
          "start",
          "heap",
          "features",
          "kernels");

  private Bench() {}

  /** Takes the folder of corpora, and the names of some parts. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    var data = new Data(Path.of(args[0]));
    for (String part : args.length == 1 ? USUAL : List.of(args).subList(1, args.length)) {
      System.out.println("\n## " + part);
      switch (part) {
        case "taggers" -> TaggerBench.run(data);
        case "parser" -> ParserBench.besidePeer(data, Optional.ofNullable(System.getenv("PEER")));
        case "constraints" -> ParserBench.constraints(data);
        case "lengths" -> ParserBench.lengths(data);
        case "pipeline" -> PipelineBench.overhead(data);
        case "threads" -> PipelineBench.threads(data);
        case "start" -> CommandBench.start();
        case "heap" -> CommandBench.heap(data);
        case "scale" -> CommandBench.scale(data);
        case "kills" -> CommandBench.kills(data);
        case "features" -> TaggerBench.featureSearch(data);
        case "kernels" -> Kernels.run(data);
        default ->
            throw new IllegalArgumentException(
                part + " is not one of " + USUAL + ", scale or kills");
      }
    }
  }
}
