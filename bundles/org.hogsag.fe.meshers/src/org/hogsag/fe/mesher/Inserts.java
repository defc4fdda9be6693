package org.hogsag.fe.mesher;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.glob.Glob;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Reinforcement;

/** Plating that the ship file makes thicker near the bulkheads. */
final class Inserts {
  private final Stations stations;
  private final Map<Reinforcement, Glob> typed = new LinkedHashMap<>();
  private final Set<Reinforcement> used = new HashSet<>();

  Inserts(Site site) {
    stations = site.stations();
    site.scantlings()
        .given()
        .getReinforcements()
        .forEach(one -> typed.put(one, new Glob(Objects.requireNonNullElse(one.getMember(), ""))));
  }

  /** Of an element whose centre is at x. Of several that apply, the thickest counts. */
  Skin at(Skin skin, double xM) {
    double addedMm = 0;
    for (Map.Entry<Reinforcement, Glob> one : typed.entrySet()) {
      if (stations.fromBulkheadM(xM) <= one.getKey().getLengthM() + Assembly.SAME_M
          && one.getValue().matches(skin.name())) {
        used.add(one.getKey());
        addedMm = Math.max(addedMm, one.getKey().getAddedThicknessMm());
      }
    }
    return skin.with(skin.thicknessMm() + addedMm);
  }

  /** One for each that has thickened nothing. */
  List<Finding> findings() {
    return typed.keySet().stream()
        .filter(one -> !used.contains(one))
        .map(
            one ->
                Finding.warning(
                        "reinforcement-unused",
                        "No plating named "
                            + Labels.quoted(Objects.requireNonNullElse(one.getMember(), ""))
                            + " lies within "
                            + Numbers.number(one.getLengthM())
                            + " m of a bulkhead, so it thickens nothing.")
                    .at(Labels.of(one))
                    .withRemedy("Use a member's name as the results show it."))
        .toList();
  }
}
