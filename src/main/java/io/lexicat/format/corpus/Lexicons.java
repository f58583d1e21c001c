package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.Item;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TaggedSentence;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads lexicons, in TDL or in columns of a word and its type. */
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
              .filter(file -> file.equals(given) || isTdl(file))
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
      TextInput input = GrammarFiles.read(file);
      if (!isTdl(file) && !input.text().contains(":=") && ColumnReader.recognizes(input)) {
        entries.addAll(ofColumns(input));
        return;
      }
      if (!isTdl(file)
          && !input.text().isBlank()
          && !input.text().contains(":")
          && !input.text().stripLeading().startsWith(";")) {
        throw new LexicatException(
            file
                + ": this is neither TDL nor columns; write a word, a tab and its type on each line");
      }
      TdlReader.Contents contents = TdlReader.read(input);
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

  private static boolean isTdl(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /**
   * The first column is also the entry's identifier. It may be inflected, as in a treebank's
   * columns, so its likeliest stem gets an entry too.
   */
  private static Set<LexicalEntry> ofColumns(TextInput input) {
    Set<LexicalEntry> entries = new LinkedHashSet<>();
    for (TaggedSentence rows : ColumnReader.read(input, Optional.empty())) {
      for (Item item : Item.join(rows.supertags())) {
        List<String> words = item.of(rows.words());
        String type = item.type();
        if (!LexicalTypes.isStandIn(type)) {
          for (List<String> stem :
              List.of(words, Lexemes.ofEntry(words, type).stems(words, type).get(0))) {
            entries.add(
                new LexicalEntry(
                    String.join("_", words),
                    type,
                    stem,
                    LexicalEntry.USUAL_NOTATION,
                    Optional.empty(),
                    false));
          }
        }
      }
    }
    return entries;
  }
}
