package org.hogsag.importers.ocx;

import static org.hogsag.importers.ocx.OcxText.CONE_PLATE;
import static org.hogsag.importers.ocx.OcxText.LONG_BAR;
import static org.hogsag.importers.ocx.OcxText.STEEL;
import static org.hogsag.importers.ocx.OcxText.arc;
import static org.hogsag.importers.ocx.OcxText.bar;
import static org.hogsag.importers.ocx.OcxText.deck;
import static org.hogsag.importers.ocx.OcxText.length;
import static org.hogsag.importers.ocx.OcxText.line;
import static org.hogsag.importers.ocx.OcxText.model;
import static org.hogsag.importers.ocx.OcxText.panel;
import static org.hogsag.importers.ocx.OcxText.plate;
import static org.hogsag.importers.ocx.OcxText.point;
import static org.hogsag.importers.ocx.OcxText.polygon;
import static org.hogsag.importers.ocx.OcxText.quantity;
import static org.hogsag.importers.ocx.OcxText.section;
import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which exporters differ, each on a small model whose cut is known in closed form. */
class OcxTest {
  @TempDir Path folder;
  private List<Finding> findings = List.of();

  private Section cut(String xml, double xM) throws IOException {
    OcxModel model =
        OcxModel.read(Files.writeString(folder.resolve("a.3docx"), xml), Progress.NONE);
    Section section = ShipFactory.eINSTANCE.createSection();
    ShipFactory.eINSTANCE.createShip().getSections().add(section);
    findings =
        Stream.concat(
                model.cut(xM, OcxOptions.asBuilt(OptionalDouble.of(2.5), false), section).stream(),
                model.findings().stream())
            .toList();
    return section;
  }

  private static double widthM(Section section) {
    return section.getPlates().stream()
        .mapToDouble(
            plate ->
                PlatePath.of(plate).lengthM()
                    - plate.getOpenings().stream().mapToDouble(Opening::getBreadthM).sum())
        .sum();
  }

  private StiffenerRow row(String bars, String shape) throws IOException {
    return cut(model(deck(bars), STEEL + section(shape)), 5)
        .getPlates()
        .get(0)
        .getStiffenerRows()
        .get(0);
  }

  private void assertSaid(Severity severity, String part) {
    assertTrue(
        findings.stream()
            .anyMatch(found -> found.severity() == severity && found.sentence().contains(part)),
        findings::toString);
  }

  @Test
  void aConcavePlateGivesTwoStretches() throws IOException {
    Section section =
        cut(
            model(
                plate("u", polygon("0 0 0,10 0 0,10 1 0,2 1 0,2 3.5 0,10 3.5 0,10 4 0,0 4 0")),
                STEEL),
            5);
    assertEquals(2, section.getPlates().size());
    assertEquals(1.5, widthM(section), 1e-9);
    assertEquals(10, section.getPlates().get(0).getStrakes().get(0).getThicknessMm());
  }

  @Test
  void aCutOnAButtIsMovedAndCountsThePlateOnce() throws IOException {
    Section section =
        cut(
            model(
                panel(
                    "deck",
                    plate("a", polygon("0 0 0,5.001 0 0,5.001 4 0,0 4 0"))
                        + plate("b", polygon("4.999 0 0,10 0 0,10 4 0,4.999 4 0")),
                    ""),
                STEEL),
            5);
    assertEquals(4, widthM(section), 1e-9);
    assertEquals(5.05, section.getXM());
    assertSaid(Severity.NOTE, "the cut is at x = 5.05 m");
  }

