package org.hogsag.testing;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** Starts a class of the tests in a JVM of its own, to cap its memory or to kill it. */
public final class PlainJvm {
  private PlainJvm() {}

  public static List<String> command(int heapMegabytes, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + heapMegabytes + "m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", classPath(), main.getName()));
    command.addAll(arguments);
    return command;
  }

  /** Equinox keeps the classes of bundles that are not packed in the folders that this lists. */
  private static List<String> developmentFolders() {
    String list = System.getProperty("osgi.dev", "");
    Properties folders = new Properties();
    if (list.startsWith("file:")) {
      try (InputStream in = new URL(list).openStream()) {
        folders.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return folders.values().stream()
        .flatMap(value -> Stream.of(value.toString().split(",")))
        .toList();
  }

  /** Under Tycho the class path is that of the launcher, and the code is in the listed bundles. */
  private static String classPath() {
    List<String> entries = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    for (String bundle : System.getProperty("osgi.bundles", "").split(",")) {
      String location =
          bundle.strip().replaceFirst("^(reference:)?file:", "").replaceFirst("@[\\w:]*$", "");
      if (!location.isEmpty()) {
        Path classes = Path.of(location, "target", "classes");
        entries.add(classes.toString());
        entries.add(location);
      }
    }
    entries.addAll(developmentFolders());
    return String.join(File.pathSeparator, entries);
  }
}
