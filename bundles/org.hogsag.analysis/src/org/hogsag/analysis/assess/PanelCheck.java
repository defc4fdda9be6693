package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.buckling.CurvedPanel;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.Ends;
import org.hogsag.buckling.PlateMethod;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.StiffenedPanel;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.fe.members.Panel;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.results.Stress;
import org.hogsag.smith.Plating;

/** One panel and its stiffeners, with all that does not depend on the case. */
final class PanelCheck {
  /** A field that turns through more is a bilge strake, with flat plating on both sides. */
  private static final double BILGE_RAD = Math.toRadians(60);

  /** Takes a utilisation, before the allowable one is applied. */
  interface Sink {
    void accept(int[] elements, double utilisation, BucklingMode mode);
  }

  /**
   * @param side 1 if the bar stands where the panel's normal points, else -1
   */
  private record Bar(StiffenedPanel check, int[] span, double side) {}

  private final Panel panel;
  private final int[] elements;
  private final PanelAxes axes;
  private final ReferenceStresses reference;
  private final PlatePanel plate;
  private final List<Bar> bars = new ArrayList<>();
  private final List<Integer> unknownBars = new ArrayList<>();

  /** For a single side or a corrugation: each element's own plating, two breadths long. */
  private final List<PlatePanel> locals;

  PanelCheck(Mesh mesh, Panel panel, Steel steel, StiffenerSpans spans) {
    this.panel = panel;
    elements = panel.elements().stream().mapToInt(element -> element).toArray();
    axes = new PanelAxes(mesh, panel);
    reference =
        new ReferenceStresses(
            panel.elements().stream()
                .mapToDouble(
                    e ->
                        mesh.centroidM(e).subtract(panel.originM()).dotProduct(panel.along())
                            / panel.lengthM())
                .toArray(),
            panel.elements().stream().mapToDouble(e -> mesh.areaVectorM2(e).getNorm()).toArray(),
            panel.breadthM() / panel.lengthM(),
            panel.regular());
    Plating plating = steel.plating(panel.elements(), panel.breadthM());
    Vector3D normal = panel.along().crossProduct(panel.across());
    List<Double> longFactors = new ArrayList<>();
    // A bilge strake carries its pressure as an arch, so its neighbours are checked from their flat
    // side.
    for (int line : isBilge() ? List.<Integer>of() : panel.stiffeners()) {
      steel
          .stiffener(line)
          .ifPresentOrElse(
              stiffener -> {
                int[] span = spans.span(line).stream().mapToInt(element -> element).toArray();
                double spanM = Arrays.stream(span).mapToDouble(e -> mesh.axisM(e).getNorm()).sum();
                StiffenedPanel check =
                    StiffenedPanel.of(plating, stiffener, Math.max(spanM, panel.lengthM()));
                double side = mesh.placement(line).web().dotProduct(normal) < 0 ? -1 : 1;
                bars.add(
                    new Bar(
                        panel.kind() == Panel.Kind.FRAMED_SIDE ? check.asSideFrame() : check,
                        span,
                        side));
                longFactors.add(
                    PlatePanel.longFactor(stiffener, Ends.CONTINUOUS, plating.thicknessMm()));
              },
              () -> unknownBars.add(line));
    }
    PlatePanel plain = plate(plating, panel.lengthM());
    plate =
        switch (panel.kind()) {
          case FRAMED_SIDE -> plain.with(Edges.SHORT_CLAMPED);
          case FREE_EDGED -> plain.withFreeSide(true);
          default ->
              plain.withLongFactor(1 + longFactors.stream().mapToDouble(f -> f - 1).sum() / 2);
        };
    boolean local =
        panel.kind() == Panel.Kind.FRAMED_SIDE || panel.kind() == Panel.Kind.CORRUGATION;
    locals =
        panel.elements().stream()
            .filter(element -> local && Double.isInfinite(panel.radiusM()))
            .map(
                element ->
                    plate(
                        steel.plating(List.of(element), panel.breadthM()),
                        Math.min(panel.lengthM(), 2 * panel.breadthM())))
            .toList();
  }

