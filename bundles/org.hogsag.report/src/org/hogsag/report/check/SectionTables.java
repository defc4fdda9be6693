package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.Labels;
import org.hogsag.report.Table;
import org.hogsag.smith.Collapse;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.SmithResult;

/** The tables of a section's scantlings, elements and collapse. */
final class SectionTables {
  private SectionTables() {}

  /** One row for each strake and each row of longitudinals, and more where their additions vary. */
  static Table scantlings(Idealisation section) {
    Table table =
        new Table()
            .text("Member")
            .text("Gross")
            .number("R_eH", "N/mm2", 0)
            .number("t_c", "mm", 1)
            .text("From")
            .number("t_n50", "mm", 2);
    Set<List<Object>> listed = new HashSet<>();
    for (Segment segment : section.topology().segments()) {
      if (listed.add(List.of(segment.strake(), segment.corrosion()))) {
        String extra =
            segment.voluntaryMm() > 0
                ? ", " + Numbers.rounded(segment.voluntaryMm()) + " voluntary"
                : "";
        table.row(
            segment.name() + (segment.effective() ? "" : " (excluded)"),
            Numbers.rounded(segment.grossThicknessMm()) + " mm" + extra,
            segment.yieldMpa(),
            segment.corrosion().additionMm(),
            segment.corrosion().reason(),
            segment.netThicknessMm());
      }
    }
    for (Longitudinal one : section.topology().longitudinals()) {
      if (listed.add(List.of(one.row(), one.corrosion(), one.net().yieldMPa()))) {
        table.row(
            group(one) + (one.effective() ? "" : " (carry no load)"),
            one.profile().toString(),
            one.net().yieldMPa(),
            one.corrosion().additionMm(),
            one.corrosion().reason(),
            one.net().webThicknessMm());
      }
    }
    return table;
  }

  /** The elements with their stresses at the two ultimate moments. Mirror images share a row. */
  static Table elements(HulsResult huls) {
    Table table =
        new Table()
            .number("No.", "", 0)
            .text("Member")
            .text("Type")
            .number("n", "", 0)
            .number("y", "m", 3)
            .number("z", "m", 3)
            .number("Area", "cm2", 1)
            .number("b", "mm", 0)
            .number("t", "mm", 2)
            .number("l", "m", 2)
            .number("R_eH", "N/mm2", 0)
            .number("Hogging", "N/mm2", 1)
            .number("Sagging", "N/mm2", 1)
            .text("Curve");
    List<ElementState> hogging = huls.hogging().statesAt(huls.hogging().peakIndex());
    List<ElementState> sagging = huls.sagging().statesAt(huls.sagging().peakIndex());
    Idealisation section = huls.idealisation();
    for (List<Integer> alike : mirrorImages(section.elements())) {
      int index = alike.get(0);
      Element element = section.elements().get(index);
      double breadthM = element.plating().stream().mapToDouble(Extent::lengthM).sum();
      double platingMmM =
          element.plating().stream()
              .mapToDouble(extent -> extent.lengthM() * extent.segment().netThicknessMm())
              .sum();
      ElementState shortened =
          hogging.get(index).strain() < sagging.get(index).strain()
              ? hogging.get(index)
              : sagging.get(index);
      table.row(
          index + 1,
          element.name(),
          type(element),
          alike.size(),
          element.centroid().yM(),
          element.centroid().zM(),
          1e4 * element.areaM2(),
          1000 * breadthM,
          breadthM > 0 ? Optional.of(platingMmM / breadthM) : Table.NONE,
          spanM(element),
          section.smith().curve(index).yieldMPa(),
          hogging.get(index).stressMPa(),
          sagging.get(index).stressMPa(),
          curve(shortened));
    }
    return table;
  }

