package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.format.TextStream;
import io.lexicat.learn.Hashes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Decides, before any work is done, which file each input goes to. It keeps 16 bytes for each. */
public final class Outputs {
  private final Inputs inputs;
  private final Optional<Path> place;
  private final boolean folder;
  private final String suffix;

  /** Where the inputs' short names do not all differ, the folder from which their paths do. */
  private Optional<Path> common = Optional.empty();

  /** The hashes of the files that were named more than once. */
  private Set<Long> repeated = Set.of();

  private long count;
  private long bytes;
  private boolean rereadable = true;

  /**
   * @param output the value of {@code -o}
   * @param extension that of the output format, without its dot
   * @param alsoRead other files that no output may replace
   */
  public Outputs(Inputs given, @Nullable String output, String extension, List<Path> alsoRead) {
    place = Optional.ofNullable(output).filter(name -> !name.equals("-")).map(Path::of);
    folder = output != null && place.isPresent() && isFolder(output, given.areSeveral(), extension);
    suffix = "." + extension;
    Optional<Path> own =
        place.map(path -> folder ? path : FailureReport.beside(path)).map(Outputs::absolute);
    inputs = given.without(path -> own.isPresent() && absolute(path).equals(own.get()));
    inputs.forEach(
        source -> {
          count++;
          bytes += source.size();
          rereadable &= !source.once();
        });
    if (folder) {
      chooseNames();
    }
    if (place.isPresent()) {
      refuseOverwriting(alsoRead);
    }
  }

  public void forEach(Consumer<Target> each) {
    if (folder) {
      distinct(source -> each.accept(Target.of(fileOf(source), source)));
    } else {
      each.accept(new Target(place, inputs::forEach));
    }
  }

  /** The output folder or file. */
  public Optional<Path> place() {
    return place;
  }

  public boolean isFolder() {
    return folder;
  }

  /** The number of input files. */
  public long count() {
    return count;
  }

  long bytes() {
    return bytes;
  }

  /** Whether every input can be read again, as it must be to resume. */
  public boolean canResume() {
    return rereadable
        && place.isPresent()
        && (folder || new Target(place, inputs::forEach).isFile());
  }

  /** The file of a source, or of one document in it. */
  Path fileOf(Source source) {
    String name =
        common
            .flatMap(base -> source.file().map(file -> base.relativize(absolute(file))))
            .orElse(source.shortName())
            .toString();
    return place.orElseThrow().resolve(name.endsWith(suffix) ? name : name + suffix);
  }

  private static boolean isFolder(String output, boolean several, String extension) {
    Path path = Path.of(output);
    if (output.endsWith("/") || output.endsWith(File.separator) || Files.exists(path)) {
      return Files.isDirectory(path) || !Files.exists(path);
    }
    String name = folded(String.valueOf(path.getFileName()));
    return extension.equals("xmi")
        ? !name.endsWith(".xmi") && !name.endsWith(".xml")
        : several && !name.contains(".");
  }

  private void chooseNames() {
    repeated = repeats(inputs::forEach, Outputs::identity);
    if (!repeats(this::distinct, source -> folded(source.shortName().toString())).isEmpty()) {
      inputs.forEach(
          source ->
              source
                  .file()
                  .map(Outputs::absolute)
                  .ifPresent(file -> common = Optional.of(above(file))));
    }
    Function<Source, String> name = source -> folded(fileOf(source).toString());
    Set<Long> shared = repeats(this::distinct, name);
    Map<String, String> taken = new HashMap<>();
    if (!shared.isEmpty()) {
      distinct(
          source -> {
            String rival =
                shared.contains(Hashes.of(name.apply(source)))
                    ? taken.put(name.apply(source), source.name())
                    : null;
            if (rival != null) {
              throw new LexicatException(
                  "%s: both %s and %s would be written here; rename one of them"
                      .formatted(fileOf(source), rival, source.name()));
            }
          });
    }
  }

  /** The lowest folder that holds this file and those before it. */
  private Path above(Path file) {
    Path top = common.orElse(Objects.requireNonNull(file.getParent()));
    while (!file.startsWith(top) && top.getParent() != null) {
      top = top.getParent();
    }
    return top;
  }

  private void distinct(Consumer<Source> each) {
    Set<String> seen = new HashSet<>();
    inputs.forEach(
        source -> {
          if (repeated.isEmpty()
              || !repeated.contains(Hashes.of(identity(source)))
              || seen.add(identity(source))) {
            each.accept(source);
          }
        });
  }

  private static Set<Long> repeats(Target.Sources sources, Function<Source, String> key) {
    LongStream.Builder all = LongStream.builder();
    sources.forEach(source -> all.add(Hashes.of(key.apply(source))));
    long[] sorted = all.build().sorted().toArray();
    return IntStream.range(1, sorted.length)
        .filter(i -> sorted[i] == sorted[i - 1])
        .mapToObj(i -> sorted[i])
        .collect(Collectors.toSet());
  }

  private void refuseOverwriting(List<Path> alsoRead) {
    LongStream.Builder all = LongStream.builder();
    alsoRead.forEach(file -> real(file).ifPresent(all::add));
    // Where the system has this link, it shows a file that the shell has redirected.
    inputs.forEach(source -> real(source.file().orElse(Path.of("/dev/stdin"))).ifPresent(all::add));
    long[] read = all.build().sorted().toArray();
    forEach(
        target -> {
          Path file = target.file().orElseThrow();
          if (real(file).stream().anyMatch(hash -> Arrays.binarySearch(read, hash) >= 0)) {
            throw new LexicatException(
                file
                    + ": this is an input, and the output would overwrite it; give -o another path");
          }
        });
  }

  private static OptionalLong real(Path file) {
    try {
      return Files.isRegularFile(file)
          ? OptionalLong.of(Hashes.of(file.toRealPath().toString()))
          : OptionalLong.empty();
    } catch (IOException e) {
      throw TextStream.unreadable(file.toString(), e);
    }
  }

  private static String identity(Source source) {
    return source.file().map(file -> absolute(file).toString()).orElse(source.name());
  }

  /** Names that differ in case alone are one name on many disks. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
