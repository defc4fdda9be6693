package org.hogsag.ui.forms;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.Icons;
import org.hogsag.ui.document.ShipDocument;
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

  /** Runs the update now, and after each change of the ship. */
  static void follow(ShipDocument document, Widget owner, Runnable update) {
    document.onChange(owner, update);
    update.run();
  }

  private static boolean isIn(EReference part, EObject element) {
    return element.eContainer() != null
        && (element.eContainmentFeature() == part || isIn(part, element.eContainer()));
  }
}
