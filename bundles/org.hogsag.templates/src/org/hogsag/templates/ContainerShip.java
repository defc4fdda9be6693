package org.hogsag.templates;

import static org.hogsag.templates.Sketch.at;
import static org.hogsag.templates.Sketch.round;
import static org.hogsag.templates.Template.outside;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.design.Sizing;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.Condition;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;

/**
 * An open container ship with a double hull, a bench in the bilge, and a thick upper hull and
 * coaming. UR S11A has no local strength, so the sketch has a yard's usual least scantlings, and
 * the optimiser only adds to them.
 */
final class ContainerShip {
  static final String RULE_SET = "UR-S11A";

  private static final double UTILISATION = 0.97;
  private static final double THICKEST_MM = 95;
  private static final double COAMING_M = 2;

  /** For each station: x over L, then the shares of the greatest moment and shear force. */
  private static final double[][] STATIONS = {
    {0, 0.1, 0.3},
    {0.1, 0.3, 0.9},
    {0.2, 0.62, 1},
    {0.35, 1, 0.85},
    {0.55, 1, 0.7},
    {0.7, 0.68, 1},
    {0.8, 0.38, 1},
    {0.9, 0.16, 0.7},
    {1, 0.06, 0.25}
  };

  private final Dimensions size;
  private final double lengthM;
  private final double depthM;
  private final double sideYM;
  private final double innerSideYM;
  private final double bottomZM;
  private final double benchYM;
  private final double benchZM;
  private final double spanM;
  private final double leastMm;
  private final List<Double> girdersYM = new ArrayList<>();

  /** The bench's top, two stringers and the second deck. */
  private final double[] flatsZM = new double[4];

  ContainerShip(Dimensions size) {
    this.size = size;
    lengthM = size.lengthM();
    depthM = size.depthM();
    double breadthM = size.breadthM();
    double wingM = round(Math.max(1.6, breadthM / 20), 0.1);
    sideYM = round(breadthM / 2, 0.001);
    innerSideYM = round(sideYM - wingM, 0.001);
    bottomZM = round(Math.max(1.4, breadthM / 22), 0.1);
    benchZM = round(Math.max(wingM + 1.5, breadthM / 10), 0.1);
    benchYM = round(sideYM - benchZM, 0.001);
    spanM = round(2.6 + lengthM / 300, 0.05);
    leastMm = round(7 + lengthM / 50, 0.5);
    int bays = (int) Math.ceil(benchYM / 5);
    for (int i = 0; i <= bays; i++) {
      girdersYM.add(round(benchYM * i / bays, 0.001));
    }
    for (int i = 0; i < flatsZM.length; i++) {
      flatsZM[i] = round(benchZM + (depthM - Math.max(3, 0.16 * depthM) - benchZM) * i / 3, 0.05);
    }
    flatsZM[0] = benchZM;
  }

  /** Within the range of the rule's wave loads. */
  static Optional<String> outOfRange(Dimensions size) {
    return outside("The length", size.lengthM(), 150, 400, " m")
        .or(() -> outside("Length over breadth", size.lengthM() / size.breadthM(), 5, 9, ""))
        .or(() -> outside("Breadth over depth", size.breadthM() / size.depthM(), 1.4, 2.2, ""))
        .or(() -> outside("Length over depth", size.lengthM() / size.depthM(), 9, 14, ""))
        .or(() -> outside("Draught over depth", size.draughtM() / size.depthM(), 0.4, 0.75, ""))
        .or(() -> outside("The block coefficient", size.blockCoefficient(), 0.55, 0.8, ""));
  }

  /** The whole ship, with the least scantlings. */
  void addTo(Ship ship) {
    ship.setRuleSet(RULE_SET);
    ship.setCheckScope(CheckScope.ALL);
    ship.setParticulars(particulars());
    double hoggingKNm =
        GirderLoads.of(ship).waveMoment(Condition.SEAGOING, lengthM / 2, Sense.HOGGING).value();
    ship.getStillWaterLimits().add(limits(hoggingKNm));
    Sketch sketch = new Sketch(ship, round(0.55 + lengthM / 1070, 0.01), lengthM);
    drawBottom(sketch);
    drawWing(sketch);
    Section section = sketch.section();
    section.setXM(round(lengthM / 2, 0.001));
    ship.getSections().add(section);
    addHolds(ship, section);

    ECollections.sort(ship.getMaterials(), Comparator.comparingDouble(Material::getYieldMpa));
  }

