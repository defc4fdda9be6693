package org.hogsag.releng;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Merges bundles into one plain jar. Ant would open a jar again for each of its entries, which
 * takes minutes, and cannot join files of one name.
 */
public final class MergeJars {
  /** Each EMF jar has its messages in plugin.properties, and each bundle lists its own services. */
  private static final Pattern JOINED =
      Pattern.compile("plugin\\.properties|META-INF/services/org\\.hogsag\\..+");

  private static final Pattern DROPPED =
      Pattern.compile("(META-INF/|module-info|plugin\\.|about).*");

  private MergeJars() {}

  /** The arguments are the jar to write, its main class, and the path of the jars to read. */
  public static void main(String[] args) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, args[1]);
    Map<String, ByteArrayOutputStream> joined = new TreeMap<>();
    Set<String> written = new HashSet<>();
    try (JarOutputStream out =
        new JarOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(args[0]))), manifest)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (String jar : args[2].split(File.pathSeparator)) {
        try (ZipFile zip = new ZipFile(jar)) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            if (JOINED.matcher(name).matches()) {
              ByteArrayOutputStream text =
                  joined.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              zip.getInputStream(entry).transferTo(text);
              text.write('\n');
            } else if (!DROPPED.matcher(name).matches() && written.add(name)) {
              out.putNextEntry(new ZipEntry(name));
              zip.getInputStream(entry).transferTo(out);
            }
          }
        }
      }
      for (Map.Entry<String, ByteArrayOutputStream> each : joined.entrySet()) {
        out.putNextEntry(new ZipEntry(each.getKey()));
        each.getValue().writeTo(out);
      }
    }
  }
}
