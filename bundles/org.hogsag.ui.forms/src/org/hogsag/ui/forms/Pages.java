package org.hogsag.ui.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.Icons;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;

/** What the form pages share. */
final class Pages {
  private static final int PROBLEMS_SHOWN = 3;

  private Pages() {}

  /** A column whose first line shows what is wrong in the given parts of the ship. */
  static Composite create(Composite parent, ShipDocument document, EReference... parts) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(page);
    Composite banner = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(banner);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    Label icon = new Label(banner, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).hint(16, 16).applyTo(icon);
    Label words = Widgets.paragraph(banner);
    follow(
        document,
        page,
        () -> {
          List<Problem> problems =
              ShipValidator.validateWithoutSections(document.ship()).stream()
                  .filter(
                      problem -> Stream.of(parts).anyMatch(part -> isIn(part, problem.element())))
                  .toList();
          icon.setImage(
              Icons.image(problems.stream().anyMatch(Problem::isError) ? "fail" : "incomplete"));
          String first =
              problems.stream()
                  .limit(PROBLEMS_SHOWN)
                  .map(Problem::message)
                  .collect(Collectors.joining("\n"));
          Widgets.setText(
              words,
              problems.size() > PROBLEMS_SHOWN ? first + "\n... and more in Problems" : first);
          Widgets.show(banner, !problems.isEmpty());
        });
    return page;
  }

  /** Adds two columns that scroll together, and has them filled. */
  static void columns(Composite page, BiConsumer<Composite, Composite> filler) {
    ScrolledComposite scroller = new ScrolledComposite(page, SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    Composite content = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .spacing(28, 0)
        .extendedMargins(0, 14, 0, 0)
        .applyTo(content);
    filler.accept(column(content), column(content));
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.setMinSize(content.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(column);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).grab(true, false).applyTo(column);
    return column;
  }

  /** Runs the update now, and after each change of the ship. */
  static void follow(ShipDocument document, Widget owner, Runnable update) {
    document.onChange(owner, update);
    update.run();
  }

  /** Throws an {@link InputException} that says why the ship cannot be floated, if it cannot. */
  static void requireBalanceable(Ship ship) {
    if (ship.getParticulars() == null) {
      throw new InputException("Give the main dimensions under Particulars first.");
    }
    for (Problem problem : ShipValidator.validate(ship)) {
      if (problem.isError()) {
        throw new InputException(
            "Nothing is worked out while the ship has an error: " + problem.message());
      }
    }
  }

  static Optional<Path> askForTable(String title, ShipDocument document) {
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {"*.csv;*.xlsx;*.txt", "*"});
    dialog.setFilterPath(String.valueOf(document.path().getParent()));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Shows the findings of an action, if it has any. */
  static void tell(String title, List<Finding> findings) {
    if (!findings.isEmpty()) {
      MessageDialog.openWarning(Ui.shell(), title, String.join("\n", Remarks.lines(findings)));
    }
  }

  private static boolean isIn(EReference part, EObject element) {
    return element.eContainer() != null
        && (element.eContainmentFeature() == part || isIn(part, element.eContainer()));
  }
}
