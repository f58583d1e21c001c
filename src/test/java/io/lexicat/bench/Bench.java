package io.lexicat.bench;

import io.lexicat.network.Network;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The benchmark that {@code bench/run} starts. docs/speed.md says what each part measures. */
public final class Bench {
  private interface Part {
    void run(Data data) throws Exception;
  }

  private static final Map<String, Part> PARTS = new LinkedHashMap<>();

  /** The parts that run only when they are named. */
  private static final Set<String> LONG =
      Set.of("resident", "resident-fast", "scale", "kills", "serve-load");

  static {
    PARTS.put("corpus", CorpusBench::run);
    PARTS.put("models", ModelBench::run);
    PARTS.put("taggers", TaggerBench::run);
    PARTS.put(
        "parser", data -> ParserBench.besidePeer(data, Optional.ofNullable(System.getenv("PEER"))));
    PARTS.put("constraints", ParserBench::constraints);
    PARTS.put("lengths", ParserBench::lengths);
    PARTS.put("pipeline", PipelineBench::overhead);
    PARTS.put("whole", PipelineBench::wholeRun);
    PARTS.put("extract", PipelineBench::extraction);
    PARTS.put("threads", PipelineBench::threads);
    PARTS.put("start", data -> CommandBench.start());
    PARTS.put("heap", CommandBench::heap);
    PARTS.put("features", TaggerBench::featureSearch);
    PARTS.put("serve", ServerBench::latency);
    PARTS.put("serve-load", ServerBench::load);
    PARTS.put("kernels", Kernels::run);

    PARTS.put("resident", data -> CommandBench.resident(data, Network.SHIPPED, 1_000_000));
    PARTS.put("resident-fast", data -> CommandBench.resident(data, Network.FAST, 10_000_000));
    PARTS.put("scale", CommandBench::scale);
    PARTS.put("kills", CommandBench::kills);
  }

  private Bench() {}

  public static List<String> partNames() {
    return List.copyOf(PARTS.keySet());
  }

  /** Takes the folder of corpora, and the names of some parts. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    var data = new Data(Path.of(args[0]));
    List<String> names =
        args.length == 1
            ? partNames().stream().filter(name -> !LONG.contains(name)).toList()
            : List.of(args).subList(1, args.length);
    if (!partNames().containsAll(names)) {
      throw new IllegalArgumentException("the parts are " + partNames());
    }
    for (String name : names) {
      System.out.println("\n## " + name);
      PARTS.get(name).run(data);
    }
  }
}
