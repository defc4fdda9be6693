package org.hogsag.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hogsag.analysis.export.SectionExport;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Section;
import org.hogsag.report.Csv;
import org.hogsag.report.huls.HulsTables;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.paint.PictureFiles;
import org.hogsag.ui.session.SectionSession;

/** What File > Export can write of a section. */
enum SectionOutput {
  TABLE(
      "Section Table",
      "The plates and longitudinals of both halves, with the corrosion additions filled in.",
      ".csv",
      "*.csv"),
  DRAWING(
      "Section Drawing",
      "The drawing as it is coloured and labelled now, as SVG or PNG.",
      ".svg",
      "*.svg;*.png"),
  CURVES(
      "Moment-Curvature Curves",
      "Every point of the hogging and the sagging curve.",
      "-curves.csv",
      "*.csv"),
  ELEMENTS(
      "Smith Elements",
      "Every element, with its stress and failure mode at both ultimate moments.",
      "-elements.csv",
      "*.csv");

  private static final int WIDTH_PX = 1200;
  private static final int HEIGHT_PX = 800;

  final String title;
  final String description;
  final String suffix;
  final String pattern;

  SectionOutput(String title, String description, String suffix, String pattern) {
    this.title = title;
    this.description = description;
    this.suffix = suffix;
    this.pattern = pattern;
  }

  boolean suits(String fileName) {
    return Stream.of(pattern.split(";"))
        .anyMatch(each -> fileName.toLowerCase(Locale.ROOT).endsWith(each.substring(1)));
  }

  /** Writes the file, in the background if that takes an analysis. */
  void write(Section section, Path file) {
    if (this == DRAWING) {
      PictureFiles.write(Scene.of(SectionSession.of(section)).picture(), file, WIDTH_PX, HEIGHT_PX);
      Reports.refresh(file);
      return;
    }
    Section copy = Snapshot.of(section).copyOf(section);
    Jobs.run(
        title,
        progress -> writeTable(copy, file, progress),
        findings -> {
          Reports.refresh(file);
          if (!findings.isEmpty()) {
            MessageDialog.openWarning(
                Ui.shell(), title, String.join("\n", Remarks.lines(findings)));
          }
        });
  }

  private List<Finding> writeTable(Section section, Path file, Progress progress) {
    if (this == TABLE) {
      List<Finding> findings = new ArrayList<>();
      AtomicFiles.writeString(file, SectionExport.table(section, true, findings::add));
      return findings;
    }
    HulsResult result = Huls.run(section, progress);
    Csv.write(
        this == CURVES ? HulsTables.curves(List.of(result)) : HulsTables.elements(List.of(result)),
        file);
    return result.findings();
  }
}
