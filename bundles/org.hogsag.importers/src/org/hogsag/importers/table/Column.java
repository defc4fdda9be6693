package org.hogsag.importers.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that a table may have. Names match whatever their case, spaces and punctuation.
 *
 * @param required a row is the header only if it has every required column
 * @param names its own name, then others that people use for it
 */
public record Column(Unit unit, boolean required, List<String> names) {
  public static Column required(String name, Unit unit, String... aliases) {
    return new Column(unit, true, names(name, aliases));
  }

  public static Column optional(String name, Unit unit, String... aliases) {
    return new Column(unit, false, names(name, aliases));
  }

  public String name() {
    return names.get(0);
  }

  private static List<String> names(String name, String... aliases) {
    List<String> names = new ArrayList<>(List.of(name));
    names.addAll(List.of(aliases));
    return List.copyOf(names);
  }
}
