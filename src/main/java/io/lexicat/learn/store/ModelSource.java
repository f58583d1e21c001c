package io.lexicat.learn.store;

import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a model's bytes are.
 *
 * @param name what messages call it
 * @param url a file or a resource on the class path
 * @param stamp changes when the bytes do
 */
record ModelSource(String name, URL url, String stamp) {
  private static final String CLASSPATH = "classpath:";

  static ModelSource find(String location) {
    if (location.startsWith("jar:file:")) {
      return inArchive(location);
    }
    URL resource =
        location.startsWith(CLASSPATH)
            ? resource(location.substring(CLASSPATH.length()).replaceFirst("^/", ""))
            : shipped(location);
    return resource == null ? file(location) : new ModelSource(location + " model", resource, "");
  }

  static @Nullable URL shipped(String name) {
    return name.matches("[a-z0-9-]+") ? resource("io/lexicat/models/" + name + ".model") : null;
  }

  String identity() {
    return url.toString();
  }

  InputStream open() throws IOException {
    return url.openStream();
  }

  private static @Nullable URL resource(String name) {
    URL own = ModelSource.class.getResource("/" + name);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return own != null || context == null ? own : context.getResource(name);
  }

  private static ModelSource inArchive(String location) {
    int entry = location.contains("!/") ? location.indexOf("!/") : location.length();
    ModelSource archive = file(location.substring("jar:".length(), entry));
    try {
      return new ModelSource(
          location, new URL("jar:" + archive.url + location.substring(entry)), archive.stamp);
    } catch (IOException e) {
      throw new LexicatException(location + ": no such model; write jar:file:ARCHIVE!/ENTRY", e);
    }
  }

  private static ModelSource file(String location) {
    try {
      Path file = FileNames.ofLocation(location);
      if (Files.isDirectory(file)) {
        throw new LexicatException(location + ": a folder, not a model; give a model file in it");
      }
      Path real = file.toRealPath();
      String stamp = Files.size(real) + " " + Files.getLastModifiedTime(real);
      return new ModelSource(location, real.toUri().toURL(), stamp);
    } catch (IOException | IllegalArgumentException e) {
      throw new LexicatException(
          location
              + ": no such model; give a shipped name or the path of a file made by `lexicat"
              + " train`",
          e);
    }
  }
}
