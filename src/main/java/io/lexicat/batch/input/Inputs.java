package io.lexicat.batch.input;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Folders;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The files, folders and globs that a user named. They are listed anew each time, so that no list
 * of them is held.
 *
 * @param arguments none, or {@code -}, is standard input
 * @param passesOver the files and folders to leave out when a folder is listed
 */
public record Inputs(
    List<Path> arguments,
    InputStream standardInput,
    Optional<Charset> encoding,
    Predicate<Path> passesOver) {
  /** The list of failures that a run leaves in its output folder, which is never an input. */
  public static final String FAILURES = "lexicat.failures";

  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  public Inputs(List<Path> arguments, InputStream standardInput, Optional<Charset> encoding) {
    this(
        arguments.isEmpty() ? List.of(Path.of("-")) : arguments,
        standardInput,
        encoding,
        path -> path.endsWith(FAILURES));
  }

  public Inputs without(Predicate<Path> more) {
    return new Inputs(arguments, standardInput, encoding, passesOver.or(more));
  }

  /** Whether the user named a folder, a glob or more than one input. */
  public boolean areSeveral() {
    return arguments.size() > 1
        || arguments.stream().anyMatch(path -> Files.isDirectory(path) || isGlob(path));
  }

  /** The folders that are listed: those named, and those in which a glob starts. */
  public List<Path> folders() {
    return arguments.stream()
        .map(path -> isGlob(path) ? above(path) : path)
        .filter(Files::isDirectory)
        .toList();
  }

  public void forEach(Consumer<Source> each) {
    forEach(each, output -> {});
  }

  /** Also tells of Lexicat's own outputs, which are passed over. */
  public void forEach(Consumer<Source> each, Consumer<Path> own) {
    for (Path argument : arguments) {
      if (argument.toString().equals("-")) {
        each.accept(Source.ofStandardInput(standardInput, encoding));
      } else if (isGlob(argument)) {
        matches(argument, each, own);
      } else if (Files.isDirectory(argument)) {
        walk(argument, Integer.MAX_VALUE, path -> true, each, own);
      } else {
        Folders.requireExists(argument);
        each.accept(
            Source.ofFile(argument, Objects.requireNonNull(argument.getFileName()), encoding));
      }
    }
  }

  private static boolean isGlob(Path argument) {
    return GLOB.matcher(argument.toString()).find() && !Files.exists(argument);
  }

  private static Path above(Path glob) {
    Path top = glob;
    while (top != null && isGlob(top)) {
      top = top.getParent();
    }
    return top == null ? Path.of("") : top;
  }

  /** A glob that matches a folder stands for all that is in it. */
  private void matches(Path glob, Consumer<Source> each, Consumer<Path> own) {
    Path folder = above(glob);
    String pattern =
        glob.subpath(folder.toString().isEmpty() ? 0 : folder.getNameCount(), glob.getNameCount())
            .toString();
    List<PathMatcher> matchers;
    try {
      matchers =
          Stream.of(pattern, pattern.replace("**/", ""))
              .map(one -> FileSystems.getDefault().getPathMatcher("glob:" + one))
              .toList();
    } catch (PatternSyntaxException e) {
      throw new LexicatException(
          glob + ": no such file, and no glob either (" + e.getDescription() + "); check the path",
          e);
    }
    Predicate<Path> wanted =
        path ->
            Stream.iterate(path, Objects::nonNull, Path::getParent)
                .anyMatch(part -> matchers.stream().anyMatch(matcher -> matcher.matches(part)));
    var found = new AtomicBoolean();
    if (Files.isDirectory(folder)) {
      walk(
          folder,
          pattern.contains("**") ? Integer.MAX_VALUE : Path.of(pattern).getNameCount(),
          wanted,
          each.andThen(source -> found.set(true)),
          own);
    }
    if (!found.get()) {
      throw new LexicatException(glob + ": no file matches; check the path");
    }
  }

  private void walk(
      Path top, int depth, Predicate<Path> wanted, Consumer<Source> each, Consumer<Path> own) {
    var outputs = new OwnOutputs();
    outputs.enter(top);
    Folders.walk(
        top,
        folder -> {
          if (passesOver.test(folder)
              || (top.relativize(folder).getNameCount() >= depth
                  && !wanted.test(top.relativize(folder)))) {
            return false;
          } else if (outputs.lists(folder)) {
            own.accept(folder);
            return false;
          }
          outputs.enter(folder);
          return true;
        },
        file -> {
          if (!passesOver.test(file) && wanted.test(top.relativize(file))) {
            Source source = Source.ofFile(file, top.relativize(file), encoding);
            if (outputs.lists(file) || OwnOutputs.isStatements(source)) {
              own.accept(file);
            } else {
              each.accept(source);
            }
          }
        },
        (folder, fault) ->
            each.accept(Source.faulty(folder.toString(), top.relativize(folder), fault)));
  }
}
