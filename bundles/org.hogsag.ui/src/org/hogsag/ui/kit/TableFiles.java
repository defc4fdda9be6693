package org.hogsag.ui.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** Section tables in the workspace, which can be analysed as they are. */
public final class TableFiles {
  private TableFiles() {}

  public static boolean isTable(IFile file) {
    return file.getLocation() != null && file.getName().matches("(?i).*\\.(csv|xlsx)");
  }

  /** Asks whether to mirror a table that looks like a half, and shows the doubts about it. */
  public static Section read(IFile table) {
    Path file = table.getLocation().toPath();
    List<Finding> findings = new ArrayList<>();
    Ship ship = ShipInput.read(file, false, findings::add);
    if (findings.stream().anyMatch(finding -> finding.id().equals("half-not-mirrored"))
        && MessageDialog.openQuestion(
            Ui.shell(),
            "Half a Section",
            table.getName() + " stops at the centreline. Mirror it about y = 0?")) {
      findings.clear();
      ship = ShipInput.read(file, true, findings::add);
    }
    if (!findings.isEmpty()) {
      MessageDialog.openWarning(
          Ui.shell(), table.getName(), String.join("\n", Remarks.lines(findings)));
    }
    return ship.getSections().get(0);
  }
}
