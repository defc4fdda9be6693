package org.hogsag.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Page;
import org.hogsag.report.check.CheckPage;
import org.hogsag.report.damage.DamagePage;
import org.hogsag.report.holds.HoldsPage;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.session.SectionResults;

/** The HTML reports that the workbench writes. Each is the one that the command line writes. */
public enum Report {
  CHECK("Rule Check Report") {
    @Override
    Page page(Section section, Progress progress) {
      ShipCheck result =
          Checks.run(
              SectionResults.checkableShip(section), Checks.Detail.FULL, progress.part(0, 0.5));
      return CheckPage.of(section.getShip(), result, List.of(), progress.part(0.5, 1));
    }
  },
  DAMAGE("Damage Report") {
    @Override
    Page page(Section section, Progress progress) {
      Ship ship = SectionResults.validShip(section);
      boolean ruleDamages = section.getDamages().isEmpty();
      return DamagePage.of(
          Labels.name(ship),
          List.of(DamageStudy.run(section, section.getDamages(), ruleDamages, progress)));
    }
  },
  HOLDS("Hold Mass Report") {
    @Override
    Page page(Section section, Progress progress) {
      return HoldsPage.of(Holds.run(SectionResults.validShip(section), progress));
    }
  };

  final String title;

  Report(String title) {
    this.title = title;
  }

  abstract Page page(Section section, Progress progress);

  /** Starts the job, which gives the file to {@code done}. */
  void write(Section section, Path file, Consumer<Path> done) {
    if (ShipDocument.of(section).map(ShipDocument::path).equals(Optional.of(file))) {
      throw new InputException("The report must not replace the ship file.");
    }
    Section copy = Snapshot.of(section).copyOf(section);
    Jobs.run(
        title,
        progress -> {
          page(copy, progress).write(file);
          return file;
        },
        done);
  }
}
