package org.hogsag.analysis.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.calculix.DatFile;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.fe.results.Solution;
import org.hogsag.fe.results.Vtu;
import org.hogsag.rules.MaterialFactor;

/** Runs CalculiX on a folder of load cases, one case after the other, and judges the mid hold. */
public final class Solve {
  /** The report's files, in {@link SolveResult#folder}. */
  public static final String FOLDER = "results";

  public static final String PAGE = "solve.html";

  public static final String JSON = "solve.json";

  private static final double HOLD_MARGIN_M = 0.01;
  private static final List<String> BY_PRODUCTS = List.of("dat", "frd", "sta", "cvg", "12d");

  private final CaseFile file;
  private final MeshFile deck;
  private final Mesh mesh;
  private final Members members;
  private final double[] permissibleMPa;
  private final int[] judged;
  private final double[] envelope;
  private final ShearLeaks leaks = new ShearLeaks();

  private Solve(CaseFile file, MeshFile deck, Yields yields) {
    this.file = file;
    this.deck = deck;
    mesh = deck.mesh();
    members = new Members(mesh, file.members());
    for (Member member : file.members()) {
      if (!members.all().contains(member)) {
        throw new InputException(
            file.file()
                + ": the mesh has no member "
                + DeckLines.quote(member.name())
                + ". Write the decks again");
      }
    }
    permissibleMPa =
        mesh.properties().stream()
            .mapToDouble(
                property ->
                    MaterialFactor.MILD_STEEL_MPA
                        / MaterialFactor.of(yields.of(property.material())))
            .toArray();
    judged =
        IntStream.range(0, mesh.elementCount())
            .filter(
                element -> {
                  double xM = mesh.centroidM(element).getX();
                  return xM >= file.aftM() - HOLD_MARGIN_M && xM <= file.foreM() + HOLD_MARGIN_M;
                })
            .toArray();
    if (judged.length == 0) {
      throw new InputException(file.file() + ": no element of the mesh lies in the mid hold");
    }
    envelope = unjudged();
  }

  /** Writes a VTU file per case into {@code results/}. */
  public static SolveResult run(CaseFile file, SolveOptions options, Progress progress) {
    List<WrittenCase> cases = file.select(options.cases());
    Calculix found = Calculix.find(options.solver());
    Calculix solver = found.withThreads(options.threads().orElse(found.threads()));
    // The solver reads what the reader passes over, and the moment check shows if that matters.
    MeshFile deck =
        MeshFiles.read(
            cases.get(0).deck(), ReadOptions.parse(null, null, null, true), progress.part(0, 0));
    Solve solve = new Solve(file, deck, options.yields());
    List<Finding> notes = solve.notes(options.yields(), cases);
    // If this run fails or is cancelled, an earlier report must not pass for its own.
    delete(
        Stream.concat(
            Stream.of(PAGE, JSON).map(folder(file)::resolve), cases.stream().map(solve::vtu)));
    List<SolvedCase> solved = new ArrayList<>();
    for (WrittenCase one : cases) {
      progress.report(
          "Solving case " + (solved.size() + 1) + " of " + cases.size() + ", " + one.id(),
          (double) solved.size() / cases.size());
      Calculix.Run run = solver.solve(one.deck(), progress);
      solved.add(solve.judge(one, DatFile.read(run.file("dat"), deck)));
      if (!options.keep()) {
        tidy(run);
      }
    }
    // A hole in a boundary still meets the targets, so only its finding reveals it.
    List<Finding> findings = new ArrayList<>(file.findings());
    findings.addAll(notes);
    solve.leaks.finding().ifPresent(findings::add);
    Set<Formula> formulas = new HashSet<>(file.formulas());
    formulas.addAll(Set.of(GirderFormula.MATERIAL_FACTOR_BC));
    if (file.members().stream().anyMatch(member -> member.shearFactor() > 1)) {
      formulas.add(ManholeFormula.FE_MANHOLE_SHEAR);
    }
    return new SolveResult(
        file,
        deck.mesh(),
        List.copyOf(solved),
        element -> solve.envelope[element],
        findings,
        formulas);
  }

  static Path folder(CaseFile file) {
    return file.file().resolveSibling(FOLDER);
  }

