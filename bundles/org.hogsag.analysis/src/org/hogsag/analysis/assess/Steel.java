package org.hogsag.analysis.assess;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/**
 * What buckling is checked with: scantlings with the whole corrosion addition taken off. The mesh
 * has half of it off already.
 */
final class Steel {
  /** For a mesh that does not tell. Most of the rule's additions are below it. */
  static final double ASSUMED_CORROSION_MM = 4;

  private final Members members;
  private final Mesh mesh;
  private final AssessOptions options;

  Steel(Mesh mesh, Members members, AssessOptions options) {
    this.mesh = mesh;
    this.members = members;
    this.options = options;
  }

  double yieldMPa(int element) {
    return options.yields().of(mesh.property(element).material());
  }

  /** The mean thickness by area, and the lowest yield stress. */
  Plating plating(List<Integer> shells, double breadthM) {
    double areaM2 = 0;
    double volume = 0;
    for (int shell : shells) {
      double partM2 = mesh.areaVectorM2(shell).getNorm();
      areaM2 += partM2;
      volume += partM2 * netMm(shell, ((Property.Shell) mesh.property(shell)).thicknessMm());
    }
    return new Plating(
        breadthM, volume / areaM2, shells.stream().mapToDouble(this::yieldMPa).min().orElseThrow());
  }

  /** Empty for a rod, or a beam whose shape is not known. */
  Optional<Stiffener> stiffener(int line) {
    if (!(mesh.property(line) instanceof Property.Beam beam
        && beam.section() instanceof BeamSection.Shaped bar)) {
      return Optional.empty();
    }
    double webMm = netMm(line, bar.webThicknessMm());
    if (bar.shape() == BeamSection.Shape.FLAT) {
      return Optional.of(Stiffener.flat(bar.webHeightMm(), webMm, yieldMPa(line)));
    }
    // A mesh does not tell an angle from a bulb flat, which restrains its plate less.
    return Optional.of(
        new Stiffener(
            bar.shape() == BeamSection.Shape.TEE ? Stiffener.Shape.TEE : Stiffener.Shape.BULB,
            bar.webHeightMm(),
            webMm,
            bar.flangeBreadthMm(),
            netMm(line, bar.flangeThicknessMm()),
            yieldMPa(line)));
  }

  boolean assumesCorrosion(int element) {
    return members.corrosionMm(element).isEmpty() && options.corrosionMm().isEmpty();
  }

  private double netMm(int element, double meshedMm) {
    double corrosionMm =
        members.corrosionMm(element).orElse(options.corrosionMm().orElse(ASSUMED_CORROSION_MM));
    if (!(meshedMm > corrosionMm / 2)) {
      throw new InputException(
          "Element "
              + mesh.elementId(element)
              + " of '"
              + members.of(element).name()
              + "' is "
              + Numbers.rounded(meshedMm)
              + " mm thick, and a corrosion addition of "
              + Numbers.rounded(corrosionMm)
              + " mm leaves nothing of it. See --corrosion");
    }
    return meshedMm - corrosionMm / 2;
  }
}
