package org.hogsag.ui.fe;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.ui.kit.Widgets;

/**
 * Labelled fields in a grid. Each field is read through a supplier, which throws an {@link
 * InputException} that names the field if it cannot be read.
 */
final class Form {
  private static final int FIELD_WIDTH_PX = 380;
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

  /** What a Browse button asks for. */
  enum Browse {
    OPEN,
    SAVE,
    FOLDER
  }

  private final Composite grid;
  private final Runnable changed;

  Form(Composite parent, Runnable changed) {
    this.changed = changed;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
  }

  Composite grid() {
    return grid;
  }

  void heading(String text) {
    Label label = Widgets.heading(grid, 0);
    label.setText(text);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 8).applyTo(label);
  }

  /** The hint shows while the field is empty, and says what that means. */
  Text field(String label, String value, String hint) {
    new Label(grid, SWT.NONE).setText(label + ":");
    Text text = new Text(grid, SWT.BORDER);
    text.setText(value);
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(FIELD_WIDTH_PX, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  Supplier<Optional<String>> text(String label, String hint) {
    Text text = field(label, "", hint);
    return () -> typed(text);
  }

  Supplier<OptionalDouble> optionalNumber(String label, String hint) {
    Text text = field(label, "", hint);
    return () -> number(label, text);
  }

  Supplier<Double> number(String label, String value) {
    Text text = field(label, value, "");
    return () -> number(label, text).orElseThrow(() -> missing(label));
  }

  Supplier<Integer> count(String label, int value) {
    Supplier<Double> number = number(label, Integer.toString(value));
    return () -> {
      double typed = number.get();
      if (typed < 1 || typed != (int) typed) {
        throw new InputException(label + ": give a whole number, 1 or more.");
      }
      return (int) typed;
    };
  }

  Supplier<Optional<Path>> optionalPath(String label, String value, String hint, Browse browse) {
    Text text = pathField(label, value, hint, browse);
    return () -> path(label, text);
  }

  Supplier<Path> path(String label, String value, Browse browse) {
    Supplier<Optional<Path>> path = optionalPath(label, value, "", browse);
    return () -> path.get().orElseThrow(() -> missing(label));
  }

  <T> Supplier<T> choice(String label, List<T> choices, int selected, Function<T, String> name) {
    new Label(grid, SWT.NONE).setText(label + ":");
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    choices.forEach(choice -> combo.add(name.apply(choice)));
    combo.select(selected);
    combo.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return () -> choices.get(combo.getSelectionIndex());
  }

  Supplier<Boolean> check(String label) {
    Button button = new Button(grid, SWT.CHECK);
    button.setText(label);
    button.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
    return button::getSelection;
  }

  Text notes(int lines) {
    Text notes = Widgets.notes(grid);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(FIELD_WIDTH_PX, lines * notes.getLineHeight())
        .applyTo(notes);
    return notes;
  }

  private Text pathField(String label, String value, String hint, Browse browse) {
    Text text = field(label, value, hint);
    text.setSelection(value.length());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(FIELD_WIDTH_PX, SWT.DEFAULT)
        .applyTo(text);
    Widgets.button(
        grid, "Browse...", () -> Optional.ofNullable(ask(text, browse)).ifPresent(text::setText));
    return text;
  }

  private static @Nullable String ask(Text text, Browse browse) {
    if (browse == Browse.FOLDER) {
      DirectoryDialog dialog = new DirectoryDialog(text.getShell());
      dialog.setFilterPath(text.getText());
      return dialog.open();
    }
    FileDialog dialog =
        new FileDialog(text.getShell(), browse == Browse.SAVE ? SWT.SAVE : SWT.OPEN);
    dialog.setFileName(text.getText());
    return dialog.open();
  }

  private static Optional<String> typed(Text text) {
    return Optional.of(text.getText().strip()).filter(typed -> !typed.isEmpty());
  }

  private static OptionalDouble number(String label, Text text) {
    Optional<String> typed = typed(text);
    if (typed.isPresent() && !typed.get().matches(NUMBER)) {
      throw new InputException(
          label + ": " + Labels.quoted(typed.get()) + " is not a number such as 12.5.");
    }
    return typed.stream().mapToDouble(Double::parseDouble).findFirst();
  }

  private static Optional<Path> path(String label, Text text) {
    try {
      Optional<Path> path = typed(text).map(Path::of);
      // A workbench has no working directory that its user would know.
      if (path.isPresent() && !path.get().isAbsolute()) {
        throw new InputException(label + ": give the full path.");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new InputException(label + ": " + e.getReason(), e);
    }
  }

  private static InputException missing(String label) {
    return new InputException(label + ": this is needed.");
  }
}