  /** An InputException if no plating that can be welded would do. */
  static void size(Section section, Progress progress) {
    Sizing.strengthen(section, THICKEST_MM, UTILISATION, progress);
    if (!Checks.run(section, Checks.Detail.CRITERIA, progress).failed().isEmpty()) {
      throw new InputException(
          "The hull is too shallow for its length: its upper hull would be over 95 mm thick.");
    }
  }

  private Particulars particulars() {
    Particulars particulars = size.toParticulars();
    double bowM2 = 0.2 * lengthM * size.breadthM();
    double fullness = Math.min(0.98, size.blockCoefficient() + 0.17);
    particulars.setShipType(ShipType.CONTAINER_SHIP);
    particulars.setDoubleSide(true);
    particulars.setSpeedKnots(22.0);
    particulars.setWaterplaneCoefficient(round(fullness, 0.01));
    particulars.setBowDeckAreaM2(round(0.86 * fullness * bowM2, 10));
    particulars.setBowWaterplaneAreaM2(round(0.46 * fullness * bowM2, 10));
    particulars.setBowHeightM(round(depthM - size.draughtM() + 3.5, 0.1));
    return particulars;
  }

  /** Such a ship always hogs in still water, about as much as in the wave. */
  private StillWaterLimits limits(double hoggingKNm) {
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setInvented(true);
    for (double[] shares : STATIONS) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      double shearKN = Numbers.round(shares[2] * 4.1 * hoggingKNm / lengthM, 3);
      station.setXM(round(shares[0] * lengthM, 0.001));
      station.setHoggingKNm(Numbers.round(shares[1] * hoggingKNm, 3));
      station.setSaggingKNm(0.0);
      station.setPositiveShearKN(shearKN);
      station.setNegativeShearKN(-shearKN);
      limits.getStations().add(station);
    }
    return limits;
  }

  /** Each is eight frame spaces long, which takes two bays of containers. */
  private void addHolds(Ship ship, Section section) {
    double foreM = round(0.9 * lengthM, 0.1);
    for (int number = 1; foreM - 8 * spanM > 0.08 * lengthM; number++) {
      Hold hold = ShipFactory.eINSTANCE.createHold();
      hold.setName(Integer.toString(number));
      hold.setForeXM(foreM);
      foreM = round(foreM - 8 * spanM, 0.001);
      hold.setAftXM(foreM);
      hold.setSection(section);
      ship.getHolds().add(hold);
    }
  }

  private void drawBottom(Sketch sketch) {
    String grade = lengthM < 250 ? "AH32" : "AH36";
    double[] insideYM =
        girdersYM.subList(1, girdersYM.size() - 1).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    Profile tee = new Profile(Profile.Shape.TEE, round(130 + 0.85 * lengthM, 25), 12, 125, 18);
    sketch
        .plate("bottom", at(0, 0), at(benchYM, 0), spanM)
        .strake("keel", 1.2, leastMm + 7, grade)
        .lastStrake("bottom shell", leastMm + 5, grade)
        .stiffened(tee, Side.LEFT, insideYM);
    sketch
        .plate("bilge", at(benchYM, 0), at(sideYM, benchZM), spanM)
        .curved(benchZM)
        .plating(leastMm + 5, grade)
        .stiffened(tee, Side.LEFT);
    sketch
        .plate("inner bottom", at(0, bottomZM), at(benchYM, bottomZM), spanM)
        .plating(leastMm + 2, grade)
        .stiffened(tee, Side.RIGHT, insideYM);
    for (int i = 0; i < girdersYM.size(); i++) {
      double yM = girdersYM.get(i);
      sketch
          .plate(i == 0 ? "centre girder" : "girder " + i, at(yM, 0), at(yM, bottomZM), spanM)
          .plating(leastMm + 1, grade)
          .stiffened(bulb(0.5), Side.LEFT);
      if (i > 0) {
        sketch.ballast(
            "double bottom tank", (girdersYM.get(i - 1) + yM) / 2, bottomZM / 2, depthM - bottomZM);
      }
    }
    sketch
        .plate("bench side", at(benchYM, bottomZM), at(benchYM, benchZM), spanM)
        .plating(leastMm + 1, grade)
        .stiffened(bulb(1), Side.RIGHT);
    sketch
        .plate("bench top", at(benchYM, benchZM), at(sideYM, benchZM), spanM)
        .plating(leastMm + 1, grade)
        .stiffened(bulb(1), Side.RIGHT, innerSideYM - benchYM);
    sketch.compartment("container hold", CompartmentKind.HOLD, benchYM / 2, depthM / 2);
  }

  private void drawWing(Sketch sketch) {
    String upper = lengthM < 250 ? "EH36" : "EH40";
    String coaming = lengthM < 280 ? upper : "EH47";
    double upperMm = Math.max(leastMm + 4, round(lengthM * lengthM / 2400, 1));
    Profile bar = new Profile(Profile.Shape.FLAT_BAR, round(160 + 4 * upperMm, 10), upperMm, 0, 0);
    drawWall(sketch, "side", sideYM, Side.LEFT, leastMm + 2, upperMm, upper, bar);
    drawWall(sketch, "inner side", innerSideYM, Side.RIGHT, leastMm, upperMm, upper, bar);
    double middleYM = (innerSideYM + sideYM) / 2;
    for (int i = 1; i < flatsZM.length; i++) {
      boolean deck = i == flatsZM.length - 1;
      sketch
          .plate(
              deck ? "second deck" : "stringer " + i,
              at(innerSideYM, flatsZM[i]),
              at(sideYM, flatsZM[i]),
              spanM)
          .plating(deck ? leastMm : leastMm - 2, "AH32")
          .stiffened(bulb(0.3), Side.RIGHT);
      sketch.ballast("wing tank", middleYM, flatsZM[i] - 0.5, depthM - flatsZM[flatsZM.length - 1]);
    }
    sketch.ballast("wing tank", benchYM + 0.5, benchZM - 0.5, depthM - flatsZM[flatsZM.length - 1]);
    sketch.compartment("passageway", CompartmentKind.DRY, middleYM, depthM - 1);
    sketch
        .plate("deck", at(sideYM, depthM), at(innerSideYM, depthM), spanM)
        .plating(upperMm, upper)
        .stiffened(bar, Side.LEFT);
    Point top = at(innerSideYM, depthM + COAMING_M);
    sketch
        .plate("hatch coaming", at(innerSideYM, depthM), top, spanM)
        .plating(upperMm, coaming)
        .stiffened(bar, Side.RIGHT);
    sketch
        .plate("coaming top", top, at(innerSideYM + 0.8, top.zM()), spanM)
        .plating(upperMm, coaming)
        .row("coaming top longitudinal", bar, Side.RIGHT, List.of(0.0, 1.5));
  }

  /** A strake and a row of longitudinals between each two flats, and the thick strake on top. */
  private void drawWall(
      Sketch sketch,
      String name,
      double yM,
      Side side,
      double plateMm,
      double upperMm,
      String upper,
      Profile bar) {
    Sketch.Run wall = sketch.plate(name, at(yM, benchZM), at(yM, depthM), spanM);
    for (int i = 1; i < flatsZM.length; i++) {
      wall.strake(name + " " + i, flatsZM[i] - flatsZM[i - 1], plateMm, i < 3 ? "AH32" : "AH36")
          .row(
              name + " " + i + " longitudinals",
              bulb(1 - 0.2 * i),
              side,
              List.of(flatsZM[i - 1] - benchZM, flatsZM[i] - benchZM));
    }
    double footM = flatsZM[flatsZM.length - 1];
    wall.strake(name + " 4", 0.4 * (depthM - footM), (plateMm + upperMm) / 2, "EH36")
        .lastStrake(name + " top", upperMm, upper)
        .row(name + " top longitudinals", bar, side, List.of(footM - benchZM, depthM - benchZM));
  }

  /** A rolled size for this share of the hull's depth in water. */
  private Profile bulb(double share) {
    double heightMm = 112 * Math.cbrt(share * depthM) * Math.pow(spanM / 3.65, 2.0 / 3);
    return ProfileCatalogue.of(Profile.Shape.BULB).stream()
        .filter(each -> each.heightMm() >= Math.min(430, heightMm))
        .findFirst()
        .orElseThrow();
  }
}
