package io.lexicat.format;

import io.lexicat.base.LexicatException;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.Lexicon;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads TDL lexicons. */
public final class Lexicons {
  private static final String EXTENSION = ".tdl";

  private Lexicons() {}

  /** Reads the given files, the {@code .tdl} files in the given folders, and what they include. */
  public static Lexicon read(List<Path> filesOrFolders) {
    List<LexicalEntry> entries = new ArrayList<>();
    Set<Path> done = new HashSet<>();
    for (Path given : filesOrFolders) {
      List<Path> files =
          Folders.files(List.of(given)).stream()
              .filter(
                  file ->
                      file.equals(given)
                          || file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION))
              .toList();
      if (files.isEmpty()) {
        throw new LexicatException(
            given + ": there is no .tdl file here; name the lexicon's file or folder");
      }
      files.forEach(file -> read(file, done, entries));
    }
    return new Lexicon(entries);
  }

  private static void read(Path file, Set<Path> done, List<LexicalEntry> entries) {
    if (done.add(file.toAbsolutePath().normalize())) {
      TdlReader.Contents contents = TdlReader.read(TextInput.readGrammarFile(file));
      entries.addAll(contents.entries());
      for (String name : contents.includes()) {
        try {
          read(
              file.resolveSibling(name.endsWith(EXTENSION) ? name : name + EXTENSION),
              done,
              entries);
        } catch (InvalidPathException e) {
          throw new LexicatException(
              file + ": " + Fields.quote(name) + " is no file's name; mend the :include", e);
        }
      }
    }
  }
}