  @Test
  void everyKindOfHoleIsTakenOff() throws IOException {
    String placed =
        "<CutBy><Hole2DContour><HoleRef localRef='h'/><Transformation>"
            + point("Origin", "5 2 0")
            + "<PrimaryAxis direction='0 1 0'/><SecondaryAxis direction='1 0 0'/></Transformation></Hole2DContour></CutBy>";
    String sizes = length("Width", 1) + length("Height", 2);
    Map<String, Double> chordsM =
        Map.of(
            "<ParametricCircle>" + length("Diameter", 2) + "</ParametricCircle>", 1.2,
            "<SymmetricalHole>" + sizes + "</SymmetricalHole>", 0.8,
            "<RectangularHole>" + sizes + length("FilletRadius", 0.1) + "</RectangularHole>", 1.0,
            "<SuperElliptical exponent='2'>" + sizes + "</SuperElliptical>", 0.6,
            "<Contour>" + polygon("-1 0 0,1 0 0,0 1 0") + "</Contour>", 0.4);
    for (Map.Entry<String, Double> shape : chordsM.entrySet()) {
      assertEquals(
          4 - shape.getValue(),
          widthM(
              cut(
                  model(deck(placed), STEEL + "<Hole2D id='h'>" + shape.getKey() + "</Hole2D>"),
                  5.8)),
          1e-3,
          shape.getKey());
    }
    String ellipse =
        "<CutBy><InnerContour><Ellipse3D>%s"
            + point("Center", "5 2 0")
            + length("MajorDiameter", 0.75)
            + length("MinorDiameter", 0.5)
            + "<MajorAxis direction='0 1 0'/><MinorAxis direction='1 0 0'/></Ellipse3D></InnerContour></CutBy>";
    assertEquals(3.25, widthM(cut(model(deck(ellipse.formatted("")), STEEL), 5)), 1e-3);
    assertEquals(
        2.5,
        widthM(cut(model(deck(ellipse.formatted(length("CurveLength", 3.966))), STEEL), 5)),
        1e-3);
    assertEquals(4, widthM(cut(model(deck(ellipse.formatted("")), STEEL), 4)), 1e-9);
    assertSaid(Severity.WARNING, "deck at x = 5 m");
    String own =
        "<PlateCutBy><OuterContour>"
            + polygon("4 1 0,6 1 0,6 2 0,4 2 0")
            + "</OuterContour></PlateCutBy></Plate>";
    assertEquals(3, widthM(cut(model(deck("").replace("</Plate>", own), STEEL), 5)), 1e-9);
  }

  @Test
  void platesThatStopAtAnOpeningStayJoinedAndAHatchPartsThem() throws IOException {
    String hole =
        "<CutBy><InnerContour>" + polygon("4 1 0,6 1 0,6 2 0,4 2 0") + "</InnerContour></CutBy>";
    Section trimmed =
        cut(
            model(
                panel(
                    "deck",
                    plate("a", polygon("0 0 0,10 0 0,10 1 0,0 1 0"))
                        + plate("b", polygon("0 2 0,10 2 0,10 4 0,0 4 0")),
                    hole),
                STEEL),
            5);
    assertEquals(1, trimmed.getPlates().size());
    assertEquals(3, widthM(trimmed), 1e-9);
    Section hatch =
        cut(
            model(
                deck(
                    "<CutBy><InnerContour>"
                        + polygon("2 0.4 0,8 0.4 0,8 3.6 0,2 3.6 0")
                        + "</InnerContour></CutBy>"),
                STEEL),
            5);
    assertEquals(2, hatch.getPlates().size());
    assertEquals(0.8, widthM(hatch), 1e-9);
    Section crossDeck =
        cut(
            model(
                deck(
                    "<CutBy><InnerContour>"
                        + polygon("2 0.2 0,8 0.2 0,8 3.8 0,2 3.8 0")
                        + "</InnerContour></CutBy>"),
                STEEL),
            9);
    assertEquals(0.4 + 2 * Math.tan(Math.toRadians(15)), widthM(crossDeck), 1e-3);
  }

