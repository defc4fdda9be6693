package org.hogsag.report.loadcases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadCases;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.analysis.solve.Solve;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.export.Exporter;
import org.hogsag.loadcases.cases.LoadCase;

/** Fills a folder with the decks, their index and their summary. */
public final class LoadCaseFiles {
  public static final String SUMMARY = "loadcases.html";

  private static final String CASE_TAG = "** hogsag: case=";
  private static final int HEAD_BYTES = 2048;

  private LoadCaseFiles() {}

  /**
   * @param cases some or all of the plan's
   * @param inputFindings those from reading the ship and the tables
   */
  public static WrittenCases write(
      LoadCasePlan plan,
      List<LoadCase> cases,
      LoadOptions options,
      Exporter exporter,
      Path directory,
      List<Finding> inputFindings,
      Progress progress) {
    plan.rules().require(options.method());
    progress.report(
        options.ownMesh().isPresent() ? "Finding the loaded faces" : "Meshing the holds", 0);
    HoldMesh model = HoldMesh.of(plan, options);
    progress.checkCancelled();
    // The index goes first and comes last, so it never describes the decks of another run.
    remove(directory.resolve(CaseFile.NAME), options);
    remove(directory.resolve(SUMMARY), options);
    WrittenCases written =
        LoadCases.write(plan, cases, options, model, exporter, directory, progress.part(0.1, 0.85));
    List<Finding> more = new ArrayList<>(inputFindings);
    leftOvers(written).ifPresent(message -> more.add(Finding.warning("left-overs", message)));
    if (Files.exists(directory.resolve(Solve.FOLDER).resolve(Solve.PAGE))) {
      more.add(
          Finding.warning(
              "left-overs",
              CaseFile.LEFT_OVERS
                  + "results of earlier decks, in "
                  + Solve.FOLDER
                  + "/. Solve again before using them."));
    }
    written = written.with(more);
    progress.report("Writing the summary", 0.85);
    LoadCasePage.of(written).write(directory.resolve(SUMMARY));
    AtomicFiles.writeString(directory.resolve(CaseFile.NAME), LoadCaseJson.of(written) + "\n");
    progress.report("Done", 1);
    return written;
  }

  /** An old deck that includes the new mesh would run, with another case's loads. */
  private static Optional<String> leftOvers(WrittenCases written) {
    Set<Path> current = written.decks().stream().map(Path::getFileName).collect(Collectors.toSet());
    try (Stream<Path> files = Files.list(written.directory())) {
      List<Path> old = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        if (!current.contains(file.getFileName()) && isCaseDeck(file)) {
          old.add(file.getFileName());
        }
      }
      return old.stream()
          .findFirst()
          .map(
              first ->
                  CaseFile.LEFT_OVERS
                      + old.size()
                      + " of an earlier run's decks, such as "
                      + first
                      + ". They include the new mesh, which their loads may not fit.");
    } catch (IOException e) {
      throw IoErrors.cannotRead(written.directory(), e);
    }
  }

  private static boolean isCaseDeck(Path file) throws IOException {
    if (!file.toString().endsWith(".inp")
        || !Files.isRegularFile(file)
        || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(CASE_TAG);
    }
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
