package org.hogsag.idealisation.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;

/**
 * A hold with its section's shape. What the user left out is worked out as for a prism.
 *
 * @param volumeM3 V_H, without the hatch coaming
 * @param assumptions a sentence for each value that was not typed
 */
public record HoldGeometry(
    Section section,
    Cells cells,
    Cell cell,
    HoldShape shape,
    double lengthM,
    double volumeM3,
    double hatchLengthM,
    double coamingHeightM,
    double coamingVolumeM3,
    List<String> assumptions) {

  /** Hatches of bulk carriers take about this share of the hold's length. */
  private static final double HATCH_SHARE = 0.6;

  public HoldGeometry {
    assumptions = List.copyOf(assumptions);
  }

  public static HoldGeometry of(Hold hold) {
    Section section = sectionOf(hold);
    Cells cells = Cells.of(section);
    Cell cell =
        cells
            .cargoSpace()
            .orElseThrow(
                () ->
                    new InputException(
                        "Hold '"
                            + hold.getName()
                            + "': section '"
                            + section.getName()
                            + "' has no hatch opening and no compartment of kind hold or cargoOil"));
    HoldShape shape = HoldShape.of(cell, cells);
    double lengthM = hold.getForeXM() - hold.getAftXM();
    List<String> assumptions = new ArrayList<>();
    Double volumeM3 = hold.getVolumeM3();
    if (volumeM3 == null) {
      volumeM3 = shape.areaM2() * lengthM;
      assumptions.add(
          String.format(
              Locale.ROOT,
              "Hold %s: no volume is given, so V_H = %.0f m3 is that of a prism of section '%s', without stools.",
              hold.getName(),
              volumeM3,
              section.getName()));
    }
    double hatchLengthM = Objects.requireNonNullElse(hold.getHatchLengthM(), HATCH_SHARE * lengthM);
    double coamingHeightM =
        Objects.requireNonNullElse(hold.getCoamingHeightM(), shape.coamingHeightM());
    Double coamingM3 = hold.getCoamingVolumeM3();
    if (coamingM3 == null) {
      coamingM3 = shape.hatchBreadthM() * hatchLengthM * coamingHeightM;
      if (cell.hatch().isPresent()) {
        assumptions.add(
            String.format(
                Locale.ROOT,
                "Hold %s: no coaming volume is given, so it is taken as %.1f x %.1f x %.2f m.",
                hold.getName(),
                hatchLengthM,
                shape.hatchBreadthM(),
                coamingHeightM));
      }
    }
    return new HoldGeometry(
        section,
        cells,
        cell,
        shape,
        lengthM,
        volumeM3,
        hatchLengthM,
        coamingHeightM,
        coamingM3,
        assumptions);
  }

  /** The hold's own section, or else the one nearest to its middle. */
  public static Section sectionOf(Hold hold) {
    if (hold.getSection() != null) {
      return hold.getSection();
    }
    double middleM = (hold.getAftXM() + hold.getForeXM()) / 2;
    return hold.getShip().getSections().stream()
        .min(
            Comparator.comparingDouble(
                section ->
                    section.getXM() == null
                        ? Double.MAX_VALUE
                        : Math.abs(section.getXM() - middleM)))
        .orElseThrow(
            () -> new InputException("Hold '" + hold.getName() + "': the ship has no section"));
  }
}
