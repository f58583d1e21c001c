package io.lexicat.bench;

import io.lexicat.api.TextParser;
import io.lexicat.api.TextRealizer;
import io.lexicat.base.Settings;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Each stage's time for a dev sentence, under JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public class Kernels {
  private static final int EVERY = 8;

  /** The folder of corpora. */
  @Param("")
  public String data = "";

  private final TaggerModel pos = Taggers.load(Taggers.SHIPPED_POS);
  private final TaggerModel supertagger = Taggers.load(Taggers.SHIPPED_CCG);
  private final Parser parser = ParserBench.parser(Settings.NONE);
  private final TextRealizer realizer = TextRealizer.english();
  private List<Item> items = List.of();
  private int next;

  private record Item(
      String text, TaggerInput tagged, ParserBench.Input supertagged, String form) {}

  static void run(Data data) throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(Kernels.class.getName())
                .param("data", data.folder().toString())
                .build())
        .run();
  }

  /** The sentences are shuffled, so that every stretch of them is as hard as any other. */
  @Setup
  public void prepare() {
    TextParser english = TextParser.english();
    items = new ArrayList<>();
    for (ParserBench.Input input : ParserBench.dev(new Data(Path.of(data)), EVERY)) {
      String text = String.join(" ", input.words());
      items.add(
          new Item(
              text,
              Taggers.withPos(pos, input.words()),
              input,
              english.parse(text).get(0).logicalForm()));
    }
    Collections.shuffle(items, new Random(1));
  }

  private Item next() {
    next = (next + 1) % items.size();
    return items.get(next);
  }

  @Benchmark
  public List<List<Span>> segment() {
    return English.LANGUAGE.segmenter().segment(next().text());
  }

  @Benchmark
  public TaggerInput posTags() {
    return Taggers.withPos(pos, next().tagged().words());
  }

  @Benchmark
  public List<TagChoices> supertags() {
    return supertagger.tag(next().tagged(), ParserSettings.WIDEST_BETA);
  }

  @Benchmark
  public ParseResult parse() {
    return next().supertagged().parseWith(parser);
  }

  @Benchmark
  public List<String> realize() {
    return realizer.realize(next().form());
  }
}
