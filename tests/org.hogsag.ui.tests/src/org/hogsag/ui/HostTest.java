package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IViewPart;
import org.hogsag.example.host.Pontoon;
import org.hogsag.example.host.PontoonView;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.editor.SectionPane;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class HostTest {
  @Test
  void emfKnowsShipFilesWithoutAnyCall() {
    URI file = URI.createFileURI(Checkout.file("examples/box-girder.hogsag").toString());
    assertTrue(EPackage.Registry.INSTANCE.containsKey("urn:hogsag:ship"));
    assertTrue(
        new ResourceSetImpl().getEObject(file.appendFragment("//@sections.0"), true)
            instanceof Section);
  }

  @Test
  void hostObjectGetsTheCommandsAndItsResultsFollowTheHost() {
    PontoonView view = (PontoonView) Bench.view(PontoonView.ID);
    Pontoon pontoon =
        new Pontoon("Reference box", new Pontoon.Design(0.72, 0.72, 0.54, 0.18, 50, 287), 3.05);
    view.add(pontoon);
    view.add("Mooring line");
    Table table = Find.first(Find.control(view), Table.class);
    User.select(Find.row(table, "Mooring line"));
    assertFalse(Menus.offered(table).contains("Run HULS"));

    User.select(Find.row(table, "Reference box"));
    Menus.choose(table, "Run HULS");
    assertEquals(Samples.REFERENCE_BOX_KNM, Samples.shownKNm(Direction.HOGGING), 3);
    IViewPart drawing = Ui.page().findView(Ids.SECTION_VIEW);
    SectionPane pane = Find.first(Find.control(drawing), SectionPane.class);
    assertTrue(pane.viewer().scene().title().endsWith("elements, intact"));
    assertThrows(
        AssertionError.class,
        () -> Find.toolItem(pane, "Plate"),
        "the host's section is not ours to edit");

    // So stocky that it comes near its plastic moment: 287 N/mm2 times the first moment of area
    // about mid-depth.
    pontoon.setThicknessMm(20);
    double platingM3 = 0.02 * (2 * 0.72 * 0.36 + 2 * 0.36 * 0.36);
    double barsM3 = 0.05 * 0.02 * (6 * (0.36 - 0.035) + 4 * 0.18);
    double plasticKNm = 287e3 * (platingM3 + barsM3);
    double share = Samples.shownKNm(Direction.HOGGING) / plasticKNm;
    assertTrue(share > 0.9 && share <= 1, "of the plastic moment: " + share);
    Ui.page().hideView(drawing);
    Ui.page().hideView(view);
  }

  @Test
  void theTankBargeIsCheckedWithEveryNumberInSight() {
    PontoonView view = (PontoonView) Bench.view(PontoonView.ID);
    Table table = Find.first(Find.control(view), Table.class);
    User.select(Find.row(table, "Tank barge"));
    Menus.choose(table, "Check Rules");
    Await.idle();
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    assertTrue(checks.getItemCount() > 0);
    assertTrue(Find.text(checks.getParent().getParent()).contains("Tank barge"));
    checks.setSize(600, 200);
    Await.until(
        "the last column to fit",
        () ->
            Stream.of(checks.getColumns()).mapToInt(TableColumn::getWidth).sum()
                <= checks.getClientArea().width);
    Ui.page().hideView(Ui.page().findView(Ids.SECTION_VIEW));
    Ui.page().hideView(view);
  }

  @Test
  void aHostsWholeShipIsChecked() {
    PontoonView view = (PontoonView) Bench.view(PontoonView.ID);
    Section section =
        ShipFiles.load(Checkout.file("tests/data/one-section/tanker.hogsag")).getSections().get(0);
    view.add(
        new PlatformObject() {
          @Override
          public <T> T getAdapter(Class<T> type) {
            return type == Section.class ? type.cast(section) : super.getAdapter(type);
          }

          @Override
          public String toString() {
            return "Frame 120";
          }
        });
    Table table = Find.first(Find.control(view), Table.class);
    User.select(Find.row(table, "Frame 120"));
    Menus.choose(table, "Check Rules");
    Await.idle();
    assertTrue(Find.text(Find.control(Ui.page().findView(Ids.CHECKS_VIEW))).startsWith("PASS"));
    Ui.page().hideView(Ui.page().findView(Ids.SECTION_VIEW));
    Ui.page().hideView(view);
  }
}
