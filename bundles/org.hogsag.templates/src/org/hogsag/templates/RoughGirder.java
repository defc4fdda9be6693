package org.hogsag.templates;

import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Section properties good to a few per cent, to size a template by. They are never reported. */
final class RoughGirder {
  private static final double HALF_CORROSION_MM = 1.9;

  private double areaM2;
  private double firstMomentM3;
  private double secondMomentM4;

  RoughGirder(Section half) {
    for (Plate plate : half.getPlates()) {
      PlatePath path = PlatePath.of(plate);
      int copies = plate.getY1M() == 0 && plate.getY2M() == 0 ? 1 : 2;
      double fromM = 0;
      for (Strake strake : plate.getStrakes()) {
        double toM = strake.getWidthM() == null ? path.lengthM() : fromM + strake.getWidthM();
        double netM = (strake.getThicknessMm() - HALF_CORROSION_MM) / 1000;
        add(copies * (toM - fromM) * netM, path.pointAt(fromM).zM(), path.pointAt(toM).zM());
        fromM = toM;
      }
      for (StiffenerRow row : plate.getStiffenerRows()) {
        Profile profile = row.getProfile();
        double netMm2 =
            profile.heightMm() * (profile.webThicknessMm() - HALF_CORROSION_MM)
                + profile.flangeBreadthMm() * (profile.flangeThicknessMm() - HALF_CORROSION_MM);
        for (double atM : row.getPositionsM()) {
          add(copies * netMm2 / 1e6, path.pointAt(atM).zM(), path.pointAt(atM).zM());
        }
      }
    }
  }

  double neutralAxisM() {
    return firstMomentM3 / areaM2;
  }

  double inertiaM4() {
    return secondMomentM4 - firstMomentM3 * neutralAxisM();
  }

  private void add(double partM2, double z1M, double z2M) {
    areaM2 += partM2;
    firstMomentM3 += partM2 * (z1M + z2M) / 2;
    secondMomentM4 += partM2 * (z1M * z1M + z1M * z2M + z2M * z2M) / 3;
  }
}