  @Test
  void aTaperingPlateTakesItsShapeFromItsSurface() throws IOException {
    String cone =
        "<Cone3D id='c'>"
            + point("Origin", "0 0 0")
            + point("Tip", "10 0 0")
            + length("BaseRadius", 1)
            + length("TipRadius", 2)
            + "</Cone3D>";
    String corner = "<ControlPoint weight='0.70710678' coordinates='%s' unit='mm'/>";
    String nurbs =
        "<NURBSSurface id='c'><U_NURBSproperties degree='1'/><UknotVector value='0 0 3 3'/><V_NURBSproperties degree='2'/><VknotVector value='0 0 0 1 1 1'/><ControlPtList>"
            + point("ControlPoint", "0 1 0")
            + corner.formatted("0 1 1")
            + point("ControlPoint", "0 0 1")
            + point("ControlPoint", "10 2 0")
            + corner.formatted("10 2 2")
            + point("ControlPoint", "10 0 2")
            + "</ControlPtList></NURBSSurface>";
    String turned =
        nurbs
            .replace("U_", "W_")
            .replace("V_", "U_")
            .replace("W_", "V_")
            .replace("Uknot", "Wknot")
            .replace("Vknot", "Uknot")
            .replace("Wknot", "Vknot");
    for (String surface : List.of(cone, nurbs, turned)) {
      Section section =
          cut(
              model(
                  "<ReferenceSurfaces>"
                      + surface
                      + "</ReferenceSurfaces>"
                      + panel(
                          "cone",
                          CONE_PLATE,
                          "<UnboundedGeometry><SurfaceRef localRef='c'/></UnboundedGeometry>"),
                  STEEL),
              5);
      assertEquals(1, section.getPlates().size());
      assertEquals(1.5, Math.abs(section.getPlates().get(0).getRadiusM()), 0.002);
      assertEquals(0.75 * Math.PI, widthM(section), 0.001);
    }
    cut(model(CONE_PLATE, STEEL), 5);
    assertSaid(Severity.UNSAFE, "taken as straight");
  }

  @Test
  void onePlateMayRunFromTheBottomRoundTheBilge() throws IOException {
    Function<String, String> edge =
        x ->
            line(x + " 0 0", x + " 3 0")
                + arc(x + " 3 0", x + " 3.6 0.2", x + " 4 1")
                + line(x + " 4 1", x + " 4 3");
    Section section =
        cut(
            model(
                plate(
                    "shell",
                    edge.apply("0")
                        + edge.apply("10")
                        + line("0 0 0", "10 0 0")
                        + line("10 4 3", "0 4 3")),
                STEEL),
            5);
    assertEquals(3, section.getPlates().size());
    assertEquals(5 + Math.PI / 2, widthM(section), 0.001);
    assertEquals(1, section.getPlates().get(1).getRadiusM(), 0.005);
  }

  @Test
  void aTeesHeightIsSettledByItsWeight() throws IOException {
    assertEquals("L 188x10+100x12", row(LONG_BAR, "LBar").getProfile().toString());
    assertEquals(Side.RIGHT, row(LONG_BAR, "LBar").getSide());
    assertEquals("T 188x10+100x12", row(LONG_BAR, "TBar").getProfile().toString());
    assertSaid(Severity.NOTE, "no weight settles it");
    for (int webMm : new int[] {188, 200}) {
      String weight =
          "<PhysicalProperties>"
              + quantity("DryWeight", (webMm * 10 + 1200) * 1e-6 * 10 * 7850, "kg")
              + "</PhysicalProperties>";
      assertEquals(
          webMm, row(bar("0 1 0", "10 1 0", "0 0 1", weight), "TBar").getProfile().heightMm());
    }
    assertRefused(() -> row(LONG_BAR, "IBar"), "bar (IBar)", "--skip-unsupported");
  }

  @Test
  void onlyWhatRunsOnCarriesLoad() throws IOException {
    assertFalse(
        row(
                bar("0 1 0", "4.49 1 0", "0 0 1", "")
                    + bar("4.51 1 0", "7 1 0", "0 0 1", "")
                    + bar("7 1 0", "10 1 0", "0 0 1", ""),
                "LBar")
            .isSniped());
    assertTrue(row(bar("4 1 0", "6.4 1 0", "0 0 1", ""), "LBar").isSniped());
    String girders =
        plate("short", polygon("4 1 0,6 1 0,6 1 1,4 1 1"))
            + plate("aft", polygon("0 2 0,4 2 0,4 2 1,0 2 1"))
            + plate("middle", polygon("4 2 0,6 2 0,6 2 1,4 2 1"))
            + plate("fore", polygon("6 2 0,10 2 0,10 2 1,6 2 1"));
    assertEquals(5, widthM(cut(model(deck("") + girders + "<Pillar/>", STEEL), 5)), 1e-9);
    assertSaid(Severity.WARNING, "(--shortest): short");
    assertSaid(Severity.NOTE, "1 pillar");
  }

