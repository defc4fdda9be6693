package org.hogsag.ui.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.report.design.DesignReport;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Attachment;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.MemberValues;
import org.hogsag.ui.session.SectionSession;

/**
 * What the design tools remember of one section: the last result, and what was typed into their
 * dialogs.
 */
final class DesignSession {
  private final Section section;
  private final Map<String, String> typed = new HashMap<>();
  private Optional<Result> result = Optional.empty();
  private Optional<Job> running = Optional.empty();

  /**
   * A tool's answer about a snapshot of the section.
   *
   * @param inputFindings what reading the user's table gave
   */
  record Result(DesignReport report, List<Finding> inputFindings, Snapshot snapshot) {
    /** The row's member in the user's own ship. */
    EObject member(int row) {
      return snapshot.originalOf(report.parts().get(row).member());
    }
  }

  /** The work of a job, on a copy of the section. */
  @FunctionalInterface
  interface Tool {
    DesignReport run(Section copy, TableOptions tables, Progress progress);
  }

  private DesignSession(Section section) {
    this.section = section;
  }

  static DesignSession of(Section section) {
    return Attachment.get(section, DesignSession.class)
        .orElseGet(
            () -> {
              DesignSession session = new DesignSession(section);
              Attachment.put(section, session);
              return session;
            });
  }

  Section section() {
    return section;
  }

  Optional<Result> result() {
    return result;
  }

  /** By the label of the field. */
  Map<String, String> typed() {
    return typed;
  }

  /** Runs the tool as a cancellable job, then shows its table and its map. */
  void start(String title, Tool tool) {
    CurrentSection.show(section);
    Snapshot snapshot = Snapshot.of(section);
    Section copy = snapshot.copyOf(section);
    // A slow earlier job would otherwise end later, and replace the result that the user asked for
    // last.
    running.ifPresent(Job::cancel);
    Job job =
        Jobs.run(
            title,
            progress -> {
              List<Finding> findings = new ArrayList<>();
              if (copy.getShip() != null) {
                ShipInput.requireValid(copy.getShip(), Labels.of(copy.getShip()), findings::add);
              }
              return new Result(
                  tool.run(copy, TableOptions.of(findings::add), progress), findings, snapshot);
            },
            this::show);
    running = Optional.of(job);
  }

  /** Colours the drawing by one of the result's maps. */
  void showMap(Result shown, MemberMap map) {
    SectionSession.of(section)
        .colourBy(
            new MemberValues(map.quantity() + ", " + map.unit(), map.values(), shown.snapshot()));
  }

  /** Makes the proposed changes as one undoable step. */
  void apply(Proposal proposal) {
    SectionSession session = SectionSession.of(section);
    session.edit("Apply Proposed Plating", () -> proposal.applyTo(section));
    session.setLook(Look.THICKNESS);
    Ui.reveal(Ids.CHECKS_VIEW);
  }

  private void show(Result done) {
    result = Optional.of(done);
    SectionSession session = SectionSession.of(section);
    // The user may have gone on to another ship while the job ran. The result then waits for their
    // return.
    if (CurrentSection.get().equals(Optional.of(session))) {
      if (Ui.page().getActiveEditor() instanceof ShipEditor editor && session.isEditable()) {
        editor.showDrawing();
      }
      Ui.reveal(DesignView.ID);
    }
    if (done.report().maps().isEmpty()) {
      session.setLook(Look.MEMBERS);
    } else {
      showMap(done, done.report().maps().get(0));
    }
  }
}
