package io.lexicat.uima.run;

import io.lexicat.base.LexicatException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.pear.tools.PackageInstallerException;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;

/** UIMA's packaged components. */
final class Pears {
  private Pears() {}

  /** Unpacks a PEAR file for as long as the JVM runs, and returns its descriptor. */
  static Path install(Path pear) throws IOException {
    Path folder = Files.createTempDirectory("lexicat-pear");
    try {
      return Path.of(
          PackageInstaller.installPackage(folder.toFile(), pear.toFile(), false)
              .getComponentPearDescPath());
    } catch (PackageInstallerException e) {
      throw new IOException(e);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    }
  }

  /** The descriptor inside an installed PEAR, with its imports unresolved. */
  static ResourceSpecifier main(PearSpecifier pear) {
    try {
      var installed = new PackageBrowser(new File(pear.getPearPath()));
      return UIMAFramework.getXMLParser()
          .parseResourceSpecifier(
              new XMLInputSource(installed.getInstallationDescriptor().getMainComponentDesc()));
    } catch (IOException | InvalidXMLException | RuntimeException e) {
      throw new LexicatException(
          pear.getPearPath()
              + ": no PEAR is installed here ("
              + e.getMessage()
              + "); install it again",
          e);
    }
  }
}
