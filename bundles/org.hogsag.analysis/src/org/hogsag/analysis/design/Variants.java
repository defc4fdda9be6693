package org.hogsag.analysis.design;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.members.Part;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** Copies of a section to try changes on, and their weight. */
final class Variants {
  private static final double STEEL_T_PER_M3 = 7.85;

  private Variants() {}

  /**
   * The section in a copy of its ship. EMF makes no promise to readers on several threads, hence
   * the lock.
   */
  static Section copy(Section section) {
    synchronized (section) {
      Ship ship = section.getShip();
      return ship == null
          ? EcoreUtil.copy(section)
          : EcoreUtil.copy(ship).getSections().get(ship.getSections().indexOf(section));
    }
  }

  /** Of all longitudinal steel at net scantlings, for each metre of the ship's length. */
  static double netTPerM(Topology topology) {
    double platingM2 =
        topology.segments().stream()
            .mapToDouble(segment -> segment.lengthM() * segment.netThicknessMm() / 1000)
            .sum();
    double longitudinalsM2 =
        topology.longitudinals().stream().mapToDouble(one -> one.net().areaMm2() / 1e6).sum();
    return STEEL_T_PER_M3 * (platingM2 + longitudinalsM2);
  }

  /** What one more square millimetre on each longitudinal of a row weighs, for each metre. */
  static double tPerMPerMm2(Topology topology, Part row) {
    return STEEL_T_PER_M3
        / 1e6
        * topology.longitudinals().stream().filter(one -> one.row() == row.member()).count();
  }

  /** What one more millimetre on a strake weighs, for each metre of the ship's length. */
  static double tPerMPerMm(Topology topology, Part strake) {
    return STEEL_T_PER_M3
        / 1000
        * topology.segments().stream()
            .filter(segment -> segment.strake() == strake.member())
            .mapToDouble(Segment::lengthM)
            .sum();
  }
}