  /** Members in the order in which their first element collapses, up to the ultimate moment. */
  static Table collapseByMember(Idealisation section, SmithResult result) {
    Map<List<Object>, List<Collapse>> groups = new LinkedHashMap<>();
    for (Collapse collapse : result.orderOfCollapse()) {
      if (collapse.beforePeak()) {
        List<Object> key =
            List.of(group(section.elements().get(collapse.element())), mode(collapse));
        groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(collapse);
      }
    }
    Table table =
        new Table()
            .text("Member")
            .text("How")
            .number("Elements", "", 0)
            .number("First is no.", "", 0)
            .number("Its stress", "N/mm2", 0)
            .number("Moment then", "kNm", 0)
            .number("Of M_U", "%", 1);
    groups.forEach(
        (key, collapses) -> {
          Collapse first = collapses.get(0);
          table.row(
              key.get(0),
              key.get(1),
              collapses.size(),
              first.element() + 1,
              first.stressMPa(),
              first.momentKNm(),
              100 * first.momentKNm() / result.peak().momentKNm());
        });
    return table;
  }

  /** Every collapse of both directions, for a spreadsheet. */
  static Table collapses(HulsResult huls) {
    Table table =
        new Table()
            .text("direction")
            .number("element", "")
            .text("member")
            .text("how")
            .number("curvature", "1/m")
            .number("moment", "kNm")
            .number("stress", "N/mm2")
            .text("before peak");
    for (SmithResult result : List.of(huls.hogging(), huls.sagging())) {
      for (Collapse collapse : result.orderOfCollapse()) {
        table.row(
            direction(result),
            collapse.element() + 1,
            huls.idealisation().elements().get(collapse.element()).name(),
            mode(collapse),
            collapse.curvaturePerM(),
            collapse.momentKNm(),
            collapse.stressMPa(),
            collapse.beforePeak() ? "yes" : "no");
      }
    }
    return table;
  }

  static Table peaks(HulsResult huls) {
    Table table =
        new Table()
            .text("Direction")
            .moment("M_U")
            .number("Of plastic moment", "%", 1)
            .number("Curvature", "1/km", 4)
            .number("Neutral axis", "m", 3)
            .text("Solver");
    for (SmithResult result : List.of(huls.hogging(), huls.sagging())) {
      CurvePoint peak = result.peak();
      table.row(
          direction(result),
          peak.momentKNm(),
          100 * Math.abs(peak.momentKNm()) / result.section().plasticMomentKNm(),
          1e3 * peak.curvaturePerM(),
          peak.neutralAxis().zM(),
          result.status().description());
    }
    return table;
  }

  static String direction(SmithResult result) {
    return Huls.word(result.direction());
  }

  private static Collection<List<Integer>> mirrorImages(List<Element> elements) {
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      List<Object> key =
          List.of(
              element.name(),
              type(element),
              micro(Math.abs(element.centroid().yM())),
              micro(element.centroid().zM()),
              micro(element.areaM2()),
              element.members());
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(index);
    }
    return groups.values();
  }

  private static long micro(double value) {
    return Math.round(1e6 * value);
  }

  /** A stiffener element goes by its gross profile. */
  private static String type(Element element) {
    return element.kind() == ElementKind.STIFFENER
        ? element.longitudinal().map(one -> one.profile().toString()).orElse("stiffener")
        : element.kind().label();
  }

  private static String mode(Collapse collapse) {
    if (collapse.stressMPa() > 0) {
      return "yield in tension";
    }
    return collapse.mode().label().replace("elasto-plastic", "yield in compression");
  }

  private static String curve(ElementState state) {
    return switch (state.mode()) {
      case ELASTO_PLASTIC -> "EP";
      case BEAM_COLUMN -> "CR1";
      case TORSIONAL -> "CR2";
      case WEB_FLANGED -> "CR3";
      case WEB_FLAT_BAR -> "CR4";
      case PLATE -> "CR5";
    };
  }

  private static Optional<Double> spanM(Element element) {
    CurveInput input = element.smith().input();
    if (input instanceof CurveInput.StiffenerElement stiffener) {
      return Optional.of(stiffener.spanM());
    }
    return input instanceof CurveInput.PlateElement plate
        ? Optional.of(plate.longSideM())
        : Optional.empty();
  }

  private static String group(Element element) {
    return element.longitudinal().map(SectionTables::group).orElseGet(element::name);
  }

  private static String group(Longitudinal one) {
    String row = Labels.name(one.row());
    return row.isBlank() ? Labels.name(one.row().getPlate()) + " longitudinals" : row;
  }
}
