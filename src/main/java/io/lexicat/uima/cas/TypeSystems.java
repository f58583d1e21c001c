package io.lexicat.uima.cas;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.format.TextInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLInputSource;
import org.xml.sax.SAXException;

/** Lexicat's type system, and the type system files that stand beside XMI files. */
public final class TypeSystems {
  public static final String FILE_NAME = "TypeSystem.xml";

  private TypeSystems() {}

  /** Lexicat's types and the DKPro types that they need, without a search of the class path. */
  public static TypeSystemDescription lexicat() {
    return TypeSystemDescriptionFactory.createTypeSystemDescription(
        "io.lexicat.typesystem.Lexicat");
  }

  public static boolean isTypeSystemFile(Path file) {
    return FILE_NAME.equalsIgnoreCase(String.valueOf(file.getFileName()));
  }

  /** The types on the class path, and those of any type system file beside the XMI files. */
  public static TypeSystemDescription forReading(List<Path> xmiFiles) throws UIMAException {
    TypeSystemDescription types = TypeSystemDescriptionFactory.createTypeSystemDescription();
    List<Path> beside =
        xmiFiles.stream()
            .flatMap(
                xmi ->
                    Stream.of(xmi.resolveSibling(FILE_NAME), xmi.resolveSibling("typesystem.xml")))
            .distinct()
            .filter(Files::isRegularFile)
            .toList();
    for (Path file : beside) {
      types = merge(types, file);
    }
    return types;
  }

  /**
   * Writes the type system file beside an XMI file. The types of a file that is there are kept,
   * since other XMI files in the folder may need them.
   */
  public static void writeBeside(Path xmiFile, TypeSystem types) {
    Path file = xmiFile.resolveSibling(FILE_NAME);
    TypeSystemDescription own = TypeSystemUtil.typeSystem2TypeSystemDescription(types);
    byte[] xml = xml(own);
    if (!Files.isRegularFile(file)) {
      OutputFile.write(file, out -> out.write(xml));
    } else if (!TextInput.read(file).text().equals(new String(xml, StandardCharsets.UTF_8))) {
      byte[] merged = xml(merge(own, file));
      OutputFile.write(file, out -> out.write(merged));
    }
  }

  public static byte[] xml(TypeSystemDescription types) {
    var out = new ByteArrayOutputStream();
    try {
      types.toXML(out);
    } catch (SAXException | IOException e) {
      throw new IllegalStateException(e);
    }
    return out.toByteArray();
  }

  private static TypeSystemDescription merge(TypeSystemDescription types, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      TypeSystemDescription more =
          UIMAFramework.getXMLParser()
              .parseTypeSystemDescription(new XMLInputSource(in, file.toFile()));
      return CasCreationUtils.mergeTypeSystems(List.of(types, more));
    } catch (IOException | UIMAException e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new LexicatException(
          file + ": cannot use this type system (" + reason.getMessage() + "); mend or move it", e);
    }
  }
}
