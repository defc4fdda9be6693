package org.hogsag.analysis.cut;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.cut.SectionCutter;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.importers.ocx.OcxModel;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** A model of a ship's steel from which sections are cut, on several threads at once. */
public interface Structure {
  static Structure of(MeshFile mesh, CutOptions options) {
    return new MeshStructure(mesh, options, new SectionCutter(mesh.mesh(), options));
  }

  /**
   * @param skipUnsupported go on without longitudinals of a shape that has no curve
   */
  static Structure of(OcxModel model, CutOptions options, boolean skipUnsupported) {
    return new OcxStructure(model, options, skipUnsupported);
  }

  Path file();

  CutOptions options();

  double aftM();

  double foreM();

  /** Where the web frames and bulkheads are, from aft. */
  List<Double> webFramesM();

  /** Where a frame space may be weakest. */
  default List<Double> placesM(double aftM, double foreM) {
    return List.of((aftM + foreM) / 2);
  }

  /** What holds for every cut. */
  List<Finding> remarks();

  /** Whether it looks like a hold model that was never moved to its place. */
  default boolean startsAtAftEndOf(Ship ship) {
    return aftM() < 0.1 && foreM() < 0.9 * ship.getParticulars().getRuleLengthM();
  }

  /** What is doubtful about where it lies in a ship whose loads it is set against. */
  Optional<Finding> placement(Ship ship);

  /** A ship without sections, with whatever the file says of it. */
  Ship newShip(Consumer<Finding> notes);

  /**
   * Fills an empty section of a ship, and gives it the x at which it was really cut.
   *
   * @param compartments whether the section will get compartments, to find corrosion additions by
   */
  List<Finding> cut(double xM, Section section, boolean compartments);
}
