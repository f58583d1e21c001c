package io.lexicat.format.corpus;

import com.ibm.icu.text.CharsetDetector;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.TextInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files of a DELPH-IN grammar or profile, which are often older than Unicode. */
final class GrammarFiles {
  private static final Pattern CODING = Pattern.compile("(?is).{0,300}?coding: *([a-z0-9][\\w-]*)");
  private static final String JAPANESE = "EUC-JP";

  private GrammarFiles() {}

  static TextInput read(Path file) {
    return TextInput.read(file, new Encoding(Optional.empty(), GrammarFiles::declared));
  }

  /** An Emacs {@code coding:} line names the encoding. Jacy's profiles have none. */
  private static Optional<Charset> declared(byte[] start) {
    return Optional.of(CODING.matcher(new String(start, StandardCharsets.ISO_8859_1)))
        .filter(Matcher::lookingAt)
        .map(line -> line.group(1))
        .filter(name -> Charset.isSupported(name) && !name.matches("(?i)utf-?8"))
        .or(
            () ->
                Stream.of(new CharsetDetector().setText(start).detectAll())
                    .map(match -> match.getName())
                    .filter(JAPANESE::equals)
                    .findFirst())
        .map(Charset::forName);
  }
}
