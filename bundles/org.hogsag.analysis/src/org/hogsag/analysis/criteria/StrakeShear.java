package org.hogsag.analysis.criteria;

import java.util.List;
import java.util.Map;
import org.hogsag.model.ship.Strake;

/**
 * The greatest shear utilisation of every strake. A shear check names only its worst plate, which
 * would hide the next worst from a search for thicknesses.
 *
 * @param covered where the section stands, as {@code beyond} is where it is only tried
 */
public record StrakeShear(Map<Strake, Double> covered, Map<Strake, Double> beyond) {
  /** Shares out the utilisation of the worst of these plates. */
  void add(boolean sectionStandsThere, List<ShearPlate> plates, double utilisation) {
    double worst = ShearPlate.worst(plates).severity();
    plates.forEach(
        plate ->
            (sectionStandsThere ? covered : beyond)
                .merge(
                    plate.flow().segment().strake(),
                    utilisation * plate.severity() / worst,
                    Math::max));
  }
}
