package io.lexicat.batch;

import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.OwnOutputs;
import io.lexicat.batch.input.Source;
import io.lexicat.format.io.TextStream;
import io.lexicat.learn.Hashes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, before any work is done, which file each input goes to. It keeps 16 bytes for each. */
public final class Outputs {
  private static final String GZIP = ".gz";
  private static final int NAMED = 5;

  private final Inputs inputs;
  private final Optional<Path> place;
  private final boolean folder;
  private final String suffix;
  private final boolean gzipped;

  /** Where the inputs' short names do not all differ, the folder from which their paths do. */
  private Optional<Path> common = Optional.empty();

  /** The hashes of the files that were named more than once. */
  private Set<Long> repeated = Set.of();

  private final Set<String> passedOver = new LinkedHashSet<>();
  private long count;
  private long bytes;
  private boolean rereadable = true;

  /**
   * @param output the value of {@code -o}
   * @param extension that of the output format, without its dot
   * @param gzip whether to pack the output even if its name does not ask for that
   * @param alsoRead other files that no output may replace
   */
  public Outputs(
      Inputs given, @Nullable String output, String extension, boolean gzip, List<Path> alsoRead) {
    place = Optional.ofNullable(output).filter(name -> !name.equals("-")).map(Path::of);
    folder = output != null && place.isPresent() && isFolder(output, given.areSeveral(), extension);
    suffix = "." + extension;
    gzipped =
        gzip
            || (!folder
                && place.filter(path -> folded(path.toString()).endsWith(GZIP)).isPresent());
    Optional<Path> own =
        place.map(path -> folder ? path : FailureReport.beside(path)).map(Outputs::absolute);
    inputs = given.without(path -> own.isPresent() && absolute(path).equals(own.get()));
    inputs.forEach(
        source -> {
          count++;
          bytes += source.size();
          rereadable &= !source.once();
        },
        path -> passedOver.add(passedOver.size() < NAMED ? path.toString() : "..."));
    if (folder) {
      chooseNames();
    }
    if (place.isPresent()) {
      refuseOverwriting(alsoRead);
    }
  }

  public void forEach(Consumer<Target> each) {
    if (folder) {
      distinct(source -> each.accept(target(fileOf(source), source)));
    } else {
      each.accept(whole());
    }
  }

  /** A note on Lexicat's own outputs among the inputs, if there are any. */
  Optional<String> note() {
    return Optional.of("passed over what Lexicat itself wrote: " + String.join(", ", passedOver))
        .filter(any -> !passedOver.isEmpty());
  }

  /** Keeps this run's outputs from being a later run's inputs. */
  void markAsOwn() {
    for (Path top : place.isPresent() ? inputs.folders() : List.<Path>of()) {
      Path output = place.orElseThrow();
      Stream.Builder<Path> own =
          Stream.<Path>builder().add(output).add(FailureReport.beside(output));
      if (folder && absolute(output).equals(absolute(top))) {
        distinct(source -> own.add(fileOf(source)));
      }
      OwnOutputs.record(top, own.build());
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
    return rereadable && place.isPresent() && (folder || whole().isFile());
  }

  private Target whole() {
    return new Target(place, inputs::forEach, gzipped, count > 1);
  }

  private Target target(Path file, Source source) {
    return new Target(Optional.of(file), each -> each.accept(source), gzipped, false);
  }

  /** The output of one of a file's documents, in that file's {@link #folderOf folder}. */
  Target targetOf(Source file, Source document) {
    Path within = file.shortName().relativize(document.shortName());
    return target(withSuffix(folderOf(file).resolve(within)), document);
  }

  /** The folder for a file whose documents each get a file. */
  Path folderOf(Source source) {
    String name =
        common
            .flatMap(base -> source.file().map(file -> base.relativize(absolute(file))))
            .map(FileNames::text)
            .orElse(source.shortName().toString());
    return place.orElseThrow().resolve(name);
  }

  /** The number of the document whose output has this name, if it is one of a file's many. */
  OptionalInt numberOf(Path output) {
    Matcher name =
        Pattern.compile("(\\d{1,9})(?:~\\d+)?" + Pattern.quote(suffix) + "(?:\\.gz)?")
            .matcher(String.valueOf(output.getFileName()));
    return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
  }

  private Path fileOf(Source source) {
    return withSuffix(folderOf(source));
  }

  private Path withSuffix(Path path) {
    String name = String.valueOf(path.getFileName());
    String stem = name.replaceFirst(Pattern.quote(suffix) + "(\\.gz)?$", "");
    return path.resolveSibling(FileNames.fitted(stem, gzipped ? suffix + GZIP : suffix));
  }

  private static boolean isFolder(String output, boolean several, String extension) {
    Path path = Path.of(output);
    if (output.endsWith("/") || output.endsWith(File.separator) || Files.exists(path)) {
      return Files.isDirectory(path) || !Files.exists(path);
    }
    String name = folded(String.valueOf(path.getFileName()));
    return extension.equals("xmi")
        ? !name.matches("(?s).*\\.(xmi|xml|gz)")
        : several && !name.contains(".");
  }

  private void chooseNames() {
    repeated = repeats(inputs::forEach, Outputs::identity);
    if (!repeats(this::distinct, source -> folded(withSuffix(source.shortName()).toString()))
        .isEmpty()) {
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
          ? OptionalLong.of(Hashes.of(FileNames.text(file.toRealPath())))
          : OptionalLong.empty();
    } catch (IOException e) {
      throw TextStream.unreadable(file.toString(), e);
    }
  }

  private static String identity(Source source) {
    return source.file().map(file -> FileNames.text(absolute(file))).orElse(source.name());
  }

  /** Names that differ in case alone are one name on many disks. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
