package org.hogsag.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.fields.Coordinates;
import org.hogsag.ui.fields.FieldCells;
import org.hogsag.ui.fields.NetScantlings;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;

/** The cells of a table of the current section's members. */
final class MemberCells extends FieldCells {
  private static final Pattern SECTION_TABLE_HEADER =
      Pattern.compile("(?im)(^|\\t)\\s*y1\\b.*\\t\\s*z1\\b");

  private final Sheet sheet;
  private final Supplier<SectionSession> session;

  MemberCells(Sheet sheet, Supplier<SectionSession> session) {
    super(sheet.columns);
    this.sheet = sheet;
    this.session = session;
  }

  @Override
  protected Optional<ShipDocument> document() {
    return ShipDocument.of(section());
  }

  @Override
  protected List<EObject> rows() {
    return sheet.rows(section());
  }

  @Override
  protected EObject addRow(String plateName) {
    return sheet.addRow(section(), plateName);
  }

  @Override
  protected void edit(String label, boolean wholeRows, Runnable change) {
    boolean followed = wholeRows && session.get().has(Option.KEEP_JOINTS);
    super.edit(
        label,
        wholeRows,
        followed
            ? () -> Joints.pasted(section(), change)
            : () -> Coordinates.change(session.get(), change));
  }

  @Override
  public String placeholder(EObject row, int column) {
    return sheet.columns.get(column).whenEmpty().equals("by rule")
        ? NetScantlings.of(row).byRule()
        : "";
  }

  /** A section table with its header is added as new plates. */
  @Override
  public void paste(List<EObject> onto, int column, String text) {
    if (!SECTION_TABLE_HEADER.matcher(text).find()) {
      super.paste(onto, column, text);
      return;
    }
    List<Finding> findings = new ArrayList<>();
    Ship table =
        SectionTableReader.parse(
            text, "the clipboard", section().isSymmetric(), TableOptions.of(findings::add));
    super.edit(
        "Paste",
        true,
        () -> {
          // Copying the section over brings its steels along.
          Section copy = Ships.addCopy(section().getShip(), table.getSections().get(0));
          section().getPlates().addAll(List.copyOf(copy.getPlates()));
          EcoreUtil.remove(copy);
        });
    if (!findings.isEmpty()) {
      MessageDialog.openWarning(Ui.shell(), "Paste", String.join("\n", Remarks.lines(findings)));
    }
  }

  private Section section() {
    return session.get().section();
  }
}
