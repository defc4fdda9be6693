package org.hogsag.report.loadcases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadCases;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Exporter;
import org.hogsag.loadcases.cases.LoadCase;

/** Fills a folder with the decks, their index and their summary. */
public final class LoadCaseFiles {
  public static final String INDEX = "loadcases.json";
  public static final String SUMMARY = "loadcases.html";

  private LoadCaseFiles() {}

  /**
   * @param cases some or all of the plan's
   */
  public static WrittenCases write(
      LoadCasePlan plan,
      List<LoadCase> cases,
      LoadOptions options,
      Exporter exporter,
      Path directory,
      Progress progress) {
    progress.report(
        options.ownMesh().isPresent() ? "Finding the loaded faces" : "Meshing the holds", 0);
    HoldMesh model = HoldMesh.of(plan, options);
    progress.checkCancelled();
    // The index goes first and comes last, so it never describes the decks of another run.
    remove(directory.resolve(INDEX), options);
    remove(directory.resolve(SUMMARY), options);
    WrittenCases written =
        LoadCases.write(plan, cases, options, model, exporter, directory, progress.part(0.1, 0.85));
    progress.report("Writing the summary", 0.85);
    LoadCasePage.of(written).write(directory.resolve(SUMMARY));
    AtomicFiles.writeString(directory.resolve(INDEX), LoadCaseJson.of(written) + "\n");
    progress.report("Done", 1);
    return written;
  }

  private static void remove(Path file, LoadOptions options) {
    options.ownMesh().ifPresent(mesh -> mesh.source().protect(file));
    try {
      if (Files.isRegularFile(file)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }
}
