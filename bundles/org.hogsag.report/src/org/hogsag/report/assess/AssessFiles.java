package org.hogsag.report.assess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.results.Solution;
import org.hogsag.fe.results.Vtu;
import org.hogsag.loadcases.cases.LoadCase;

/** The folder of an assessment's results. */
public final class AssessFiles {
  public static final String PAGE = "assess.html";
  public static final String JSON = "assess.json";
  public static final String ENVELOPE = "envelope.vtu";
  public static final List<String> NAMES = List.of(PAGE, JSON, ENVELOPE);

  private AssessFiles() {}

  /** Makes the folder. If the run then fails, an earlier report must not pass for its own. */
  public static void clear(Path folder) {
    try {
      Files.createDirectories(folder);
      for (String name : NAMES) {
        Files.deleteIfExists(folder.resolve(name));
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder, e);
    }
  }

  /** Returns the report. */
  public static Path write(Assessment result, Path folder, boolean withCaseFiles) {
    AtomicFiles.writeString(folder.resolve(JSON), AssessJson.of(result, withCaseFiles) + "\n");
    Map<String, Integer> numbers = new HashMap<>();
    result.cases().forEach(one -> numbers.put(one.id(), numbers.size() + 1));
    Vtu vtu = new Vtu(result.study().mesh());
    for (Measure measure : Measure.values()) {
      double[] values = result.values(measure, Optional.empty());
      String name =
          switch (measure) {
            case STRESS -> "von_mises_MPa";
            case YIELD -> "utilisation";
            case BUCKLING -> "buckling_utilisation";
          };
      vtu.perElement(name, element -> values[element])
          .perElement(
              name + "_case",
              element ->
                  result
                      .worst(element, measure)
                      .map(it -> (double) numbers.getOrDefault(it.caseId(), 0))
                      .orElse(Double.NaN));
    }
    vtu.write(folder.resolve(ENVELOPE));
    AssessPage.of(result).write(folder.resolve(PAGE));
    return folder.resolve(PAGE);
  }

  public static void writeCase(LoadCase loadCase, Solution solution, Path folder) {
    double[] stressesMPa = solution.equivalentStressesMPa();
    new Vtu(solution.mesh())
        .perNode("displacement_m", solution.displacementM())
        .tensors("stress_MPa", solution::centre)
        .perElement("von_mises_MPa", element -> stressesMPa[element])
        .write(folder.resolve(caseFile(loadCase.id())));
  }

  static String caseFile(String id) {
    return "case-" + id + ".vtu";
  }
}
