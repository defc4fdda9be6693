package org.hogsag.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.testing.Checkout;

/**
 * Runs the panel method on the Capesize example's midship section, on two cores: with an empty
 * cache, and then from it. It exits with 1 above 30 minutes or 4 GB, or if the cache is not a
 * hundred times as quick.
 */
public final class PanelsBenchmark {
  private static final double MOST_SECONDS = 1800;
  private static final double MOST_GB = 4;
  private static final double LEAST_GAIN = 100;

  private PanelsBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Checkout.file("target")), "panels");
    Path output = folder.resolve("result.txt");
    List<String> command =
        List.of(
            "collapse",
            Checkout.file("examples/bulk-carrier.hogsag").toString(),
            "--section=midship",
            "--method=panels",
            "--threads=2",
            "--out=" + folder);
    List<String> options = List.of("-XX:+UseSerialGC");
    System.out.println(Cost.HEADING);
    Cost cold = Cost.of("With an empty cache", options, Redirect.to(output.toFile()), command);
    Cost cached = Cost.of("From the cache", options, Redirect.to(output.toFile()), command);
    System.out.println("\n" + Files.readString(output) + "\nThe runs are in " + folder);
    boolean met =
        cold.seconds() < MOST_SECONDS
            && cold.peakGb() < MOST_GB
            && cold.seconds() > LEAST_GAIN * cached.seconds();
    System.exit(met ? 0 : 1);
  }
}
