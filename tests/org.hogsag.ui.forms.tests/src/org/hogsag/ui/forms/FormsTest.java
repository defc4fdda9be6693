package org.hogsag.ui.forms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class FormsTest {
  private ShipDocument document;
  private Ship ship;
  private byte[] original;
  private Control page;

  private void open(String example, String pageName) {
    open(Bench.example(example + ".hogsag"), pageName);
  }

  private void openData(String file, String pageName) {
    open(Bench.save("a.hogsag", ShipFiles.load(Checkout.file("tests/data/" + file))), pageName);
  }

  private void open(IFile file, String pageName) {
    ShipEditor editor = Bench.open(file);
    document = editor.document().orElseThrow();
    ship = document.ship();
    original = ShipFiles.toBytes(ship);
    CTabFolder tabs = Find.first(Find.control(editor), CTabFolder.class);
    CTabItem tab =
        Stream.of(tabs.getItems())
            .filter(item -> item.getText().equals(pageName))
            .findFirst()
            .orElseThrow();
    tabs.setSelection(tab);
    Event event = new Event();
    event.item = tab;
    tabs.notifyListeners(SWT.Selection, event);
    page = tab.getControl();
    Await.idle();
  }

  private Text box(String label) {
    return Find.after(page, label, Text.class);
  }

  private Table table(int index) {
    return Find.all(page, Table.class).get(index);
  }

  /** Clicks a cell and types over it. */
  private static void enter(Table table, int row, int column, String value) {
    User.enter(table.getItem(row), column, value);
  }

  private void assertUndoneAfter(int steps) {
    for (int i = 0; i < steps; i++) {
      Menus.chooseFromMenuBar("Edit", "Undo");
    }
    assertArrayEquals(original, ShipFiles.toBytes(ship));
    assertFalse(document.isDirty());
  }

  @Test
  void particularsAndRuleSetAreEditedAndUndone() {
    open("bulk-carrier", "Particulars");
    User.enter(box("Scantling draught"), "18,4");
    User.choose(Find.after(page, "Rule set", Combo.class), "CSR-BC");
    User.choose(Find.after(page, "Notation", Combo.class), "BC-B");
    User.click(Find.button(page, "Block loading"));
    User.enter(box("Heading factor"), "1");
    assertEquals(18.4, ship.getParticulars().getScantlingDraughtM());
    assertEquals("CSR-BC", ship.getRuleSet());
    assertEquals(BulkNotation.BC_B, ship.getParticulars().getBulkNotation());
    assertTrue(ship.getParticulars().isBlockLoading());
    assertEquals(1, ship.getEdition().getHeadingFactor());
    assertUndoneAfter(5);
    assertEquals("18.2", box("Scantling draught").getText());
    assertEquals("CSR-H", Find.after(page, "Rule set", Combo.class).getText());
    assertFalse(Find.button(page, "Block loading").getSelection());
  }

  @Test
  void whatIsTypedButNotEnteredIsSaved() {
    open("bulk-carrier", "Particulars");
    box("Service speed").setText("14.");
    Await.until("the pause after typing", document::isDirty);
    assertEquals("14.", box("Service speed").getText());
    box("Service speed").setText("14.2");
    Menus.chooseFromMenuBar("File", "Save");
    assertEquals(14.2, ShipFiles.load(document.path()).getParticulars().getSpeedKnots());
  }

  @Test
  void aDoubtfulNumberIsRefusedAndAWrongOneIsPointedOut() {
    open("bulk-carrier", "Particulars");
    String said = Dialogs.press("OK", () -> User.enter(box("Deadweight"), "180,000"));
    assertTrue(said.contains("could be 180.000 or 180000"), said);
    assertFalse(document.isDirty());
    User.enter(box("Deadweight"), "180 000");
    assertEquals(180_000, ship.getParticulars().getDeadweightT());
    User.enter(box("Breadth"), "45000");
    assertTrue(Find.text(page).contains("check its units"), () -> Find.text(page));
  }

  @Test
  void particularsComeAndGoWithTheirValues() {
    open("box-girder", "Particulars");
    User.enter(box("Rule length"), "100");
    assertTrue(Find.text(page).contains("the breadth is missing"));
    User.enter(box("Rule length"), "");
    assertNull(ship.getParticulars());
  }

  @Test
  void everyTransverseScantlingCanBeTyped() {
    open("box-girder", "Transverse");
    User.choose(Find.after(page, "Steel", Combo.class), "A");
    assertEquals(235, ship.getTransverseStructure().getMaterial().getYieldMpa());
    User.enter(box("Number of stringers"), "2");
    User.enter(box("Face plates"), "FB 300x20");
    assertEquals(2, ship.getTransverseStructure().getStringerCount());
    assertEquals(300, ship.getTransverseStructure().getWebFacePlate().heightMm());
    User.click(Find.button(page, "Add Reinforcement"));
    assertTrue(Find.text(page).contains("the length is missing"));
    enter(table(0), 0, 2, "4");
    assertEquals(4, ship.getTransverseStructure().getReinforcements().get(0).getAddedThicknessMm());
  }

  @Test
  void materialsKeepTheirNamesApartAndStayWhileInUse() {
    open("box-girder", "Particulars");
    User.click(Find.button(page, "Add Material"));
    enter(table(0), 1, 1, "690");
    assertEquals(690, ship.getMaterials().get(1).getYieldMpa());
    assertTrue(Dialogs.press("OK", () -> enter(table(0), 1, 0, "A")).contains("a name of its own"));
    User.select(table(0).getItem(0));
    assertTrue(
        Dialogs.press("OK", () -> User.click(Find.button(page, "Delete Material")))
            .contains("plate 'bottom' is made of"));
    assertUndoneAfter(2);
  }

  @Test
  void deletingAHoldTakesItsLoadsAlong() {
    open("bulk-carrier", "Holds");
    enter(table(0), 3, 4, "20000");
    assertEquals(20_000, ship.getHolds().get(3).getHomogeneousMassT());
    User.select(table(0).getItem(8));
    User.click(Find.button(page, "Delete Hold"));
    assertEquals(8, ship.getLoadingConditions().get(0).getHoldLoads().size());
    User.click(Find.button(page, "Add Hold"));
    assertEquals(List.of("9", "40", "65.8"), Find.cells(table(0).getItem(8)).subList(0, 3));
    assertUndoneAfter(3);
  }

  @Test
  void limitsArePastedFromASpreadsheetAndKeptInOrder() {
    open("tanker", "Still-Water Limits");
    User.choose(Find.after(page, "Condition", Combo.class), "flooded");
    assertTrue(Find.text(page).contains("None given"));
    Clipboards.copy(
        "x [m]\tHogging [MNm]\tSagging [MNm]\n0\t500\t-400\n119,5\t3500\t-3000\n238\t500\t-400\n");
    User.click(Find.button(page, "Paste"));
    User.click(Find.button(page, "Add Station"));
    enter(table(0), 3, 0, "60");
    List<LimitStation> stations =
        Ships.limits(ship, LimitCondition.FLOODED).orElseThrow().getStations();
    assertEquals(
        List.of(0.0, 60.0, 119.5, 238.0), stations.stream().map(LimitStation::getXM).toList());
    assertEquals(
        List.of("119.5", "3 500 000", "-3 000 000", "", ""), Find.cells(table(0).getItem(2)));
    enter(table(0), 2, 2, "-300 001");
    assertEquals(-300_001, stations.get(2).getSaggingKNm());
    assertEquals("-300 001", table(0).getItem(2).getText(2));
    Clipboards.copy("x\thogging\n10\tlots\n");
    assertTrue(
        Dialogs.press("OK", () -> User.click(Find.button(page, "Paste")))
            .contains("row 2, column hogging"));
    assertUndoneAfter(4);
  }

  @Test
  void limitsTakeCellsAndWholeTablesFromTheKeyboard() {
    open("tanker", "Still-Water Limits");
    List<LimitStation> stations =
        Ships.limits(ship, LimitCondition.SEAGOING).orElseThrow().getStations();
    int count = stations.size();
    User.click(table(0).getItem(1), 1);
    table(0).forceFocus();
    Clipboards.copy("1000\t-2000\n3000\t-4000\n");
    Menus.chooseFromMenuBar("Edit", "Paste");
    assertEquals(
        List.of(1000.0, -4000.0),
        List.of(stations.get(1).getHoggingKNm(), stations.get(2).getSaggingKNm()));
    User.press(table(0), SWT.DEL);
    assertEquals("", table(0).getItem(1).getText(1));
    assertEquals(count, stations.size());

    Clipboards.copy("x\thogging\n0\t500000\n238\t500000\n");
    Menus.chooseFromMenuBar("Edit", "Paste");
    assertEquals(2, table(0).getItemCount());
    assertUndoneAfter(3);
  }

  @Test
  void inventedLimitsSaySoUntilTheyArePastedOver() {
    open("tanker", "Still-Water Limits");
    User.click(Find.button(page, "Invented"));
    assertTrue(Ships.limits(ship, LimitCondition.SEAGOING).orElseThrow().isInvented());
    assertTrue(Find.text(page).contains("A template made these up"));
    Clipboards.copy("x\thogging\n0\t500000\n238\t500000\n");
    User.click(Find.button(page, "Paste"));
    assertFalse(Find.button(page, "Invented").getSelection());
    assertUndoneAfter(2);
  }

  @Test
  void aLoadingConditionShowsItsHolds() {
    openData("formats/version-1-bulk-carrier.hogsag", "Loading");
    User.select(Find.row(table(0), "Alternate ore"));
    assertEquals(List.of("2", "0"), Find.cells(table(1).getItem(1)).subList(0, 2));
    User.select(Find.row(table(0), "Heavy ballast"));
    User.click(Find.button(page, "Add Hold Load"));
    enter(table(1), 0, 1, "500");
    assertEquals(500, ship.getLoadingConditions().get(3).getHoldLoads().get(0).getMassT());
    assertUndoneAfter(2);
  }

  /** The barge is a box of 150 x 20 m, so each 3,075 t add a metre. */
  @Test
  void theLoadingPageFollowsEachEdit() {
    openData("balance/barge.hogsag", "Loading");
    assertTrue(Find.text(page).contains("8,100 t, 2.63 m aft"), () -> Find.text(page));
    enter(table(1), 0, 2, "25");
    assertTrue(Find.text(page).contains("9,900 t, 3.22 m aft"), () -> Find.text(page));
    User.choose(Find.first(page, Combo.class), "Hold 1 flooded");
    assertTrue(Find.text(page).contains("by the head"), () -> Find.text(page));
    Dialogs.press("OK", () -> User.click(Find.button(page, "Propose Limits...")));
    assertTrue(Find.text(page).contains("of the flooded"), () -> Find.text(page));
    enter(table(1), 0, 2, "140");
    assertTrue(Find.text(page).contains("hold '2' is overfull"), () -> Find.text(page));
    assertUndoneAfter(3);
    User.click(Find.button(page, "Design Conditions"));
    Find.row(table(0), "Homogeneous, arrival");
  }

  @Test
  void aTankGoesWithItsLoads() {
    openData("balance/barge.hogsag", "Weights");
    assertTrue(Find.text(page).contains("The hull form is generated"));
    User.select(Find.row(table(1), "ballast"));
    User.click(Find.button(page, "Delete Tank"));
    assertEquals(List.of(), ship.getLoadingConditions().get(0).getTankLoads());
    assertUndoneAfter(1);
  }
}
