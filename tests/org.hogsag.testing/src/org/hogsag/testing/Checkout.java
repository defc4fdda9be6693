package org.hogsag.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Finds files of the checkout, wherever a test runs. */
public final class Checkout {
  private Checkout() {}

  /** The frozen one-section copy of an example ship, or the example itself if there is none. */
  public static Path ship(String name) {
    Path frozen = file("tests/data/one-section").resolve(name);
    return Files.exists(frozen) ? frozen : file("examples/" + name);
  }

  public static Path file(String relative) {
    String root = System.getProperty("hogsag.root");
    return Path.of(Objects.requireNonNull(root, "Set the system property hogsag.root"), relative);
  }
}
