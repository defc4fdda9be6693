package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;

/** Tells what a job did, in the command line's words, and offers the next steps. */
final class Outcome extends MessageDialog {
  private static final int COLUMNS = 104;
  private static final int LINES = 22;

  /** A button. */
  record Step(String label, Runnable action) {}

  private final Function<Composite, Control> details;

  private Outcome(
      String title,
      boolean good,
      String headline,
      Function<Composite, Control> details,
      String[] buttons) {
    super(
        Ui.shell(),
        title,
        null,
        headline.replace("&", "&&"),
        good ? INFORMATION : WARNING,
        0,
        buttons);
    this.details = details;
  }

  static void show(String title, boolean good, String headline, String details, Step... steps) {
    show(title, good, headline, parent -> text(parent, details), steps);
  }

  private static void show(
      String title,
      boolean good,
      String headline,
      Function<Composite, Control> details,
      Step... steps) {
    String[] buttons =
        Stream.concat(Stream.of(steps).map(Step::label), Stream.of("Close")).toArray(String[]::new);
    int pressed = new Outcome(title, good, headline, details, buttons).open();
    if (pressed >= 0 && pressed < steps.length) {
      steps[pressed].action().run();
    }
  }

  /** For work on a snapshot: it warns if the ship is no longer the one that was worked on. */
  static void show(
      String title,
      Snapshot snapshot,
      boolean good,
      String headline,
      String details,
      Step... steps) {
    show(title, snapshot, good, headline, parent -> text(parent, details), steps);
  }

  /** With a control of the caller's in place of the text. */
  static void show(
      String title,
      Snapshot snapshot,
      boolean good,
      String headline,
      Function<Composite, Control> details,
      Step... steps) {
    if (snapshot.isCurrent()) {
      show(title, good, headline, details, steps);
    } else {
      show(
          title,
          false,
          "The ship has changed meanwhile, and this is for the ship as it was. " + headline,
          details,
          steps);
    }
  }

  static Step report(Path html) {
    return new Step("Open Report", () -> Reports.open(html));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    return details.apply(parent);
  }

  private static Control text(Composite parent, String details) {
    Text text =
        new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setText(details);
    GC gc = new GC(text);
    int widthPx = gc.textExtent("0".repeat(COLUMNS)).x;
    gc.dispose();
    int lines = (int) Math.min(LINES, details.lines().count() + 1);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(widthPx, lines * text.getLineHeight())
        .applyTo(text);
    return text;
  }
}