  static List<Peak> worstByMember(Stream<Peak> peaks) {
    Comparator<Peak> order = Comparator.comparingDouble(Peak::utilisation);
    return peaks
        .collect(
            Collectors.toMap(Peak::member, peak -> peak, BinaryOperator.maxBy(order), TreeMap::new))
        .values()
        .stream()
        .sorted(Comparator.comparing(Peak::indicative).thenComparing(order.reversed()))
        .toList();
  }

  private SolvedCase judge(WrittenCase one, Solution solved) {
    Vector3D axis = new Vector3D(0, 0, file.axisZM());
    Solution solution =
        one.addedStressMPa()
            .map(added -> solved.superimposed(point -> added.applyAsDouble(point.subtract(axis))))
            .orElse(solved);
    if (!one.fatigue()) {
      leaks.inspect(one.id(), solved, file.aftM(), file.foreM());
    }
    double[] stressesMPa = solution.equivalentStressesMPa();
    double[] utilisation = unjudged();
    List<Peak> peaks = new ArrayList<>();
    for (int element : one.fatigue() ? new int[0] : judged) {
      Member member = members.of(element);
      if (member.shearFactor() > 1 && mesh.isShell(element)) {
        stressesMPa[element] =
            solution
                .centre(element)
                .withShearTimes(member.shearFactor())
                .vonMisesIn(mesh.areaVectorM2(element).normalize());
      }
      Peak peak =
          new Peak(
              member.name(),
              one.id(),
              mesh.elementId(element),
              mesh.centroidM(element),
              stressesMPa[element],
              one.permissibleShare(member.corrugated())
                  * permissibleMPa[mesh.propertyIndex(element)],
              member.indicative());
      peaks.add(peak);
      utilisation[element] = peak.utilisation();
      envelope[element] =
          envelope[element] > peak.utilisation() ? envelope[element] : peak.utilisation();
    }
    Path vtu = vtu(one);
    new Vtu(mesh)
        .perNode("displacement_m", solution.displacementM())
        .tensors("stress_MPa", solution::centre)
        .perElement("von_mises_MPa", element -> stressesMPa[element])
        .perElement("utilisation", element -> utilisation[element])
        .write(vtu);
    return new SolvedCase(
        one,
        solution.cut(one.xM(), file.axisZM()),
        TargetJudge.reached(one.goals(), solution),
        worstByMember(peaks.stream()),
        vtu);
  }

  private double[] unjudged() {
    double[] values = new double[mesh.elementCount()];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private List<Finding> notes(Yields yields, List<WrittenCase> cases) {
    List<Finding> notes = new ArrayList<>(List.of(Finding.note("basis", file.basis())));

    if (cases.size() < file.cases().size()) {
      notes.add(
          Finding.note(
              "some-cases",
              "Only "
                  + cases.size()
                  + " of the "
                  + file.cases().size()
                  + " written cases were solved."));
    }
    yields
        .describe(mesh, mesh.properties().stream().map(Property::material).distinct().toList())
        .forEach(text -> notes.add(Finding.note("yield-assumed", text)));
    deck.skipped().stream()
        .filter(cards -> cards.kind() == Skipped.Kind.STRUCTURE)
        .forEach(
            cards ->
                notes.add(
                    Finding.warning(
                        "stresses-not-read",
                        cards + " were solved, but their stresses are not read.")));
    if (file.members().stream().anyMatch(member -> member.shearFactor() > 1)) {
      notes.add(
          Finding.note(
              "manhole-shear",
              "In the members named 'at manholes' the shear stress is raised by h / (h - h0)."));
    }
    if (cases.stream().anyMatch(WrittenCase::fatigue)) {
      notes.add(
          Finding.note(
              "fatigue-cases",
              "Fatigue cases have no yield criterion; only their targets are checked."));
    }
    if (cases.stream().anyMatch(one -> one.addedStressMPa().isPresent())) {
      notes.add(
          Finding.note(
              "superimposed-stress",
              "Superimposed hull girder stress is added to every element that lies fore and aft, but not to the displacements."));
    }
    return notes;
  }

  private Path vtu(WrittenCase one) {
    return folder(file)
        .resolve(String.valueOf(one.deck().getFileName()).replaceFirst("inp$", "vtu"));
  }

  private static void tidy(Calculix.Run run) {
    delete(
        Stream.concat(
            BY_PRODUCTS.stream().map(run::file),
            Stream.of(run.deck().resolveSibling("spooles.out"))));
  }

  private static void delete(Stream<Path> files) {
    files.forEach(
        path -> {
          try {
            Files.deleteIfExists(path);
          } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
          }
        });
  }
}
