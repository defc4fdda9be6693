package org.hogsag.ui.fe;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hogsag.core.InputException;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.model.Labels;

/** The fields that say how a user's mesh is read. */
final class MeshFields {
  private final Supplier<Optional<String>> units;
  private final Supplier<Optional<String>> axes;
  private final Supplier<Optional<String>> origin;
  private final Supplier<Boolean> skipUnsupported;

  MeshFields(Form form) {
    units = form.text("Units", "found from E and the sizes; or mm-N, m-N, m-kN");
    axes = form.text("Axes forward and up", "x,z");
    origin = form.text("Origin in the ship [m]", "0,0,0");
    skipUnsupported = form.check("Go on without elements that are not understood, such as solids");
  }

  boolean givesFrame() {
    return units.get().or(axes).or(origin).isPresent();
  }

  boolean skipsUnsupported() {
    return skipUnsupported.get();
  }

  ReadOptions options() {
    return ReadOptions.parse(
        units.get().orElse(null),
        axes.get().orElse(null),
        origin.get().orElse(null),
        skipUnsupported.get());
  }

  static Supplier<Yields> yields(Form form) {
    Supplier<OptionalDouble> fallback =
        form.optionalNumber("Yield stress [N/mm\u00b2]", "for materials that state none");
    Supplier<Optional<String>> named =
        form.text("Yield stress by material", "such as: 1=315 2=355");
    return () -> new Yields(fallback.get(), named.get().map(MeshFields::byName).orElse(Map.of()));
  }

  private static Map<String, Double> byName(String text) {
    Map<String, Double> yields = new HashMap<>();
    for (String pair : text.split("\\s+")) {
      if (!pair.matches("[^=]+=\\d+(\\.\\d+)?")) {
        throw new InputException(
            "Yield stress by material: " + Labels.quoted(pair) + " is not such as 1=315.");
      }
      String[] parts = pair.split("=");
      if (yields.put(parts[0], Double.valueOf(parts[1])) != null) {
        throw new InputException(
            "Yield stress by material: " + Labels.quoted(parts[0]) + " is given twice.");
      }
    }
    return yields;
  }
}
