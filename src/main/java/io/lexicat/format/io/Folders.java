package io.lexicat.format.io;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists the files in folders, at any depth and in order of name, without hidden ones. */
public final class Folders {
  private Folders() {}

  /** The given files in the given order, with each folder replaced by the files under it. */
  public static List<Path> files(List<Path> filesOrFolders) {
    List<Path> files = new ArrayList<>();
    for (Path path : filesOrFolders) {
      requireExists(path);
      if (Files.isDirectory(path)) {
        walk(
            path,
            folder -> true,
            files::add,
            (folder, fault) -> {
              throw fault;
            });
      } else {
        files.add(path);
      }
    }
    return List.copyOf(files);
  }

  public static void requireExists(Path path) {
    if (Files.notExists(path)) {
      throw TextStream.unreadable(path.toString(), new NoSuchFileException(path.toString()));
    }
  }

  /** Holds only the names in the folders that it is in. */
  public static void walk(
      Path top,
      Predicate<Path> enters,
      Consumer<Path> files,
      BiConsumer<Path, LexicatException> unreadable) {
    walk(top, new HashSet<>(), enters, files, unreadable);
  }

  private static void walk(
      Path folder,
      Set<Path> visited,
      Predicate<Path> enters,
      Consumer<Path> files,
      BiConsumer<Path, LexicatException> unreadable) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return; // a link back to a folder that was already listed
      }
      entries = listed.filter(path -> !isHidden(path)).sorted().toList();
    } catch (IOException e) {
      unreadable.accept(folder, TextStream.unreadable(folder.toString(), e));
      return;
    }
    for (Path entry : entries) {
      if (!Files.isDirectory(entry)) {
        files.accept(entry);
      } else if (enters.test(entry)) {
        walk(entry, visited, enters, files, unreadable);
      }
    }
  }

  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".")
        || name.equals("__MACOSX")
        || name.equalsIgnoreCase("Thumbs.db")
        || name.equalsIgnoreCase("desktop.ini");
  }
}
