package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesher.Extruder;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/**
 * A longitudinal as strips of shells, so that its web can buckle and it can trip. The web runs from
 * the middle of the plate to the middle of the flange, thinned to keep its area.
 *
 * @param strips each ends on a point that no strip before it has
 */
record ShellStiffener(Longitudinal bar, List<Strip> strips) {
  /** Steel between two of the extruder's points. A quadratic shell spans two strips. */
  record Strip(int from, int to, Skin skin) {}

  static ShellStiffener of(
      Longitudinal bar,
      Extruder mesh,
      InitialDeformation deformation,
      double sizeM,
      int fewestInWeb,
      int order) {
    BeamSection.Shaped shape = bar.section();
    double heightMm =
        (bar.plateThicknessMm() + shape.flangeThicknessMm()) / 2 + shape.webHeightMm();
    Skin web =
        new Skin(
            bar.name(),
            shape.webThicknessMm() * shape.webHeightMm() / heightMm,
            bar.yieldMpa(),
            bar.corrosionMm());
    int parts = order * Math.max(fewestInWeb, SectionGrid.divisions(heightMm / 1e3, sizeM));
    List<Strip> strips = new ArrayList<>();
    int top = bar.point();
    for (int part = 1; part <= parts; part++) {
      double share = (double) part / parts;
      int point =
          mesh.addPoint(mesh.point(bar.point()).plus(bar.web().times(share * heightMm / 1e3)));
      deformation.lean(point, bar, share);
      strips.add(new Strip(top, point, web));
      top = point;
    }
    Skin flange =
        new Skin(bar.name(), shape.flangeThicknessMm(), bar.yieldMpa(), bar.corrosionMm());
    for (double share : outstands(bar)) {
      Point outstand = bar.web().left().times(share * shape.flangeBreadthMm() / 1e3);
      int last = top;
      for (int part = 1; part <= order; part++) {
        int point = mesh.addPoint(mesh.point(top).plus(outstand.times((double) part / order)));
        deformation.lean(point, bar, 1);
        strips.add(new Strip(last, point, flange));
        last = point;
      }
    }
    return new ShellStiffener(bar, strips);
  }

  /** The flange's parts, in breadths to the web's left. An angle's turns downwards if it can. */
  private static List<Double> outstands(Longitudinal bar) {
    return switch (bar.section().shape()) {
      case FLAT -> List.of();
      case TEE -> List.of(0.5, -0.5);
      case ANGLE -> List.of(bar.web().left().zM() > 0 ? -1.0 : 1.0);
    };
  }
}
