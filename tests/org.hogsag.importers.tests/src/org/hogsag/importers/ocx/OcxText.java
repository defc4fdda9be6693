package org.hogsag.importers.ocx;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small OCX models, in metres. */
final class OcxText {
  static final String STEEL =
      "<Material id='m' name='AH32' grade='A32'>"
          + quantity("Density", 7850, "kgm3")
          + quantity("YieldStress", 315e6, "Pa")
          + "</Material>";

  static final String LONG_BAR = bar("0 1 0", "10 1 0", "0 0 -1", "");

  /** A cone of radius 1 + x / 10, from x = 0 to 10; a quarter of it. */
  static final String CONE_PLATE =
      plate(
          "cone",
          arc("0 1 0", "0 0.6 0.8", "0 0 1")
              + arc("10 2 0", "10 1.2 1.6", "10 0 2")
              + line("0 1 0", "10 2 0")
              + line("0 0 1", "10 0 2"));

  private OcxText() {}

  static String model(String vessel, String catalogue) {
    return """
        <o:ocxXML xmlns:o='urn:any'><o:Vessel>%s</o:Vessel>
        <ClassCatalogue>%s</ClassCatalogue>
        <UnitsML><UnitSet>
        <Unit xml:id='mm'><RootUnits><EnumeratedRootUnit unit='meter'/></RootUnits></Unit>
        <Unit xml:id='wrong'><RootUnits><EnumeratedRootUnit unit='meter' prefix='m' powerNumerator='-3'/></RootUnits></Unit>
        <Unit xml:id='Pa'><RootUnits><EnumeratedRootUnit unit='pascal'/></RootUnits></Unit>
        <Unit xml:id='kg'><RootUnits><EnumeratedRootUnit unit='gram' prefix='k'/></RootUnits></Unit>
        <Unit xml:id='kgm3'><RootUnits><EnumeratedRootUnit unit='gram' prefix='k'/><EnumeratedRootUnit unit='meter' powerNumerator='-3'/></RootUnits></Unit>
        </UnitSet></UnitsML></o:ocxXML>
        """
        .formatted(vessel, catalogue);
  }

  static String quantity(String name, double value, String unit) {
    return "<" + name + " numericvalue='" + value + "' unit='" + unit + "'/>";
  }

  /** The metre has the id "mm", since an id means nothing. */
  static String length(String name, double valueM) {
    return quantity(name, valueM, "mm");
  }

  static String point(String name, String coordinates) {
    return "<" + name + " coordinates='" + coordinates + "' unit='mm'/>";
  }

  static String line(String from, String to) {
    return "<Line3D>" + point("StartPoint", from) + point("EndPoint", to) + "</Line3D>\n";
  }

  static String arc(String from, String through, String to) {
    return "<CircumArc3D>"
        + point("StartPoint", from)
        + point("IntermediatePoint", through)
        + point("EndPoint", to)
        + "</CircumArc3D>\n";
  }

  /** The corners are separated by commas. */
  static String polygon(String corners) {
    String[] at = corners.split(",");
    return IntStream.range(0, at.length)
        .mapToObj(i -> line(at[i], at[(i + 1) % at.length]))
        .collect(Collectors.joining());
  }

  /** Of 10 mm. */
  static String plate(String name, String contour) {
    return "<Plate name='"
        + name
        + "'><PlateMaterial localRef='m'>"
        + length("Thickness", 0.01)
        + "</PlateMaterial><OuterContour>"
        + contour
        + "</OuterContour></Plate>\n";
  }

  static String panel(String name, String plates, String more) {
    return "<Panel name='"
        + name
        + "'><ComposedOf>"
        + plates
        + "</ComposedOf>"
        + more
        + "</Panel>\n";
  }

  /** A deck of 10 by 4 m at z = 0. */
  static String deck(String more) {
    return panel("deck", plate("deck", polygon("0 0 0,10 0 0,10 4 0,0 4 0")), more);
  }

  /** Of the bar section "s". */
  static String bar(String from, String to, String web, String more) {
    return "<StiffenedBy><Stiffener name='bar'><SectionRef localRef='s'/><MaterialRef localRef='m'/><TraceLine>"
        + line(from, to)
        + "</TraceLine><Inclination><WebDirection direction='"
        + web
        + "'/></Inclination>"
        + more
        + "</Stiffener></StiffenedBy>\n";
  }

  /** 200 by 100, with a web of 10 and a flange of 12; a flat bar is 200 by 100. */
  static String section(String shape) {
    return "<BarSection id='s'><Description/><"
        + shape
        + ">"
        + length("Height", 0.2)
        + length("Width", 0.1)
        + length("WebThickness", 0.01)
        + length("FlangeThickness", 0.012)
        + "</"
        + shape
        + "></BarSection>";
  }
}