  @Test
  void aFacePlateBecomesPlating() throws IOException {
    String face =
        bar("0 4 0", "10 4 0", "0 0 1", "")
            .replace("Stiffener", "EdgeReinforcement")
            .replace(
                "<SectionRef localRef='s'/>",
                "<SectionRef localRef='s'>" + length("OffsetV", -0.1) + "</SectionRef>");
    Plate plate = cut(model(deck(face), STEEL + section("FlatBar")), 5).getPlates().get(0);
    assertEquals(
        List.of(4.0, -0.1, 4.0, 0.1),
        List.of(plate.getY1M(), plate.getZ1M(), plate.getY2M(), plate.getZ2M()));
  }

  @Test
  void theYieldStressIsHeldAgainstTheGrade() throws IOException {
    Map<String, Double> usedMpa =
        Map.of(
            "3.55E8", 355.0, "2.07E8", 207.0, "2.304563E12", 315.0, "NaN", 315.0, "0.000", 315.0);
    for (Map.Entry<String, Double> stated : usedMpa.entrySet()) {
      Section section = cut(model(deck(""), STEEL.replace("3.15E8", stated.getKey())), 5);
      assertEquals(stated.getValue(), section.getShip().getMaterials().get(0).getYieldMpa());
      assertSaid(
          stated.getValue() > 315 ? Severity.UNSAFE : Severity.WARNING, "Material 'AH32' states");
    }
    cut(model(deck(""), STEEL.replace("unit='Pa'", "unit='wrong'")), 5);
    assertSaid(Severity.WARNING, "315 N/mm2 was taken, from its grade");
    assertRefused(() -> cut(model(deck(""), "<Material id='m' name='steel'/>"), 5), "--yield");
    assertRefused(
        () -> cut(model(deck(""), STEEL.replace("Material", "Aluminium")), 5), "is for steel");
    assertRefused(
        () ->
            cut(
                model(
                    deck(""), STEEL.replace("</M", quantity("YoungsModulus", 7e10, "Pa") + "</M")),
                5),
        "is for steel");
  }

  @Test
  void readsSchemaTwoPointEight() throws IOException {
    String old =
        model(deck(LONG_BAR), STEEL + section("LBar"))
            .replaceAll(
                "<(\\w+) coordinates='(\\S+) (\\S+) (\\S+)' unit='mm'/>",
                "<$1><X numericvalue='$2' unit='mm'/><Y numericvalue='$3' unit='mm'/><Z numericvalue='$4' unit='mm'/></$1>")
            .replace("direction='0 0 -1'", "x='0' y='0' z='-1'")
            .replace("localRef='s'", "o:GUIDRef='g'")
            .replace("id='s'", "id='t' o:GUIDRef='g'");
    assertFalse(old.contains("coordinates"));
    Plate plate = cut("\ufeff" + old, 5).getPlates().get(0);
    assertEquals(4, plate.getY2M());
    assertEquals(Side.RIGHT, plate.getStiffenerRows().get(0).getSide());
  }

  @Test
  void refusesWhatItCannotCut() {
    String sound = model(deck(""), STEEL);
    assertRefused(() -> cut(sound, 11), "runs from 0 to 10 m");
    assertRefused(
        () -> cut(sound.replace("0.01' unit='mm'", "0.01' unit='wrong'"), 5),
        "line 1",
        "not a unit of length");
    assertRefused(() -> cut(sound.replace("'0.01'", "'NaN'"), 5), "'NaN' is not a number");
    assertRefused(
        () -> cut(sound.replace("localRef='m'", "localRef='n'"), 5),
        "no <Material> with the id 'n'");
    assertRefused(() -> cut(sound.replace(line("0 0 0", "10 0 0"), ""), 5), "does not close");
    assertRefused(() -> cut(sound.substring(0, 600), 5), "a.3docx, line", "broken");
    assertRefused(() -> cut("<!DOCTYPE a [<!ENTITY e 'x'>]>" + sound, 5), "DOCTYPE is not allowed");
    assertRefused(
        () -> cut(model(plate("web", polygon("1 0 0,1 4 0,1 4 2")), STEEL), 1),
        "only transverse members");
  }
}
