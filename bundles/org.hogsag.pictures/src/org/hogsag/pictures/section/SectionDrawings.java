package org.hogsag.pictures.section;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Member;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Drawing;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Scale;
import org.hogsag.smith.NeutralAxis;

/** Sections to scale. Each method gives a {@link Drawing}, on which more can be laid. */
public final class SectionDrawings {
  private static final double PLATING_PX = 2.2;
  private static final double COLOURED_PX = 4;
  private static final double PROFILE_PX = 1.2;

  private SectionDrawings() {}

  /** Coloured by element type, with a legend. */
  public static Drawing byKind(Idealisation section) {
    Drawing drawing = new Drawing(section.name() + ", by element type");
    List<Element> elements = section.elements();
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      drawing.add(
          ElementShapes.byKind(element),
          (index + 1) + ": " + element.name() + ", " + element.kind().label());
    }
    elements.forEach(element -> drawing.add(ElementShapes.ends(element), ""));
    ElementShapes.kinds(elements).forEach(drawing::legend);
    return drawing;
  }

  /** Each element in the ink for its index. */
  public static Drawing byElement(String title, List<Element> elements, IntFunction<Ink> ink) {
    Drawing drawing = new Drawing(title);
    for (int index = 0; index < elements.size(); index++) {
      drawing.add(
          ElementShapes.marks(elements.get(index), ink.apply(index), PLATING_PX, PROFILE_PX), "");
    }
    return drawing;
  }

  /** Each piece of plating and each longitudinal in its own ink. */
  public static Drawing byMember(
      String title,
      Topology section,
      Function<Segment, Ink> plating,
      Function<Longitudinal, Ink> longitudinals) {
    Drawing drawing = new Drawing(title);
    for (Segment segment : section.segments()) {
      drawing.add(
          List.of(Shapes.plating(segment.path(), segment, plating.apply(segment), PLATING_PX)),
          segment.name());
    }
    section
        .longitudinals()
        .forEach(
            one -> drawing.add(Shapes.longitudinal(one, longitudinals.apply(one), PROFILE_PX), ""));
    return drawing;
  }

  /**
   * Strakes and rows of longitudinals on a scale, with its legend. Those without a value are grey.
   */
  public static Drawing byValue(
      String title, Topology section, Map<Member, Double> values, Scale scale) {
    Drawing drawing = new Drawing(title);
    for (Longitudinal one : section.longitudinals()) {
      double value = values.getOrDefault(one.row(), Double.NaN);
      drawing.add(
          Shapes.longitudinal(one, scale.ink(value), PROFILE_PX), tip(Labels.of(one.row()), value));
    }
    for (Segment segment : section.segments()) {
      double value = values.getOrDefault(segment.strake(), Double.NaN);
      drawing.add(
          List.of(
              Shapes.plating(
                  segment.path(),
                  segment,
                  scale.ink(value),
                  Double.isNaN(value) ? PLATING_PX : COLOURED_PX)),
          tip(segment.name(), value));
    }
    return drawing.legend(title, scale);
  }

  /** As {@link #byValue} from 0 to 1, with the members above 1 in the colour of failure. */
  public static Drawing byUtilisation(Topology section, Map<Member, Double> values) {
    Drawing drawing = byValue("Utilisation", section, values, Scale.rising(0, 1));
    for (Segment segment : section.segments()) {
      double value = values.getOrDefault(segment.strake(), 0.0);
      if (value > 1) {
        drawing.add(
            List.of(Shapes.plating(segment.path(), segment, Ink.VERMILION, COLOURED_PX)),
            tip(segment.name(), value));
      }
    }
    for (Longitudinal one : section.longitudinals()) {
      double value = values.getOrDefault(one.row(), 0.0);
      if (value > 1) {
        drawing.add(
            Shapes.longitudinal(one, Ink.VERMILION, PLATING_PX), tip(Labels.of(one.row()), value));
      }
    }
    return values.values().stream().anyMatch(value -> value > 1)
        ? drawing.legend("not met", Ink.VERMILION)
        : drawing;
  }

  /** In grey, as the ground for an overlay such as pressures. */
  public static Drawing plain(String title, Topology section) {
    return byMember(title, section, segment -> Ink.FAINT, one -> Ink.FAINT);
  }

  /** In grey, with the damage's outline and the steel that it takes. */
  public static Drawing damaged(Idealisation intact, DamagedSection damaged) {
    return plain(damaged.shape().name(), intact.topology())
        .add(Shapes.damage(damaged.shape().outline().corners()), damaged.shape().name())
        .add(ElementShapes.lost(damaged, Ink.VERMILION, PLATING_PX), "")
        .legend("lost", Ink.VERMILION);
  }

  /** Adds a neutral axis, with a legend entry. */
  public static Drawing withAxis(
      Drawing drawing, Topology section, NeutralAxis axis, String name, Ink ink) {
    return drawing
        .add(List.of(Shapes.axis(section.layout().bounds(), axis, ink)), "")
        .legend(new Legend.Entry(name, ink, 1, Chart.Style.DASHED));
  }

  private static String tip(String name, double value) {
    return Double.isNaN(value) ? name : name + ": " + Numbers.auto(value);
  }
}
