package org.hogsag.core.services;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Finds the implementations that {@code META-INF/services} files name. In OSGi, this bundle's buddy
 * policy lets its class loader see every bundle that depends on it.
 */
public final class Services {
  private Services() {}

  /** New instances. Those of one bundle keep the order of its file. */
  public static <T> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    ServiceLoader.load(type, Services.class.getClassLoader()).forEach(found::add);
    return List.copyOf(found);
  }
}
