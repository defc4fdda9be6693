package org.hogsag.templates;

import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.design.Sizing;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;

/** First drafts of ships, from their main dimensions. Every hold names the one section. */
public enum Template {
  SINGLE_SIDE_BULK_CARRIER("Bulk carrier, single side", new Dimensions(285, 45, 24.7, 18.2, 0.86)),
  DOUBLE_SIDE_BULK_CARRIER("Bulk carrier, double side", new Dimensions(222, 32.2, 20, 14.4, 0.87)),
  TANKER("Oil tanker, double hull", new Dimensions(238, 44, 21.4, 15, 0.83)),
  TWO_BULKHEAD_TANKER(
      "Oil tanker, two longitudinal bulkheads", new Dimensions(320, 60, 30, 22.5, 0.81)),
  CONTAINER_SHIP("Container ship", new Dimensions(320, 48, 27, 15, 0.68)),
  BOX("Box", new Dimensions(120, 20, 10, 6.5, 0.9));

  private static final double WIDEST_WITH_ONE_BULKHEAD_M = 50;

  /** The thickest plate that is rolled and welded without special care. */
  private static final double THICKEST_MM = 60;

  /** A new ship has a little in hand, so that a small edit does not fail it. */
  private static final double UTILISATION = 0.97;

  private final String title;
  private final Dimensions typical;

  Template(String title, Dimensions typical) {
    this.title = title;
    this.typical = typical;
  }

  public String title() {
    return title;
  }

  public Dimensions typical() {
    return typical;
  }

  /** The id of the rule set that such a ship is drawn for. */
  public String ruleSet() {
    return this == CONTAINER_SHIP
        ? ContainerShip.RULE_SET
        : ShipFactory.eINSTANCE.createShip().getRuleSet();
  }

  /** Why no such ship can be drawn with these dimensions, if none can. */
  public Optional<String> objection(Dimensions size) {
    try {
      sketch(title, size);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Optional<String> outOfRange(Dimensions size) {
    if (this == CONTAINER_SHIP) {
      return ContainerShip.outOfRange(size);
    }
    // From 150 m the rules ask for strength after grounding, which a single bottom lacks.
    return outside(
            "The length", size.lengthM(), this == BOX ? 30 : 90, this == BOX ? 149 : 350, " m")
        .or(() -> outside("Length over breadth", size.lengthM() / size.breadthM(), 4.5, 8, ""))
        .or(() -> outside("Breadth over depth", size.breadthM() / size.depthM(), 1.5, 2.5, ""))
        .or(() -> outside("Length over depth", size.lengthM() / size.depthM(), 8, 15, ""))
        .or(() -> outside("Draught over depth", size.draughtM() / size.depthM(), 0.4, 0.85, ""))
        .or(() -> outside("The block coefficient", size.blockCoefficient(), 0.6, 1, ""));
  }

  /**
   * A whole ship that passes its checks, which takes seconds. An InputException says why none can.
   */
  public Ship create(String name, Dimensions size) {
    Ship ship = sketch(name, size);
    size(ship, Progress.NONE);
    return ship;
  }

  /** Sizes each section of a sketch. Rules without local strength borrow that of CSR-H first. */
  public static void size(Ship ship, Progress progress) {
    String own = ship.getRuleSet();
    if (own.equals(ContainerShip.RULE_SET)) {
      ship.getSections().forEach(section -> ContainerShip.size(section, progress));
      return;
    }
    boolean complete =
        CheckRules.of(ship).memberRules(ship).filter(MemberRules::complete).isPresent();
    for (Section section : ship.getSections()) {
      if (!complete) {
        ship.eUnset(ShipPackage.Literals.SHIP__RULE_SET);
        Sizing.size(section, THICKEST_MM, UTILISATION, progress);
        ship.setRuleSet(own);
      }
      if (!Sizing.size(section, THICKEST_MM, UTILISATION, progress)) {
        throw new InputException(
            "The hull is too shallow for its length, or its spans too long: no plating up to 60 mm, with profiles from the catalogue, meets the checks.");
      }
    }
  }

  /** The same ship with rough scantlings. Dimensions with an objection are an InputException. */
  public Ship sketch(String name, Dimensions size) {
    return sketch(name, size, unchanged -> {});
  }

  /** The same, changed by {@code arrange} before its loading conditions are worked out. */
  public Ship sketch(String name, Dimensions size, Consumer<Ship> arrange) {
    Optional<String> objection = outOfRange(size);
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setName(name);

    ship.setDescription(title + ". An invented design from a template.");
    if (this == CONTAINER_SHIP) {
      new ContainerShip(size).addTo(ship);
      arrange.accept(ship);
    } else {
      design(size).addTo(ship, arrange);
    }
    return ship;
  }

  private Design design(Dimensions size) {
    return switch (this) {
      case SINGLE_SIDE_BULK_CARRIER -> new BulkCarrier(size, false);
      case DOUBLE_SIDE_BULK_CARRIER -> new BulkCarrier(size, true);
      case TANKER -> new Tanker(size, size.breadthM() > WIDEST_WITH_ONE_BULKHEAD_M);
      case TWO_BULKHEAD_TANKER -> new Tanker(size, true);
      case BOX -> new Box(size);
      case CONTAINER_SHIP -> throw new IllegalStateException("A container ship has no CSR design");
    };
  }

  static Optional<String> outside(
      String what, double value, double least, double most, String unit) {
    return value >= least && value <= most
        ? Optional.empty()
        : Optional.of(
            "%s is %s%s; this template covers %s to %s%s."
                .formatted(
                    what,
                    Numbers.rounded(Double.isFinite(value) ? Sketch.round(value, 0.01) : value),
                    unit,
                    Numbers.rounded(least),
                    Numbers.rounded(most),
                    unit));
  }
}
