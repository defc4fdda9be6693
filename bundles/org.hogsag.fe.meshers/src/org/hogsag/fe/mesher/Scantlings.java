package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;

/**
 * Net scantlings of the members that a section does not show. What the ship file lacks is assumed
 * in proportion to the section, and each assumption that a model uses is recorded.
 */
public final class Scantlings {
  private final TransverseStructure given;
  private final Set<String> assumed = new LinkedHashSet<>();
  private final double depthM;
  private final double plateMm;
  private final double lowestYieldMpa;

  public Scantlings(Ship ship, SectionGrid grid) {
    TransverseStructure structure = ship.getTransverseStructure();
    given = structure == null ? ShipFactory.eINSTANCE.createTransverseStructure() : structure;
    var heights = grid.points().stream().mapToDouble(Point::zM).summaryStatistics();
    depthM = heights.getMax() - heights.getMin();
    List<Skin> skins = grid.runs().stream().map(Run::skins).flatMap(List::stream).toList();
    plateMm = skins.stream().mapToDouble(Skin::thicknessMm).sorted().toArray()[skins.size() / 2];
    lowestYieldMpa = skins.stream().mapToDouble(Skin::yieldMpa).min().orElseThrow();
  }

  /** The defaults that were asked for so far, such as "floor thickness 13 mm". */
  public List<String> assumed() {
    return new ArrayList<>(assumed);
  }

  public static String sentence(List<String> assumed) {
    return "Assumed, as the ship file does not give them: " + String.join("; ", assumed) + ".";
  }

  /** The plate web of a cell: a floor if the cell is in the bottom, else a web frame. */
  public Skin web(boolean floor) {
    return floor
        ? plate("floors", "floor", TransverseStructure::getFloorThicknessMm, 0.8)
        : plate("web frames", "web frame", TransverseStructure::getWebFrameThicknessMm, 0.75);
  }

  Skin bulkhead() {
    return plate("bulkheads", "bulkhead", TransverseStructure::getBulkheadThicknessMm, 1.1);
  }

  Skin stool(String name) {
    return plate(name, "stool", TransverseStructure::getStoolThicknessMm, 1.1);
  }

  Skin crossDeck() {
    return plate("cross decks", "cross deck", TransverseStructure::getCrossDeckThicknessMm, 0.8);
  }

  double lowerStoolHeightM(boolean usual) {
    return stoolHeightM("lower stool height", given.getLowerStoolHeightM(), usual ? 0.14 : 0);
  }

  double upperStoolHeightM(boolean usual) {
    return stoolHeightM("upper stool height", given.getUpperStoolHeightM(), usual ? 0.12 : 0);
  }

  private double stoolHeightM(String label, @Nullable Double heightM, double share) {
    boolean none = heightM == null ? share == 0 : heightM == 0;
    return none ? 0 : value(label, heightM, share * depthM, "m");
  }

  double lowerStoolMeanWidthM() {
    return (value("lower stool base width", given.getLowerStoolBaseWidthM(), 0.12 * depthM, "m")
            + value("lower stool top width", given.getLowerStoolTopWidthM(), 0.05 * depthM, "m"))
        / 2;
  }

  double upperStoolWidthM() {
    return value("upper stool width", given.getUpperStoolWidthM(), 0.08 * depthM, "m");
  }

  double hatchLengthM(String hold, @Nullable Double lengthM, double holdLengthM) {
    return value("hatch length of hold " + hold, lengthM, 0.6 * holdLengthM, "m");
  }

  BeamSection.Shaped sideFrame() {
    Profile profile = given.getSideFrameProfile();
    if (profile == null) {
      double heightMm = rounded(22 * depthM);
      profile =
          new Profile(
              Profile.Shape.TEE,
              heightMm,
              rounded(0.75 * plateMm),
              rounded(0.3 * heightMm),
              rounded(1.1 * plateMm));
      assumed.add("side frame " + profile);
    }
    return Profiles.net(profile, corrosionMm() / 2, yieldMpa());
  }

  /** A web frame on plating that has no tank behind it. */
  BeamSection.Shaped openWebFrame() {
    double heightMm = 1e3 * value("web frame depth", given.getWebFrameDepthM(), 0.06 * depthM, "m");
    double thicknessMm = web(false).thicknessMm();
    return new BeamSection.Shaped(
        BeamSection.Shape.TEE, heightMm, thicknessMm, 0.2 * heightMm, thicknessMm);
  }

  /**
   * An upright bar, centred on a plane bulkhead, that adds the area and the bending stiffness of
   * the corrugations in one breadth of it. Their webs are taken to stand at 65 degrees.
   */
  BeamSection.Shaped corrugationBar(double breadthM) {
    double pitchM =
        value("corrugation spacing", given.getCorrugationSpacingM(), 0.05 * depthM, "m");
    double deepM = value("corrugation depth", given.getCorrugationDepthM(), 0.04 * depthM, "m");
    double flangeM = Math.max(pitchM / 3, pitchM - deepM / Math.tan(Math.toRadians(65)));
    double webM = Math.hypot(pitchM - flangeM, deepM);
    double extraM = flangeM + webM - pitchM;
    double heightM = deepM * Math.sqrt((3 * flangeM + webM) / extraM);
    return BeamSection.Shaped.flat(
        1e3 * heightM, bulkhead().thicknessMm() * extraM / pitchM * breadthM / heightM);
  }

  double yieldMpa() {
    Material material = given.getMaterial();
    if (material != null) {
      return material.getYieldMpa();
    }
    assumed.add("yield stress of transverse members " + Numbers.number(lowestYieldMpa) + " N/mm2");
    return lowestYieldMpa;
  }

  private Skin plate(
      String name,
      String label,
      Function<TransverseStructure, @Nullable Double> field,
      double share) {
    double grossMm = value(label + " thickness", field.apply(given), share * plateMm, "mm");
    double netMm = grossMm - corrosionMm() / 2;
    if (netMm <= 0) {
      throw new InputException(
          "Transverse structure: corrosion leaves nothing of the "
              + label
              + " thickness of "
              + Numbers.number(grossMm)
              + " mm");
    }
    return new Skin(name, netMm, yieldMpa());
  }

  private double corrosionMm() {
    Double givenMm = given.getCorrosionAdditionMm();
    return givenMm != null
        ? givenMm
        : value("corrosion addition of transverse members", null, 0.17 * plateMm, "mm");
  }

  private double value(String label, @Nullable Double typed, double usual, String unit) {
    if (typed == null) {
      assumed.add(label + " " + Numbers.number(rounded(usual)) + " " + unit);
      return rounded(usual);
    }
    if (!(typed > 0)) {
      throw new InputException("The " + label + " must be above 0 " + unit + ", not " + typed);
    }
    return typed;
  }

  private static double rounded(double value) {
    return Numbers.round(value, 2);
  }
}
