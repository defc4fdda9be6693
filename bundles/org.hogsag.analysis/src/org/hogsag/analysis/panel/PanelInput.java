package org.hogsag.analysis.panel;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.Ends;
import org.hogsag.buckling.PlateMethod;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.profile.Profile;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/**
 * One panel with its loads, at net scantlings. x runs along the span.
 *
 * @param radiusM of a single curved field such as a bilge strake, whose arc is the spacing
 * @param pressureKPa positive on the side of the plating that has no stiffener
 * @param allowable the utilisation that may not be exceeded
 */
public record PanelInput(
    double spacingM,
    double spanM,
    double thicknessMm,
    double yieldMPa,
    OptionalDouble radiusM,
    Optional<Stiffening> stiffening,
    PlateMethod method,
    Edges edges,
    Stresses stresses,
    double pressureKPa,
    double safety,
    double allowable) {
  /**
   * The stiffeners along both edges of the span.
   *
   * @param poisson biaxial stresses are those of the plating in an FE model
   */
  public record Stiffening(
      Profile profile,
      double yieldMPa,
      double trippingSpanM,
      Ends ends,
      StiffenerMethod method,
      boolean poisson) {
    public Stiffener net() {
      return Longitudinal.net(profile, 0, yieldMPa);
    }
  }

  public Plating plating() {
    return new Plating(spacingM, thicknessMm, yieldMPa);
  }
}
