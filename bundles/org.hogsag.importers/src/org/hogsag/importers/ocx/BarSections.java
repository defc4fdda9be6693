package org.hogsag.importers.ocx;

import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;

/** Reads a bar's profile from its dimensions, never from its name. */
record BarSections(OcxModel model, boolean skipUnsupported, Notes notes) {
  /** Empty for a shape that has no curve, if such may be left out. */
  Optional<Profile> of(BarPart bar) {
    Node reference = bar.node().get("SectionRef");
    Node section = model.catalogue.get(Catalogue.Kind.SECTION, reference.reference(), reference);
    Node shape =
        section.children().stream().findFirst().orElseThrow(() -> section.error("it has no shape"));
    return switch (shape.name()) {
      case "FlatBar" ->
          Optional.of(new Profile(Shape.FLAT_BAR, mm(shape, "Height"), mm(shape, "Width"), 0, 0));
      case "BulbFlat" ->
          Optional.of(
              new Profile(Shape.BULB, mm(shape, "Height"), mm(shape, "WebThickness"), 0, 0));
      case "LBar" -> Optional.of(flanged(Shape.ANGLE, shape, true));
      case "LBarOF", "LBarOW" -> {
        notes.name(
            Finding.warning("ocx-overshoot", "Angles with an overshoot were read as plain angles"),
            section.label());
        yield Optional.of(flanged(Shape.ANGLE, shape, true));
      }
      case "TBar" -> Optional.of(tee(bar, section, shape));
      default -> {
        String what = bar.node().label() + " (" + shape.name() + ")";
        if (!skipUnsupported) {
          throw bar.node()
              .error(
                  "the longitudinal "
                      + what
                      + " is not a flat bar, bulb, angle or T, so it has no load-end shortening curve. To go on without it, give --skip-unsupported");
        }
        notes.name(
            Finding.warning(
                "left-out", "Left out, as they are not flat bars, bulbs, angles or tees"),
            what);
        yield Optional.empty();
      }
    };
  }

  /** The schema leaves open whether a T's height includes the flange, so its weight decides. */
  private Profile tee(BarPart bar, Node section, Node shape) {
    Profile overall = flanged(Shape.TEE, shape, true);
    double stepMm2 = overall.flangeThicknessMm() * overall.webThicknessMm();
    double areaMm2 =
        overall.heightMm() * overall.webThicknessMm()
            + overall.flangeBreadthMm() * overall.flangeThicknessMm();
    double steps = (weighedMm2(bar) - areaMm2) / stepMm2;
    boolean clear = Math.abs(steps - 1) < 0.3;
    Profile profile = clear ? flanged(Shape.TEE, shape, false) : overall;
    String ground =
        clear
            ? "as the clear web, by their weight"
            : Math.abs(steps) < 0.3
                ? "as overall, by their weight"
                : "as overall, since no weight settles it";
    notes.name(
        Finding.note("profile-read-as", "The height of these tees was read " + ground),
        section.label() + " = " + profile);
    return profile;
  }

  /** NaN if the file does not give both the weight and the density. */
  private double weighedMm2(BarPart bar) {
    double massKg =
        bar.node().children().stream()
            .filter(
                child ->
                    child.name().equals("PhysicalProperties")
                        || child.name().equals("MassProperties"))
            .flatMapToDouble(
                mass ->
                    Stream.of("DryWeight", "MouldedDryWeight")
                        .flatMapToDouble(
                            name ->
                                model
                                    .quantities
                                    .check(mass, name, Quantities.Dimension.MASS)
                                    .stream()))
            .findFirst()
            .orElse(Double.NaN);
    double densityKgM3 =
        bar.node()
            .find("MaterialRef")
            .flatMap(
                reference -> model.catalogue.find(Catalogue.Kind.MATERIAL, reference.reference()))
            .map(
                steel ->
                    model
                        .quantities
                        .check(steel, "Density", Quantities.Dimension.DENSITY)
                        .orElse(Double.NaN))
            .orElse(Double.NaN);
    return 1e6 * massKg / densityKgM3 / bar.lengthM();
  }

  private Profile flanged(Shape kind, Node shape, boolean overall) {
    double flangeMm = mm(shape, "FlangeThickness");
    double webMm = Math.round((mm(shape, "Height") - (overall ? flangeMm : 0)) * 1e3) / 1e3;
    if (webMm <= 0) {
      throw shape.error("its flange is thicker than it is high");
    }
    return new Profile(kind, webMm, mm(shape, "WebThickness"), mm(shape, "Width"), flangeMm);
  }

  private double mm(Node shape, String child) {
    double sizeMm = model.quantities.lengthMm(shape.get(child));
    if (!(sizeMm > 0 && sizeMm < 1e5)) {
      throw shape
          .get(child)
          .error("a size of " + Numbers.rounded(sizeMm) + " mm is not that of a profile");
    }
    return sizeMm;
  }
}
