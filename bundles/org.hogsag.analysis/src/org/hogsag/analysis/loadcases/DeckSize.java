package org.hogsag.analysis.loadcases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;

/** Foretells the size of a set of decks, from a few that are written to a scratch folder. */
public final class DeckSize {
  private final long fixedBytes;
  private final Map<Object, Double> bytesByKin = new HashMap<>();

  /** Of all the cases of a plan, on this mesh and in this format. */
  public DeckSize(
      LoadCasePlan plan,
      LoadOptions options,
      HoldMesh model,
      Exporter exporter,
      Progress progress) {
    MeshLoader loader = model.loader();
    Map<Object, LoadCase> samples = new LinkedHashMap<>();
    plan.cases().forEach(each -> samples.putIfAbsent(kin(each), each));
    Map<Object, Long> entries = new HashMap<>();
    samples.forEach(
        (kin, each) -> {
          progress.checkCancelled();
          entries.put(kin, entries(loader.mesh(), loader.load(each, options.method()).loads()));
        });
    Loads first = loader.load(plan.cases().get(0), options.method()).loads();
    // Without loads but the weight, which some decks give as forces.
    Loads bare = new Loads(loader.mesh());
    bare.addGravity(first.gravityMS2());
    long oneBytes = written(loader, exporter, List.of(bare));
    long twoBytes = written(loader, exporter, List.of(bare, bare));
    double entryBytes =
        (double) (written(loader, exporter, List.of(first)) - oneBytes)
            / Math.max(1, entries(loader.mesh(), first));
    fixedBytes = 2 * oneBytes - twoBytes;
    entries.forEach((kin, count) -> bytesByKin.put(kin, twoBytes - oneBytes + count * entryBytes));
  }

  /** Of the decks of some of the plan's cases, without the summary. */
  public double megabytes(List<LoadCase> cases) {
    return (fixedBytes + cases.stream().map(DeckSize::kin).mapToDouble(bytesByKin::get).sum())
        / 1e6;
  }

  /** Cases of one kind and pattern load about as many elements and nodes. */
  private static Object kin(LoadCase loadCase) {
    return List.of(loadCase.kind(), loadCase.pattern());
  }

  private static long entries(Mesh mesh, Loads loads) {
    return IntStream.range(0, mesh.elementCount())
            .filter(element -> loads.pressureKPa(element) != 0)
            .count()
        + IntStream.range(0, 3 * mesh.nodeCount())
            .filter(at -> loads.forceKN(at / 3, at % 3) != 0)
            .count();
  }

  private static long written(MeshLoader loader, Exporter exporter, List<Loads> loads) {
    List<LoadStep> steps =
        IntStream.range(0, loads.size())
            .mapToObj(index -> new LoadStep("sample-" + index, "Sample", () -> loads.get(index)))
            .toList();
    try {
      Path folder = Files.createTempDirectory("hogsag-size");
      long bytes = 0;
      try {
        exporter.export(
            new Job("Sample", loader.mesh(), loader.constraints(), steps), folder, Progress.NONE);
      } finally {
        try (Stream<Path> paths = Files.walk(folder)) {
          for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
            bytes += Files.isRegularFile(path) ? Files.size(path) : 0;
            Files.delete(path);
          }
        }
      }
      return bytes;
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
