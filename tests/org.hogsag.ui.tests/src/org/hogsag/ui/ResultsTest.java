package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IViewPart;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Mark;
import org.hogsag.smith.Direction;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.ExtraCurve;
import org.hogsag.ui.session.Live;
import org.hogsag.ui.session.MemberValues;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.hogsag.ui.views.ChartPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class ResultsTest {
  private static boolean legendHas(Drawing drawing, String start) {
    return drawing.viewer().scene().legend().entries().stream()
        .anyMatch(entry -> entry.label().startsWith(start));
  }

  private static double neutralAxisZM(Drawing drawing) {
    return drawing.viewer().scene().over().stream()
        .filter(
            mark ->
                mark instanceof Mark.Caption caption && caption.text().startsWith("neutral axis"))
        .findFirst()
        .orElseThrow()
        .points()
        .get(0)
        .zM();
  }

  @Test
  void theLongerNumbersOfALargerShipAreNotCutOff() {
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    Dimensions panamax = new Dimensions(222, 32.26, 20.1, 14.4, 0.87);
    Bench.open(
        Bench.save("panamax.hogsag", Template.SINGLE_SIDE_BULK_CARRIER.sketch("Panamax", panamax)));
    // On GTK a column never packs narrower than an earlier test left it.
    checks.getColumn(4).setWidth(60);
    Bench.open(Bench.example("bulk-carrier.hogsag"));
    for (TableColumn column : List.of(checks.getColumn(4), checks.getColumn(5))) {
      int shownPx = column.getWidth();
      column.pack();
      assertTrue(shownPx >= column.getWidth(), column.getText());
    }
  }

  @Test
  void nothingStaleLooksCurrentWhileTheJobsAreHeldBack() {
    Drawing drawing = new Drawing(Bench.open(Bench.example("bulk-carrier.hogsag")));
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    drawing.look("Element type");
    double wasKNm = Samples.shownKNm(Direction.SAGGING);
    assertTrue(Find.text(checks.getParent().getParent()).startsWith("PASS"));
    Strake deck = drawing.plate("deck").getStrakes().get(0);
    drawing.session().colourBy(valueFor(deck));
    drawing
        .session()
        .addCurve(
            new ExtraCurve("FE", new double[] {0, 1e-4}, new double[] {0, 1e7}, Snapshot.of(deck)));
    assertEquals("Gain", drawing.viewer().scene().legend().title());
    assertEquals(3, Samples.results().panel().chart().orElseThrow().series().size());
    drawing.look("Element type");

    Job.getJobManager().suspend();
    try {
      drawing.session().select(List.of(deck));
      Bench.setProperty("Strake", "Thickness", "12");
      assertEquals("\u2013", Samples.results().moment(Direction.SAGGING));
      assertEquals(Live.UPDATING, Samples.results().panel().notice());
      assertEquals(Live.UPDATING, drawing.viewer().scene().notice());
      assertFalse(legendHas(drawing, "hard corner"));
      assertEquals(0, checks.getItemCount());
    } finally {
      Job.getJobManager().resume();
    }
    assertTrue(
        Samples.shownKNm(Direction.SAGGING) > 0.9 * wasKNm, "a third of the deck is much weaker");
    assertTrue(Find.text(checks.getParent().getParent()).startsWith("FAIL"));
    assertEquals("FAIL", checks.getItem(0).getText(1));
    assertEquals(
        2,
        Samples.results().panel().chart().orElseThrow().series().size(),
        "the FE curve is of another ship");
    drawing.look("Last analysis");
    assertTrue(drawing.viewer().scene().notice().contains("has changed"));
  }

  private static MemberValues valueFor(Strake strake) {
    Snapshot snapshot = Snapshot.of(strake);
    return new MemberValues("Gain", Map.of(snapshot.copyOf(strake), 1.0), snapshot);
  }

  @Test
  void draggingAlongTheCurveLoadsTheSection() {
    Drawing drawing = Samples.open(Samples.referenceBox());
    ChartPanel panel = Samples.results().panel();

    int width = panel.canvas().getSize().x;
    int zero =
        IntStream.range(0, width)
            .filter(x -> panel.valueAt(x).orElseThrow() > 0)
            .findFirst()
            .orElseThrow();

    User.drag(panel.canvas(), 1, 0, zero + 50, 100, zero + 8, 100);
    assertTrue(drawing.viewer().scene().title().startsWith("Hogging"));
    assertTrue(legendHas(drawing, "failed (0 of"));
    assertEquals(0.36, neutralAxisZM(drawing), 0.005, "elastic, at mid-depth");

    User.drag(panel.canvas(), 1, 0, zero, 100, 0, 100);
    assertTrue(drawing.viewer().scene().title().startsWith("Sagging"));
    assertFalse(legendHas(drawing, "failed (0 of"));
    assertTrue(neutralAxisZM(drawing) < 0.3, "the axis drops as the deck buckles");
    drawing.look("Failure mode");
    assertTrue(legendHas(drawing, "not failed"));
  }

  @Test
  void anElementShowsItsRuleInputsAndCurvesAndCanBeOverridden() {
    Drawing drawing = Samples.open(Samples.referenceBox());
    drawing.look("Element type");
    double ruleKNm = Samples.shownKNm(Direction.SAGGING);
    drawing.click(0.03, 0.72);
    IViewPart view = Ui.page().findView(Ids.ELEMENT_VIEW);
    String text = Find.text(Find.control(view));
    // 180 x 3.05 mm of plating and a bar of 50 x 3.05 mm.
    for (String fact :
        List.of(
            "mean of the two spacings",
            "s 0.18 m, net t 3.05 mm",
            "Span 0.54 m",
            "Net area 7.015 cm")) {
      assertTrue(text.contains(fact), text);
    }

    User.click(Find.toolItem(view.getSite().getShell(), "Force Hard Corner"));
    assertEquals(
        List.of(List.of(MeshingOverride.HARD_CORNER, 1)),
        drawing.plate("deck").getStiffenerRows().stream()
            .filter(row -> row.getMeshingOverride() != MeshingOverride.NONE)
            .map(row -> List.of(row.getMeshingOverride(), row.getPositionsM().size()))
            .toList());
    assertTrue(
        Samples.shownKNm(Direction.SAGGING) < 1.005 * ruleKNm,
        "a deck that cannot buckle is stronger");
    assertTrue(Find.text(Find.control(view)).contains("Made a hard corner by the user"));
    User.click(Find.toolItem(view.getSite().getShell(), "Exclude"));
    assertTrue(
        Samples.shownKNm(Direction.SAGGING) > 0.98 * ruleKNm, "a deck with one bar less is weaker");
    User.click(Find.toolItem(view.getSite().getShell(), "Mesh by the Rule"));
    assertEquals(ruleKNm, Samples.shownKNm(Direction.SAGGING));
    assertEquals(1, drawing.plate("deck").getStiffenerRows().size());
  }

  @Test
  void aCheckShowsItsDamageOrItsLoadCaseAndADamageCanBeDrawn() {
    Bench.example("bulk-carrier.hogsag");
    Bench.rightClick(List.of("bulk-carrier.hogsag", "midship"), "Check Rules");
    Drawing drawing = new Drawing((ShipEditor) Ui.page().getActiveEditor());
    double intactKNm = Samples.shownKNm(Direction.SAGGING);
    Table checks = Samples.table(Ids.CHECKS_VIEW);

    User.select(Find.row(checks, "ultimate strength, seagoing, sagging"));
    String working =
        Find.first(Find.control(Ui.page().findView(Ids.WORKING_VIEW)), StyledText.class).getText();
    assertTrue(
        working.matches("(?s).*\u03b3S \\|Msw\\|.*= 1 \u00d7 \\|-[\\d,]+\\| \\+ 1.2 \u00d7 .*"),
        working);
    assertTrue(
        Samples.results().panel().chart().orElseThrow().series().stream()
            .anyMatch(line -> line.label().equals("factored load")));

    User.select(Find.row(checks, "residual strength, collision, port, sagging"));
    Mark.Area damage =
        (Mark.Area)
            drawing.viewer().scene().under().stream()
                .filter(Mark.Area.class::isInstance)
                .findFirst()
                .orElseThrow();
    // CSR-H: B/16 in from the side of a ship 45 m wide.
    assertEquals(22.5 - 45.0 / 16, Bounds.of(damage.points()).minYM(), 0.05);
    assertTrue(Samples.shownKNm(Direction.SAGGING) > 0.95 * intactKNm);

    User.select(Find.row(checks, "bending stress, seagoing, hogging"));
    assertFalse(drawing.session().selection().isEmpty(), "the member that governs");
    User.select(Find.row(checks, "shear stress, seagoing, positive"));
    assertFalse(drawing.session().selection().isEmpty(), "the member that governs");

    drawing.tool("Damage");
    drawing.drag(17, 26, 24, 12);
    assertTrue(Samples.shownKNm(Direction.SAGGING) > 0.9 * intactKNm);
    User.click(Find.toolItem(Samples.results().getSite().getShell(), "Interaction"));
    assertEquals(
        "damaged", Samples.results().panel().chart().orElseThrow().series().get(1).label());
    User.click(Find.toolItem(Samples.results().getSite().getShell(), "Interaction"));
    drawing.click(0, 15);
    assertEquals(intactKNm, Samples.shownKNm(Direction.SAGGING));
  }

  @Test
  void theChecksCoverEverySectionAndNeverPassWhatLacksAnInput() {
    Drawing drawing = new Drawing(Bench.open(Bench.example("bulk-carrier.hogsag")));
    Section midship = drawing.section();
    Ship ship = midship.getShip();
    Menus.choose(drawing.viewer().getControl(), "Section", "Duplicate");
    Section copy = drawing.section();
    assertNotSame(midship, copy);
    drawing
        .session()
        .edit(
            "Drop",
            () ->
                ship.getStillWaterLimits()
                    .removeIf(limits -> limits.getCondition() == LimitCondition.FLOODED));
    Await.idle();
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    assertTrue(Find.text(checks.getParent().getParent()).startsWith("INCOMPLETE"));

    User.select(Find.row(checks, "not checked"));
    assertTrue(Find.text(checks.getParent()).contains("Not checked: "));
    assertSame(midship, drawing.section(), "the drawing turns to the section of the check");
    assertEquals(
        checks.getItemCount() / 2,
        Stream.of(checks.getItems()).filter(row -> row.getText(2).equals(copy.getName())).count());
  }
}
