package org.hogsag.ui.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.report.design.DesignReport;
import org.hogsag.report.design.ProposalReport;
import org.hogsag.ui.design.DesignSession.Result;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/**
 * The last design tool's result for the current section. Selecting a row selects its member on the
 * drawing.
 */
public final class DesignView extends SessionView {
  static final String ID = "org.hogsag.ui.design.view";
  static final String STALE =
      "The ship has changed since that analysis. Run it again from Design Tools in the Ship menu.";

  private Label headline;
  private Composite buttons;
  private CTabFolder tabs;
  private Table members;
  private Table summary;
  private Text notes;
  private DesignSession design;
  private Result shown;

  @Override
  protected String hint(SectionSession session) {
    return DesignSession.of(session.section())
        .result()
        .map(result -> result.snapshot().isCurrent() ? "" : STALE)
        .orElse("Right-click a section and choose from Design Tools.");
  }

  @Override
  protected Topic helpTopic() {
    return Topic.DESIGN;
  }

  @Override
  protected Control createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(8, 4, 4, 0)
        .spacing(8, 4)
        .applyTo(root);
    headline = Widgets.heading(root, 0);
    ((GridData) headline.getLayoutData()).verticalAlignment = SWT.CENTER;
    buttons = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(false).spacing(4).applyTo(buttons);
    tabs = new CTabFolder(root, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tabs);
    members = tab("Members", Grid.create(tabs));
    summary = tab("Section", Grid.create(tabs));
    notes = tab("Notes", Widgets.notes(tabs));
    members.addListener(
        SWT.Selection,
        event -> {
          if (members.getSelectionIndex() >= 0) {
            SectionSession.of(design.section())
                .select(List.of(shown.member(members.getSelectionIndex())));
          }
        });
    return root;
  }

  @Override
  protected void show(SectionSession session) {
    design = DesignSession.of(session.section());
    Result result = design.result().orElseThrow();
    if (result != shown) {
      shown = result;
      DesignReport report = result.report();
      Widgets.setText(headline, report.headline());
      Grid.fill(members, report.members());
      Grid.fill(summary, report.summary());
      List<Finding> findings =
          Stream.concat(result.inputFindings().stream(), report.findings().stream()).toList();
      List<String> warnings = Finding.warnings(findings);
      Widgets.setText(notes, Remarks.of(findings, report.notes(), report.formulas()));
      tabs.getItem(2)
          .setText(warnings.isEmpty() ? "Notes" : "Notes and Warnings (" + warnings.size() + ")");
      tabs.setSelection(report.members().isEmpty() ? 1 : 0);
      addButtons(session, result);
    }
  }

  /** Refuses to write over the ship's own file. */
  static Path apartFromShip(Section section, Path file) {
    if (ShipDocument.of(section).map(ShipDocument::path).equals(Optional.of(file))) {
      throw new InputException(file + " is the ship itself; choose another name.");
    }
    return file;
  }

  private void addButtons(SectionSession session, Result result) {
    Stream.of(buttons.getChildren()).forEach(Control::dispose);
    List<MemberMap> maps = result.report().maps();
    for (MemberMap map : maps) {
      Widgets.button(
              buttons, maps.size() == 1 ? "Map" : map.quantity(), () -> design.showMap(result, map))
          .setToolTipText("Colour the drawing: " + map.quantity());
    }
    if (result.report() instanceof ProposalReport proposal
        && !proposal.result().changes().isEmpty()
        && session.isEditable()) {
      Widgets.button(buttons, "Apply", () -> design.apply(proposal.result()))
          .setToolTipText("Make these changes; Undo takes them back");
    }
    Widgets.button(buttons, "Report...", () -> writeReport(session.section(), result.report()));
    buttons.getParent().layout(true, true);
  }

  private static void writeReport(Section section, DesignReport report) {
    String ship = section.getShip() == null ? "" : Labels.name(section.getShip());
    Reports.askForFile(
            "Write Report",
            Reports.besideShip(section, "-" + report.fileName() + ".html"),
            "*.html")
        .ifPresent(
            file -> {
              DesignReport.page(ship, List.of(report)).write(apartFromShip(section, file));
              Reports.open(file);
            });
  }

  private <T extends Control> T tab(String title, T control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
    return control;
  }
}
