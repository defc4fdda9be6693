package org.hogsag.ui.fe;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.SmallShip;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class HoldViewTest {
  /** The elements that a grid of pixels shows, once the canvas is painted. */
  private static Set<Integer> seen(MeshCanvas canvas) {
    // GTK would paint only at its next frame.
    Image image = new Image(canvas.getDisplay(), 1, 1);
    GC gc = new GC(image);
    Event paint = new Event();
    paint.gc = gc;
    canvas.notifyListeners(SWT.Paint, paint);
    gc.dispose();
    image.dispose();
    Point size = canvas.getSize();
    return IntStream.range(0, 2500)
        .mapToObj(i -> canvas.elementAt(size.x * (i % 50) / 50, size.y * (i / 50) / 50))
        .collect(Collectors.toSet());
  }

  private static void press(IViewPart view, String action) {
    Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(each -> each.getText().equals(action) && each.isEnabled())
        .findAny()
        .orElseThrow()
        .run();
  }

  @Test
  void previewsSolvesPicksHidesAndReports() {
    Ship ship = SmallShip.create();
    String hold = SmallShip.middleHold(ship).getName();
    Bench.open(Bench.save("small.hogsag", ship));
    Dialogs.answer(
        () -> Bench.rightClick(List.of("small.hogsag", "Holds", "Hold " + hold), "Assess Hold"),
        shell -> {
          User.click(Find.button(shell, "Next"));
          Find.after(shell, "Filter:", Text.class).setText("alternate-P1P");
          User.click(Find.button(shell, "Only show the mesh"));
          User.click(Find.button(shell, "Finish"));
        });
    IViewPart view =
        Await.value("the view", () -> Optional.ofNullable(Ui.page().findView(HoldView.ID)));
    Composite root = Find.control(view);
    MeshCanvas canvas = Find.first(root, MeshCanvas.class);
    Await.until("a picture", () -> seen(canvas).size() > 50);
    assertTrue(Find.text(root).contains("not solved"), Find.text(root));
    User.choose(Find.after(root, "Colour:", Combo.class), "Pressure");
    User.choose(Find.after(root, "Case:", Combo.class), "alternate-P1P");
    int x = canvas.getSize().x / 2;
    int y = canvas.getSize().y / 2;
    User.drag(canvas, 1, 0, x, y, x, y);
    assertTrue(Find.text(root).contains("Net pressure"), Find.text(root));

    Set<Integer> before = seen(canvas);
    User.drag(canvas, 1, 0, x, y, x + 200, y);
    Await.until("another side", () -> !before.equals(seen(canvas)));
    Set<Integer> turned = seen(canvas);
    User.wheel(canvas, x, y, 12);
    Await.until("a closer look", () -> seen(canvas).size() < turned.size() / 2);
    User.click(Find.button(root, "Fit"));

    press(view, "Solve");
    Await.until("the verdict", () -> Find.text(root).contains(": FAIL"));
    Table members = Find.first(root, Table.class);
    User.select(Find.row(members, "centre girder"));
    String utilisation = Find.cells(Find.row(members, "centre girder")).get(1);
    assertTrue(Find.text(root).contains("Worst yield " + utilisation), Find.text(root));
    Set<Integer> all = seen(canvas);
    User.click(Find.button(root, "Show Only Selected"));
    Await.until("the girder alone", () -> seen(canvas).size() < all.size() / 2);

    Dialogs.press("Close", () -> press(view, "Write Report"));
    assertTrue(
        Files.exists(
            Bench.project()
                .getLocation()
                .toFile()
                .toPath()
                .resolve("small-assess-" + hold + "/envelope.vtu")));

    assertFalse(Find.text(root).contains("out of date"));
    CurrentSection.get().orElseThrow().section().setName("changed");
    Await.until("the mark", () -> Find.text(root).contains("out of date"));
    Ui.page().hideView(view);
  }
}
