package org.hogsag.testing;

import java.nio.file.Path;
import java.util.Objects;

/** Finds files of the checkout, wherever a test runs. */
public final class Checkout {
  private Checkout() {}

  public static Path file(String relative) {
    String root = System.getProperty("hogsag.root");
    return Path.of(Objects.requireNonNull(root, "Set the system property hogsag.root"), relative);
  }
}
