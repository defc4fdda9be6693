package org.hogsag.ui.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.analysis.balance.DesignConditions;
import org.hogsag.balance.Balancer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.balance.BalancePage;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;

/** What the Loading page does to the whole ship. Each change is one step for Undo. */
record LoadingActions(ShipDocument document) {
  void addDesignConditions() {
    Ship ship = document.ship();
    Pages.requireBalanceable(ship);
    List<Finding> findings = new ArrayList<>();
    document.edit("Add Design Conditions", () -> findings.addAll(DesignConditions.addTo(ship)));
    Pages.tell("Design Conditions", findings);
  }

  void proposeLimits() {
    Ship ship = document.ship();
    Pages.requireBalanceable(ship);
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            "Propose Limits",
            "The still-water limits will be replaced by ones that cover every condition. Margin [%]:",
            Numbers.rounded(Balances.USUAL_MARGIN_PERCENT),
            text -> text.strip().matches("\\d{1,2}([.,]\\d+)?|100") ? null : "Type 0 to 100.");
    if (dialog.open() == Window.OK) {
      double marginPercent = Double.parseDouble(dialog.getValue().strip().replace(',', '.'));
      document.edit(
          "Propose Limits",
          () -> Balances.proposeLimits(ship, Balancer.floods(ship), marginPercent));
    }
  }

  void writeReport() {
    Ship ship = document.ship();
    Pages.requireBalanceable(ship);
    if (!Balances.hasWeighedConditions(ship)) {
      throw new InputException("No condition lists its weights. Add the design conditions first.");
    }
    Reports.askForFile("Write Loading Report", Reports.besideShip(ship, "-loading.html"), "*.html")
        .ifPresent(
            file -> {
              BalancePage.of(Balances.run(ship, each -> true, Balancer.floods(ship))).write(file);
              Reports.open(file);
            });
  }
}
