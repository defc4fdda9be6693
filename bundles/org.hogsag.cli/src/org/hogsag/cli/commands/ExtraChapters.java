package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.design.Gauge;
import org.hogsag.analysis.design.GaugingTable;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.Sensitivity;
import org.hogsag.analysis.design.ThicknessBounds;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Page;
import org.hogsag.report.collapse.CollapsePage;
import org.hogsag.report.design.GaugeReport;
import org.hogsag.report.design.ProposalReport;
import org.hogsag.report.design.SensitivityReport;
import picocli.CommandLine.Option;

/** The options of {@code check} that add chapters to its report. None changes the verdict. */
@NonNullByDefault({})
final class ExtraChapters {
  @Option(
      names = "--sensitivity",
      description = "Add to the report where a tonne of steel gains most.")
  private boolean sensitivity;

  @Option(
      names = "--optimise",
      description = "Add to the report the least added steel that passes.")
  private boolean optimise;

  @Option(
      names = "--gaugings",
      paramLabel = "TABLE",
      description = "Add to the report the capacity with these gauged thicknesses.")
  private Path gaugings;

  @Option(
      names = "--collapse",
      paramLabel = "DIR",
      description = "Add to the report the nonlinear FE results that collapse left in this folder.")
  private Path collapse;

  boolean asked() {
    return sensitivity || optimise || gaugings != null || collapse != null;
  }

  void requireApart(List<Path> outputs) {
    if (gaugings != null) {
      Outputs.requireApart(gaugings, outputs);
    }
  }

  List<Page.Part> parts(Ship ship, List<Section> sections, Consumer<Finding> findings) {
    List<Page.Part> parts = new ArrayList<>();
    for (Section section : sections) {
      if (sensitivity) {
        parts.add(
            new SensitivityReport(
                Sensitivity.run(section, Sensitivity.DEFAULT_STEP_MM, Progress.NONE)));
      }
      if (optimise) {
        parts.add(
            new ProposalReport(
                Proposal.find(
                    section,
                    ThicknessBounds.of(ThicknessBounds.DEFAULT_MAX_ADD_MM, 0),
                    Progress.NONE)));
      }
    }
    if (gaugings != null) {
      GaugingTable table = GaugingTable.read(gaugings, TableOptions.of(findings));
      table
          .sectionsOf(ship)
          .forEach(section -> parts.add(new GaugeReport(Gauge.run(section, table, Progress.NONE))));
    }
    if (collapse != null) {
      parts.add(CollapsePage.part(CollapseStudy.read(ship, collapse)));
    }
    return parts;
  }
}
