package org.hogsag.ui.design;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;

/** Asks for a tool's input, and starts the tool. OK is enabled only while the input is good. */
abstract class ToolDialog extends TitleAreaDialog {
  static final int COLUMNS = 3;

  private static final int FILE_CHARACTERS = 55;
  private static final int NUMBER_CHARACTERS = 8;

  private final DesignSession session;
  private final String title;
  private final String purpose;
  private final Map<String, Text> fields = new HashMap<>();

  ToolDialog(DesignSession session, String title, String purpose) {
    super(Ui.shell());
    this.session = session;
    this.title = title;
    this.purpose = purpose;
  }

  abstract void addFields(Composite form);

  /** The work that the fields describe; an {@link InputException} says what is wrong with them. */
  abstract DesignSession.Tool tool();

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    Help.attach(getShell(), Topic.DESIGN);
    setTitle("Section " + Labels.quoted(Labels.name(session.section())));
    setMessage(purpose);
    Composite form = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(12, 12).spacing(8, 8).applyTo(form);
    addFields(form);
    fields
        .values()
        .forEach(field -> field.addListener(SWT.Modify, event -> setErrorMessage(validate())));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    validate();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void okPressed() {
    if (Ui.attempt(title, () -> session.start(title, tool()))) {
      fields.forEach((label, field) -> session.typed().put(label, field.getText()));
      super.okPressed();
    }
  }

  final Text field(Composite form, String label, String initial) {
    new Label(form, SWT.NONE).setText(label);
    Text field = new Text(form, SWT.BORDER);
    field.setText(session.typed().getOrDefault(label, initial));
    GridDataFactory.swtDefaults()
        .span(COLUMNS - 1, 1)
        .hint(convertWidthInCharsToPixels(NUMBER_CHARACTERS), SWT.DEFAULT)
        .applyTo(field);
    fields.put(label, field);
    return field;
  }

  final void fileField(Composite form, String label, String hint) {
    Text field = field(form, label, "");
    field.setMessage(hint);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(FILE_CHARACTERS), SWT.DEFAULT)
        .applyTo(field);
    Widgets.button(
        form,
        "&Browse...",
        () -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {"*.csv;*.xlsx;*.txt", "*"});
          dialog.setFilterPath(folder().toString());
          Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
  }

  final void note(Composite form, String text) {
    Label note = new Label(form, SWT.WRAP);
    note.setText(text);
    GridDataFactory.fillDefaults()
        .span(COLUMNS, 1)
        .hint(convertWidthInCharsToPixels(FILE_CHARACTERS), SWT.DEFAULT)
        .applyTo(note);
  }

  final void setField(String label, String text) {
    fields.get(label).setText(text);
  }

  final double number(String label) {
    String text = fields.get(label).getText().strip();
    if (!text.matches("\\d+([.,]\\d{1,2})?")) {
      throw new InputException(label.replace("&", "") + " give a number such as 2.5.");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** A relative name is taken beside the ship's file. */
  final Optional<Path> file(String label) {
    String text = fields.get(label).getText().strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path file = folder().resolve(text);
      if (!Files.isRegularFile(file)) {
        throw new InputException("There is no file " + file + ".");
      }
      return Optional.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(Labels.quoted(text) + " is not a file name.", e);
    }
  }

  private Path folder() {
    return Reports.besideShip(session.section(), ".csv").getParent();
  }

  /** Enables OK, or says why not. */
  private @Nullable String validate() {
    String problem = null;
    try {
      tool();
    } catch (InputException e) {
      problem = e.getMessage();
    }
    getButton(IDialogConstants.OK_ID).setEnabled(problem == null);
    return problem;
  }
}
