package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.drawing.ScalePrint;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class OutputsTest {
  @Test
  void aTableIsAnalysedFromItsContextMenu() throws IOException {
    Bench.write("box.csv", Files.readAllBytes(Checkout.file("tests/data/reference/box.csv")));
    Bench.rightClick(List.of("box.csv"), "Run HULS");
    assertEquals(
        Samples.REFERENCE_BOX_KNM,
        Samples.shownKNm(Direction.HOGGING),
        0.01 * Samples.REFERENCE_BOX_KNM);

    Menus.choose(Samples.results().panel().canvas(), "Copy Numbers");
    assertEquals(
        Samples.shownKNm(Direction.HOGGING) / 1e3,
        Clipboards.text()
            .lines()
            .filter(line -> line.startsWith("hogging"))
            .mapToDouble(line -> Double.parseDouble(line.split("\t")[2]))
            .max()
            .orElseThrow(),
        1e-4,
        Clipboards.text().lines().findFirst().orElseThrow());
    Ui.page().hideView(Ui.page().findView(Ids.SECTION_VIEW));
  }

  @Test
  void oneLineCountsTheUnconfirmedFormulasAndAClickListsThem() {
    Samples.open(Samples.barge());
    assertTrue(
        Double.toString(Samples.shownKNm(Direction.HOGGING) / 100).endsWith(".0"), "four digits");
    Text notes = Find.first(Find.control(Samples.results()), Text.class);
    String count =
        notes
            .getText()
            .lines()
            .filter(line -> line.contains("not confirmed"))
            .findFirst()
            .orElseThrow();
    assertFalse(notes.getText().contains("\u2022"));
    notes.setSelection(notes.getText().indexOf(count) + 5);
    notes.notifyListeners(SWT.MouseUp, new Event());
    assertEquals(
        Long.parseLong(count.split(" ")[1]),
        notes.getText().lines().filter(line -> line.startsWith("\u2022")).count());
  }

  @Test
  void aPrintIsToScale() {
    // A4 with margins of 10 mm.
    ScalePrint sheet =
        new ScalePrint(Samples.open(Samples.barge()).viewer().scene(), "barge", 1047, 718);
    assertEquals(77, sheet.leastScale(), 2, "20 m on about 260 mm");
    String svg = sheet.picture(100).svg(1047, 718);
    assertTrue(svg.contains("scale 1:100"));
    ToDoubleFunction<String> rulerPx =
        label ->
            Double.parseDouble(
                svg.replaceFirst(
                    "(?s).*?<text x=\"([\\d.]+)\"[^>]*middle[^>]*>" + label + "<.*", "$1"));
    assertEquals(
        200, (rulerPx.applyAsDouble("10") - rulerPx.applyAsDouble("-10")) * 25.4 / 96, 0.05, "mm");
  }

  @Test
  void aLaptopShowsTheShipLargeAndEveryCheckWithItsDirection() throws IOException {
    Ui.page().getWorkbenchWindow().getShell().setSize(1366, 768);
    Drawing drawing =
        new Drawing(
            Bench.open(
                Bench.write(
                    "ship.hogsag",
                    Files.readAllBytes(
                        Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag")))));
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    Menus.choose(drawing.viewer().getControl(), "Section", "Duplicate");
    Await.idle();
    double shipPx = 25.4 * drawing.viewer().camera().pxPerM();
    assertTrue(shipPx > 250, shipPx + " px");
    GC gc = new GC(checks);
    List<String> inSight =
        Stream.of(checks.getItems())
            .map(row -> row.getText(3))
            .filter(text -> gc.stringExtent(text).x < checks.getColumn(3).getWidth())
            .toList();
    gc.dispose();
    assertEquals(checks.getItemCount(), inSight.size());
    assertTrue(
        inSight.stream()
            .anyMatch(text -> text.startsWith("ultim") && text.endsWith("seagoing, sagging")),
        inSight::toString);
  }
}
