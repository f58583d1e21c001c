package io.lexicat.uima.xmi;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.format.io.TextInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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

  /** Some types, Lexicat's, and all that the class path declares, such as DKPro's standard ones. */
  public static TypeSystemDescription withDetected(TypeSystemDescription types) {
    try {
      return CasCreationUtils.mergeTypeSystems(
          List.of(types, lexicat(), TypeSystemDescriptionFactory.createTypeSystemDescription()));
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * The type system files for the XMI files in a folder. DKPro writes one at the top of its output,
   * so they are those of the nearest folder that has any.
   */
  public static List<Path> near(Path folder) {
    return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .map(
            above ->
                Stream.of(FILE_NAME, "typesystem.xml", FILE_NAME + ".gz", "typesystem.xml.gz")
                    .map(above::resolve)
                    .filter(Files::isRegularFile)
                    .toList())
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElse(List.of());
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
      byte[] merged = xml(merge(own, TextInput.read(file)));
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

  /** The types with those of a type system file. */
  public static TypeSystemDescription merge(TypeSystemDescription types, TextInput file) {
    // The text is decoded already, whatever its declaration says.
    String xml = file.text().replaceFirst("^\\s*<\\?xml[^>]*\\?>", "");
    try (InputStream in = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8))) {
      TypeSystemDescription more =
          UIMAFramework.getXMLParser()
              .parseTypeSystemDescription(new XMLInputSource(in, new File(file.name())));
      return CasCreationUtils.mergeTypeSystems(List.of(types, more));
    } catch (IOException | UIMAException e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new LexicatException(
          file.name()
              + ": cannot use this type system ("
              + reason.getMessage()
              + "); mend or move it",
          e);
    }
  }
}
