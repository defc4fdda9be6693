package org.hogsag.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 1.0 may be added to, but nothing of it may be lost. See the README beside the data. */
class ReleaseContractTest {
  private static List<String> released(String file) throws IOException {
    List<String> lines = Files.readAllLines(Checkout.file("tests/data/release-1.0/" + file));
    assertTrue(lines.size() > 1, file);
    return lines;
  }

  private static void assertNoneLost(List<String> lost) {
    assertTrue(lost.isEmpty(), "Lost since release 1.0:\n" + String.join("\n", lost));
  }

  @Test
  void javaSignaturesAreKept() throws IOException {
    List<String> signatures = released("java.txt");
    Set<String> present = new HashSet<>();
    List<String> lost = new ArrayList<>();
    for (String type : signatures.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
      try {
        present.addAll(JavaSurface.of(Class.forName(type, false, getClass().getClassLoader())));
      } catch (ClassNotFoundException e) {
        lost.add(type);
      }
    }
    signatures.stream().filter(line -> !present.contains(line)).forEach(lost::add);
    assertNoneLost(lost);
  }

  @Test
  void theBundlesStillExportThePublicPackagesToAll() throws IOException {
    List<String> lost = new ArrayList<>();
    for (String line : released("packages.txt")) {
      String[] words = line.split(" ");
      Path manifest = Checkout.file("bundles/" + words[0] + "/META-INF/MANIFEST.MF");
      try (InputStream in = Files.newInputStream(manifest)) {
        String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
        if (Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
            .map(String::strip)
            .noneMatch(it -> it.split(";")[0].equals(words[1]) && !it.contains(";x-"))) {
          lost.add(line);
        }
      }
    }
    assertNoneLost(lost);
  }

  @Test
  void extensionPointsAndWorkbenchCommandsAreKept() throws IOException {
    List<String> lost = new ArrayList<>();
    for (String line : released("plugins.txt")) {
      String[] words = line.split(" ", 2);
      if (!Files.readString(Checkout.file("bundles/" + words[0])).contains(words[1])) {
        lost.add(line);
      }
    }
    assertNoneLost(lost);
  }

  @Test
  void flagsJsonKeysAndExitCodesAreKept(@TempDir Path scratch) throws IOException {
    List<String> lost = new ArrayList<>();
    String command = "";
    Set<String> present = Set.of();
    for (String line : released("commands.txt")) {
      if (!line.startsWith(" ")) {
        CommandSurface run = CommandSurface.run(line, scratch);
        command = line + (run.exit() > 1 ? " (" + run.err().strip() + ")" : "");
        present = run.facts();
      } else if (!holds(line.strip(), present)) {
        lost.add(command + ":" + line);
      }
    }
    assertNoneLost(lost);
  }

  /** A key that was null may have gained a value. */
  private static boolean holds(String fact, Set<String> present) {
    String key = fact.replaceFirst(" null$", "");
    return present.contains(fact)
        || !key.equals(fact)
            && present.stream()
                .anyMatch(it -> it.startsWith(key + " ") || it.startsWith(key + "."));
  }

  @Test
  void theReleasedExamplesGiveTheSameMoments(@TempDir Path scratch) throws IOException {
    for (String line : released("moments.txt")) {
      String[] words = line.split(" ");
      JsonElement json = CommandSurface.run("huls --json " + words[0], scratch).json();
      JsonObject section =
          json.getAsJsonObject().getAsJsonArray("sections").get(0).getAsJsonObject();
      for (int i = 1; i < words.length; i += 2) {
        double momentKNm = Double.parseDouble(words[i + 1]);
        assertEquals(
            momentKNm,
            section.getAsJsonObject(words[i]).get("ultimate_moment_kNm").getAsDouble(),
            1e-4 * Math.abs(momentKNm),
            line);
      }
    }
  }
}