  Panel panel() {
    return panel;
  }

  /** Stiffeners whose shape is not known, and which are not checked. */
  List<Integer> unknownBars() {
    return unknownBars;
  }

  /**
   * @param safety the factor S of the stiffeners
   */
  void check(
      IntFunction<Stress> stresses, IntToDoubleFunction pressuresKPa, double safety, Sink sink) {
    PanelAxes.Field field = axes.resolve(stresses, pressuresKPa);
    ReferenceStresses.Pair pair = reference.of(field.xMPa(), field.yMPa(), field.shearMPa());
    if (Double.isFinite(panel.radiusM())) {
      sink.accept(elements, curved(pair.plate()), BucklingMode.CURVED_PLATE);
    } else {
      double whole =
          panel.kind() == Panel.Kind.CORRUGATION ? 0 : plate.check(pair.plate(), 1).utilisation();
      sink.accept(
          elements, Math.max(whole, locals.isEmpty() ? 0 : local(field)), BucklingMode.PLATE);
    }
    double pressureKPa = reference.mean(field.pressureKPa());
    for (Bar bar : bars) {
      StiffenerResult result =
          bar.check().checkFe(pair.stiffener(), bar.side() * pressureKPa, safety);
      sink.accept(bar.span(), result.utilisation(), mode(result));
    }
  }

  private PlatePanel plate(Plating plating, double lengthM) {
    return PlatePanel.of(lengthM, plating.breadthM(), plating.thicknessMm(), plating.yieldMPa())
        .with(panel.methodA() ? PlateMethod.A : PlateMethod.B);
  }

  /**
   * The elements with the greatest of each stress, each with its other two stresses. The mean of a
   * tall strip would hide them, as its shear changes sign.
   */
  private double local(PanelAxes.Field field) {
    int x = 0;
    int y = 0;
    int shear = 0;
    for (int i = 1; i < elements.length; i++) {
      x = field.xMPa()[i] > field.xMPa()[x] ? i : x;
      y = field.yMPa()[i] > field.yMPa()[y] ? i : y;
      shear = Math.abs(field.shearMPa()[i]) > Math.abs(field.shearMPa()[shear]) ? i : shear;
    }
    // A square panel under the greatest stress along the strip, alone.
    PlatePanel square =
        PlatePanel.of(panel.breadthM(), panel.breadthM(), plate.thicknessMm(), plate.yieldMPa());
    double worst = square.check(Stresses.of(Math.max(0, field.xMPa()[x]), 0, 0), 1).utilisation();
    for (int i : new int[] {x, y, shear}) {
      Stresses own = Stresses.of(field.xMPa()[i], field.yMPa()[i], field.shearMPa()[i]);
      worst = Math.max(worst, locals.get(i).check(own, 1).utilisation());
    }
    return worst;
  }

  private double arcM() {
    return axes.curvesAlong() ? panel.lengthM() : panel.breadthM();
  }

  private boolean isBilge() {
    return arcM() / panel.radiusM() > BILGE_RAD;
  }

  private double curved(Stresses mean) {
    boolean turned = axes.curvesAlong();

    return new CurvedPanel(
            panel.radiusM(),
            turned ? panel.breadthM() : panel.lengthM(),
            arcM(),
            plate.thicknessMm(),
            plate.yieldMPa(),
            isBilge())
        .check(turned ? Stresses.of(mean.yMPa(), mean.xMPa(), mean.shearMPa()) : mean, 1)
        .utilisation();
  }

  private static BucklingMode mode(StiffenerResult result) {
    double utilisation = result.utilisation();
    if (result.stiffenerInduced().failsByPressure() || result.plateInduced().failsByPressure()) {
      return BucklingMode.PRESSURE;
    } else if (utilisation == result.stiffenerInduced().utilisation()) {
      return BucklingMode.STIFFENER_INDUCED;
    } else if (utilisation == result.plateInduced().utilisation()) {
      return BucklingMode.PLATE_INDUCED;
    }
    return utilisation == result.overall() ? BucklingMode.OVERALL : BucklingMode.TOO_FLEXIBLE;
  }
}
