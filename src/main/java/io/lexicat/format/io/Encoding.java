package io.lexicat.format.io;

import com.ibm.icu.text.CharsetDetector;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What is known of a file's encoding before it is read. ICU's detector does the rest.
 *
 * @param stated the one that the user gave
 * @param declared finds the one that some bytes of the file declare
 */
public record Encoding(Optional<Charset> stated, Function<byte[], Optional<Charset>> declared) {
  public static final Encoding UNKNOWN = new Encoding(Optional.empty());

  /** That of a file which is not Unicode and declares nothing. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** ICU's confidence that plain ASCII is UTF-8. */
  private static final int OF_ASCII = 15;

  /** Its confidence that ASCII with one stray zero is UTF-16. */
  private static final int OF_ONE_ZERO = 20;

  public Encoding(Optional<Charset> stated) {
    this(stated, bytes -> Optional.empty());
  }

  /**
   * The form of Unicode that some bytes have, or ASCII. ICU's guesses at other encodings are passed
   * over, since on English text they are often wrong.
   */
  static Optional<Charset> unicode(byte[] bytes) {
    return Stream.of(new CharsetDetector().setText(bytes).detectAll())
        .filter(
            match ->
                match.getName().startsWith("UTF")
                    && match.getConfidence() >= OF_ASCII
                    && (match.getConfidence() > OF_ONE_ZERO || match.getName().equals("UTF-8")))
        .findFirst()
        .map(
            match ->
                Charset.forName(match.getConfidence() > OF_ASCII ? match.getName() : "US-ASCII"));
  }
}
