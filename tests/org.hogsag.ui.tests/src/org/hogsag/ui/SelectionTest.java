package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.fields.Fields;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What is highlighted is what a command acts on, and the tables keep to their cells. */
@ExtendWith(Bench.class)
class SelectionTest {
  private Drawing drawing;

  @BeforeEach
  void openBarge() {
    drawing = Samples.open(Samples.barge());
  }

  private List<List<Double>> bottomRows() {
    return drawing.plate("bottom").getStiffenerRows().stream()
        .<List<Double>>map(StiffenerRow::getPositionsM)
        .toList();
  }

  private Bounds highlight() {
    return Bounds.of(
        drawing.viewer().scene().highlight().stream()
            .flatMap(mark -> mark.points().stream())
            .filter(at -> at.yM() >= 0)
            .toList());
  }

  @Test
  void deleteTakesTheOneLongitudinalOfAClickedElement() {
    drawing.look("Element type");
    drawing.click(3, 0.2);
    assertEquals(List.of(3.0, 3.0), List.of(highlight().minYM(), highlight().maxYM()));
    drawing.edit("Delete");
    assertEquals(List.of(List.of(1.0, 2.0, 4.0, 6.0, 7.0, 8.0, 9.0)), bottomRows());
    assertEquals(5, drawing.section().getPlates().size());
  }

  @Test
  void oneLongitudinalIsMovedAndChanged() {
    drawing.click(-3, 0.2);
    Bench.setProperty("Longitudinal", "From end 1", "3.25");
    assertEquals(List.of(List.of(1.0, 2.0, 3.25, 4.0, 6.0, 7.0, 8.0, 9.0)), bottomRows());
    Bench.setProperty("Longitudinal", "Profile", "HP 240x11");
    assertEquals(List.of(3.25), bottomRows().get(1));
    assertEquals(
        "FB 250x16", drawing.plate("bottom").getStiffenerRows().get(0).getProfile().toString());

    Bench.setProperty("Longitudinal", "Profile", "FB 250x16");
    assertEquals(1, bottomRows().size(), "it is one of its row again");
    drawing.drag(6, 0.2, 5.5, 0.2);
    assertEquals(5.5, bottomRows().get(0).get(4), 0.1);
    assertEquals(7, bottomRows().get(0).get(5));
    Bench.setProperty("Longitudinal", "Corrosion", "3");
    assertEquals("14.5", Bench.property("Longitudinal", "Net web").getText(1));
  }

  @Test
  void oneElementOfAPlateIsOverriddenOrCutOut() {
    String before = drawing.text();
    drawing.look("Element type");
    drawing.click(4.4, 10);
    Bounds element = highlight();
    long corners = hardCorners();
    Menus.choose(drawing.viewer().getControl(), "Meshing", "Force Hard Corner");
    assertEquals(corners + 2, hardCorners(), "the element and its mirror image");
    assertEquals(element.breadthM(), drawing.plate("deck").getStrakes().get(1).getWidthM(), 1e-6);
    Menus.choose(drawing.viewer().getControl(), "Meshing", "Mesh by the Rule");
    assertEquals(before, drawing.text());

    drawing.edit("Delete");
    assertEquals(element.maxYM(), drawing.plate("deck").getY2M(), 1e-3);
    assertEquals(element.minYM(), drawing.plate("deck 2").getY1M(), 1e-3);
  }

  private long hardCorners() {
    Await.idle();
    return drawing.session().strength().orElseThrow().elements().stream()
        .filter(element -> element.kind() == ElementKind.HARD_CORNER)
        .count();
  }

  @Test
  void aPlateShowsItsEndsAndTheLongitudinalsThatWouldGoWithIt() {
    drawing.click(0.5, 0);
    assertEquals(0.258, highlight().maxZM(), 1e-9);
    Map<String, Mark.Tag> tags =
        drawing.viewer().scene().over().stream()
            .filter(Mark.Tags.class::isInstance)
            .flatMap(mark -> ((Mark.Tags) mark).tags().stream())
            .collect(Collectors.toMap(Mark.Tag::text, tag -> tag));
    assertEquals(new Point(0, 0), tags.get("1").at());
    assertEquals(1, tags.get("left").direction().zM());
  }

  @Test
  void aJointIsSelectedAndTyped() {
    drawing.click(-10, 10);
    Bench.setProperty("Joint", "z", "11");
    Bench.setProperty("Joint", "y", "10.5");
    assertEquals(new Point(10.5, 11), PlatePath.of(drawing.plate("deck")).start());
    assertEquals(new Point(10.5, 11), PlatePath.of(drawing.plate("side")).end());
    assertEquals(10.091, drawing.plate("inner bottom").getY2M());
  }

  @Test
  void aTypedSlipThatCostsLongitudinalsIsPointedOut() {
    drawing.click(10, 10);
    assertTrue(
        Dialogs.press("OK", () -> Bench.setProperty("Joint", "z", "7.5"))
            .contains("2 longitudinals no longer fit"));
  }

  @Test
  void aGapIsMarkedWhereItIs() {
    drawing.tool("Keep Joints");
    drawing.click(10, 5.5);
    Bench.setProperty("Plate", "z2", "9.7");
    Await.idle();
    assertTrue(
        drawing.viewer().scene().over().stream()
            .anyMatch(
                mark ->
                    mark instanceof Mark.Spot spot
                        && spot.symbol() == Symbol.TARGET
                        && spot.at().distanceM(new Point(10, 9.85)) < 0.2));
  }

