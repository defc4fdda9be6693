package org.hogsag.ui.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.Survey;

/** Says what the cell under the mouse is, from a menu. */
record AssignCompartment(Board board) implements Gesture {
  @Override
  public List<Mark> hover(Point mouse) {
    return cells()
        .flatMap(cells -> cells.at(mouse))
        .<List<Mark>>map(cell -> List.of(new Mark.Area(cell.outline().corners(), Ink.ORANGE, 0.3)))
        .orElse(List.of());
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return hover(to);
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    Ui.attempt("Compartment", () -> offerKinds(board.fold(to, to)));
  }

  private Optional<Cells> cells() {
    return board.session().results().survey().current().flatMap(survey -> survey.value().cells());
  }

  private void offerKinds(Point point) {
    Section section = board.section();
    Cells cells =
        cells()
            .or(() -> Survey.of(section).cells())
            .orElseThrow(() -> new InputException("Mend the errors in the Problems view first."));
    Cell cell =
        cells
            .at(point)
            .orElseThrow(
                () -> new InputException("Plates do not enclose this point, so it is sea or air."));
    List<Compartment> known =
        section.getCompartments().stream()
            .filter(
                other -> {
                  Point at = new Point(other.getYM(), other.getZM());
                  return cells.at(board.fold(at, at)).filter(cell::equals).isPresent();
                })
            .toList();
    Menu menu = new Menu(board.viewer().getControl());
    for (CompartmentKind kind : CompartmentKind.VALUES) {
      if (kind != CompartmentKind.UNSPECIFIED) {
        MenuItem item = new MenuItem(menu, SWT.RADIO);
        item.setText(Labels.words(kind.getLiteral()));
        item.setSelection(known.stream().anyMatch(other -> other.getKind() == kind));
        item.addListener(
            SWT.Selection,
            event -> {
              // The kind that loses its mark gets an event too.
              if (item.getSelection()) {
                board
                    .session()
                    .create(
                        "Assign Compartment",
                        () -> List.of(SectionEdits.assign(section, known, point, kind)));
              }
            });
      }
    }
    Widgets.popUp(menu);
  }
}
