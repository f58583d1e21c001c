package io.lexicat.uima.xmi;

import io.lexicat.base.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;

/** Writes the XMI files of one run, and a type system file into each folder. Thread-safe. */
public final class XmiFiles {
  private final Set<Path> folders = new HashSet<>();

  /** Packs the file if its name ends in {@code .gz}. */
  public void write(JCas cas, Path file, boolean compact) {
    // The types come first, so that no XMI file is ever without them. A pipe has no "beside".
    if (Files.isRegularFile(file) || !Files.exists(file)) {
      describe(cas.getTypeSystem(), file);
    }
    OutputFile.write(
        file,
        out -> {
          if (file.toString().endsWith(".gz")) {
            try (var packed = new GZIPOutputStream(out, 1 << 14)) {
              Xmi.write(cas, packed, compact);
            }
          } else {
            Xmi.write(cas, out, compact);
          }
        });
  }

  /** Writes the type system beside a file, once for each folder. */
  public synchronized void describe(TypeSystem types, Path file) {
    if (folders.add(file.toAbsolutePath().getParent())) {
      TypeSystems.writeBeside(file, types);
    }
  }
}
