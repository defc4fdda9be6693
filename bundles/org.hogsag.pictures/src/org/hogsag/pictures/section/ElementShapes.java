package org.hogsag.pictures.section;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;

/** The marks of Smith elements, each with its exact extent. */
public final class ElementShapes {
  private ElementShapes() {}

  public static Ink ink(ElementKind kind) {
    return switch (kind) {
      case HARD_CORNER -> Ink.VERMILION;
      case STIFFENER -> Ink.BLUE;
      case PLATE -> Ink.GREEN;
    };
  }

  /** In the ink of its type. The types differ in width too. */
  public static List<Mark> byKind(Element element) {
    double platingPx =
        switch (element.kind()) {
          case HARD_CORNER -> 5;
          case PLATE -> 3;
          case STIFFENER -> 2;
        };
    return marks(element, ink(element.kind()), platingPx, 1);
  }

  public static List<Mark> marks(Element element, Ink ink, double platingPx, double profilePx) {
    List<Mark> marks = new ArrayList<>();
    element
        .plating()
        .forEach(
            extent -> marks.add(Shapes.plating(extent.path(), extent.segment(), ink, platingPx)));
    element.longitudinal().ifPresent(one -> marks.addAll(Shapes.longitudinal(one, ink, profilePx)));
    return marks;
  }

  /** A gap in the line where the element ends, so that like neighbours can be told apart. */
  public static List<Mark.Tick> ends(Element element) {
    List<Mark.Tick> gaps = new ArrayList<>();
    double lengthM = element.plating().stream().mapToDouble(Extent::lengthM).sum();
    for (Extent extent : element.plating()) {
      PlatePath path = extent.path();
      for (double alongM : new double[] {0, path.lengthM()}) {
        Point end = path.pointAt(alongM);
        boolean inner =
            element.plating().stream()
                .filter(other -> other != extent)
                .map(Extent::path)
                .anyMatch(other -> other.distanceM(end) < 1e-6);
        if (!inner) {
          gaps.add(new Mark.Tick(end, path.tangentAt(alongM).left(), Ink.PAPER, 7, lengthM));
        }
      }
    }
    return gaps;
  }

  /** The types that occur, each with its count. */
  public static List<Legend.Entry> kinds(List<Element> elements) {
    List<Legend.Entry> entries = new ArrayList<>();
    for (ElementKind kind : ElementKind.values()) {
      long count = elements.stream().filter(element -> element.kind() == kind).count();
      if (count > 0) {
        entries.add(new Legend.Entry(kind.label() + " (" + count + ")", ink(kind)));
      }
    }
    return entries;
  }

  /** The steel that a damage takes. */
  public static List<Mark> lost(DamagedSection damaged, Ink ink, double platingPx) {
    List<Mark> marks = new ArrayList<>();
    damaged
        .lostPlating()
        .forEach(
            extent -> marks.add(Shapes.plating(extent.path(), extent.segment(), ink, platingPx)));
    damaged.lostLongitudinals().forEach(one -> marks.addAll(Shapes.longitudinal(one, ink, 1)));
    return marks;
  }
}