  @Test
  void cellsAreClearedFilledDownAndCopied() {
    Table plates = Samples.table(Ids.PLATES_VIEW);
    User.click(plates.getItem(0), 8);
    Menus.chooseFromMenuBar("Edit", "Clear");
    assertEquals(5, plates.getItemCount());
    assertNull(drawing.plate("bottom").getStrakes().get(0).getCorrosionAdditionMm());

    User.click(plates.getItem(0), 6);
    for (String value : List.of("21", "22")) {
      User.press(plates, '2');
      User.enter(Find.first(plates, Text.class, Text::isVisible), value);
    }
    Await.idle();
    assertEquals(
        List.of("21", "22", "18"),
        Stream.of(plates.getItems()).limit(3).map(row -> row.getText(6)).toList());
    double additionMm = Double.parseDouble(plates.getItem(0).getText(8).replace(" by rule", ""));
    assertEquals(21 - additionMm / 2, Double.parseDouble(plates.getItem(0).getText(9)));
    Menus.chooseFromMenuBar("Edit", "Copy");
    assertEquals("18\n", Clipboards.text());

    User.enter(plates.getItem(4), 0, "=1+1");
    Menus.choose(plates, "Copy Whole Rows");
    assertTrue(Clipboards.text().startsWith("'=1+1\t5\t0"), Clipboards.text());
    Menus.choose(plates, "Paste as New Rows");
    assertTrue(
        EcoreUtil.equals(
            drawing.section().getPlates().get(4), drawing.section().getPlates().get(5)));
  }

  @Test
  void propertiesStayWhereTheyAreAndTheirNamesDiffer() {
    Bench.property("Section", "Name");
    assertEquals(
        Fields.ALL.stream().filter(field -> field.owner().isInstance(drawing.section())).count(),
        Stream.of(Bench.property("Section", "Name").getParent().getItems())
            .skip(1)
            .map(row -> row.getText().split(" ")[0])
            .distinct()
            .count());
    drawing.click(0.5, 0);
    TableItem span = Bench.property("Plate", "Span");
    Table table = span.getParent();
    User.click(table.getItem(table.getItemCount() - 1), 0);
    User.click(span, 1);

    User.enter(Find.first(table, Text.class, Text::isVisible), "3");
    Await.idle();
    assertTrue(table.getTopIndex() > 0, "it is still scrolled");
    assertEquals("Frames [m]", table.getSelection()[0].getText());
  }

  @Test
  void undoTurnsToTheSectionThatItChanged() {
    Section first = drawing.section();
    Menus.choose(drawing.viewer().getControl(), "Section", "Duplicate");
    Section copy = drawing.section();
    drawing.session().edit("Move", () -> copy.setXM(5.0));
    CurrentSection.show(first);
    drawing.edit("Undo");
    assertSame(copy, drawing.section());
    drawing.edit("Undo");
    drawing.edit("Redo");
    assertEquals(copy.getName(), drawing.section().getName());
  }

  @Test
  void theDrawingFollowsTheMonitorsZoomWhereGefLeavesThatToIt() {
    double widePx = drawing.viewer().getControl().getSize().x;
    drawing.viewer().setProperty(SectionViewer.MONITOR_SCALE, 2.0);
    Camera camera = drawing.viewer().camera();
    assertEquals(widePx / 2, 2 * camera.x(new Point(0, 0)), 0.06 * widePx);
    Point deck = new Point(5, 10);
    User.drag(
        drawing.viewer().getControl(),
        1,
        0,
        (int) (2 * camera.x(deck)),
        (int) (2 * camera.y(deck)));
    assertEquals(drawing.plate("deck").getStrakes(), drawing.session().selection());
    Image image =
        new Image(Display.getCurrent(), (int) widePx, drawing.viewer().getControl().getSize().y);
    GC gc = new GC(drawing.viewer().getControl());
    drawing.viewer().getControl().update();
    gc.copyArea(image, 0, 0);
    ImageData pixels = image.getImageData();
    gc.dispose();
    image.dispose();
    assertTrue(
        pixels.palette.getRGB(
                    pixels.getPixel(
                        (int) (2 * camera.x(new Point(2, 2))),
                        (int) (2 * camera.y(new Point(2, 2)))))
                .red
            < 100,
        "the inner bottom is painted there");
  }

  @Test
  void arcsAndChainsAreDrawnByMouse() {
    drawing.tool("Plate");
    drawing.click(10, 5);
    drawing.click(7, 5);
    drawing.click(7, 10);
    drawing.tool("Arc");
    drawing.click(7, 5);
    drawing.click(7, 2);
    drawing.click(5, 3.5);
    drawing.tool("Bilge");
    drawing.click(10, 0);
    drawing.click(8.5, 0);
    List<Plate> plates = drawing.section().getPlates();
    assertEquals(9, plates.size());
    assertEquals(PlatePath.of(plates.get(5)).end(), PlatePath.of(plates.get(6)).start());
    assertEquals(
        5.5,
        PlatePath.of(plates.get(7)).pointAt(0.75 * Math.PI).yM(),
        0.1,
        "a half circle towards the mouse");
    assertEquals(1.5, drawing.plate("bilge").getRadiusM(), 0.1);
  }

  @Test
  void theShearFlowOfTheSidesAndTheSectionsPropertiesAreShown() {
    drawing.look("Shear flow");
    // Two sides 10 m deep carry 1 MN with a mean of 50 N/mm, and a box peaks a little above its
    // mean.
    assertEquals(54, drawing.viewer().scene().legend().scale().orElseThrow().max(), 4);
    Table table = Samples.table(Ids.GIRDER_VIEW);
    Await.idle();
    double areaM2 = 2 * (0.01 * (16 + 14 + 18 + 15) + 0.024 + 8 * (0.25 * 0.016 + 0.2 * 0.014));
    assertEquals(areaM2, Double.parseDouble(Find.row(table, "Area").getText(1)), 1e-4);
  }
}
