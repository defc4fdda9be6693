package org.hogsag.report.huls;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.GirderProperties;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.report.Table;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementState;

/** Tables of ultimate strength results. */
public final class HulsTables {
  private HulsTables() {}

  /** One row for each section of each file. */
  public static Table summary(Map<Path, List<HulsResult>> files) {
    Table table =
        new Table()
            .text("File")
            .text("Section")
            .number("Area", "m2", 4)
            .number("Neutral axis", "m", 3)
            .number("Inertia", "m4")
            .moment("Mu hogging")
            .moment("Mu sagging");
    files.forEach(
        (file, results) -> {
          for (HulsResult result : results) {
            SectionProperties properties = result.idealisation().properties();
            table.row(
                file.toString(),
                result.name(),
                properties.areaM2(),
                properties.neutralAxisZM(),
                properties.inertiaM4(),
                result.hogging().ultimateMomentKNm(),
                result.sagging().ultimateMomentKNm());
          }
        });
    return table;
  }

  /** The elastic properties, as built and at the scantlings that strength is computed with. */
  public static Table properties(GirderProperties gross, GirderProperties net) {
    Table table = new Table().text("Property").number("Gross", "").number("Net", "").text("Unit");
    record Line(String name, String unit, Function<GirderProperties, Optional<Double>> value) {}
    List<Line> lines =
        List.of(
            new Line("Area", "m2", each -> Optional.of(each.elastic().areaM2())),
            new Line(
                "Neutral axis",
                "m above the baseline",
                each -> Optional.of(each.elastic().neutralAxisZM())),
            new Line("Moment of inertia", "m4", each -> Optional.of(each.elastic().inertiaM4())),
            new Line(
                "Horizontal inertia",
                "m4",
                each -> Optional.of(each.elastic().horizontalInertiaM4())),
            new Line(
                "Modulus at deck",
                "m3, at z = " + Numbers.auto(net.deckZM()) + " m",
                each -> Optional.of(each.deckModulusM3())),
            new Line(
                "Modulus at keel",
                "m3, at z = " + Numbers.auto(net.keelZM()) + " m",
                each -> Optional.of(each.keelModulusM3())),
            new Line(
                "Shear centre, y",
                "m",
                each -> each.shearCentre().map(at -> Math.rint(at.yM() * 1e3) / 1e3)),
            new Line(
                "Shear centre, z",
                "m above the baseline",
                each -> each.shearCentre().map(at -> Math.rint(at.zM() * 1e3) / 1e3)),
            new Line("Weight", "t/m", each -> Optional.of(each.weightTPerM())));
    lines.forEach(
        line -> table.row(line.name, line.value.apply(gross), line.value.apply(net), line.unit));
    return table;
  }

  /** Every point of both moment-curvature curves. */
  public static Table curves(List<HulsResult> results) {
    Table table =
        new Table()
            .text("Section")
            .text("Direction")
            .number("Curvature", "1/m")
            .number("Moment", "kNm")
            .number("Neutral axis", "m")
            .number("Force residual", "kN");
    for (HulsResult result : results) {
      for (Direction direction : Direction.values()) {
        for (CurvePoint point : result.curve(direction).points()) {
          table.row(
              result.name(),
              Huls.word(direction),
              point.curvaturePerM(),
              point.momentKNm(),
              point.neutralAxis().zM(),
              point.residualKN());
        }
      }
    }
    return table;
  }

  /** Every element, with its stress and governing mode at both peaks. */
  public static Table elements(List<HulsResult> results) {
    Table table =
        new Table()
            .text("Section")
            .number("Element", "", 0)
            .text("Member")
            .text("Kind")
            .text("Rule")
            .number("y", "m", 3)
            .number("z", "m", 3)
            .number("Area", "m2", 6)
            .number("Plating breadth", "m", 3)
            .text("Profile")
            .number("Stress at Mu hogging", "N/mm2", 1)
            .text("Mode in hogging")
            .number("Stress at Mu sagging", "N/mm2", 1)
            .text("Mode in sagging");
    for (HulsResult result : results) {
      List<ElementState> hogging = result.hogging().statesAt(result.hogging().peakIndex());
      List<ElementState> sagging = result.sagging().statesAt(result.sagging().peakIndex());
      for (int i = 0; i < hogging.size(); i++) {
        Element element = result.idealisation().elements().get(i);
        table.row(
            result.name(),
            i + 1,
            element.name(),
            element.kind().label(),
            element.rule().description(),
            element.centroid().yM(),
            element.centroid().zM(),
            element.areaM2(),
            element.plating().stream().mapToDouble(Extent::lengthM).sum(),
            element.longitudinal().map(longitudinal -> longitudinal.profile().toString()),
            hogging.get(i).stressMPa(),
            hogging.get(i).mode().label(),
            sagging.get(i).stressMPa(),
            sagging.get(i).mode().label());
      }
    }
    return table;
  }

  /**
   * The net scantling of every strake and row of longitudinals, and where its corrosion addition
   * came from.
   */
  public static Table scantlings(List<HulsResult> results) {
    Table table =
        new Table()
            .text("Section")
            .text("Member")
            .text("Profile")
            .number("Gross thickness", "mm", 2)
            .number("Corrosion addition", "mm", 1)
            .text("From")
            .number("Net thickness", "mm", 2)
            .number("Yield stress", "N/mm2", 0);
    for (HulsResult result : results) {
      Set<Object> listed = new HashSet<>();
      for (Segment segment : result.idealisation().topology().segments()) {
        if (listed.add(segment.strake())) {
          table.row(
              result.name(),
              segment.name(),
              Table.NONE,
              segment.grossThicknessMm(),
              segment.corrosion().additionMm(),
              segment.corrosion().reason(),
              segment.netThicknessMm(),
              segment.yieldMpa());
        }
      }
      for (Longitudinal one : result.idealisation().topology().longitudinals()) {
        if (listed.add(List.of(one.row(), one.root().index()))) {
          table.row(
              result.name(),
              one.name(),
              one.profile().toString(),
              one.profile().webThicknessMm(),
              one.corrosion().additionMm(),
              one.corrosion().reason(),
              one.net().webThicknessMm(),
              one.net().yieldMPa());
        }
      }
    }
    return table;
  }

  static long count(Idealisation idealisation, ElementKind kind) {
    return idealisation.elements().stream().filter(element -> element.kind() == kind).count();
  }
}
