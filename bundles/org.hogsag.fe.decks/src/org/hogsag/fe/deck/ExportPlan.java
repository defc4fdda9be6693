package org.hogsag.fe.deck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;

/** What all built-in exporters decide alike: the frame, free ids, file names and how cases run. */
public final class ExportPlan {
  private static final int ID_STEP = 1000;
  private static final int LONGEST_NAME = 80;
  private static final int HEAD_BYTES = 4096;
  private static final Pattern SPRING =
      Pattern.compile("(CELAS|CBUSH|CGAP|SPRING|CONN|GAP|\\*FOUNDATION).*");

  private final Job job;
  private final DeckFormat format;
  private final Path directory;
  private final Optional<MeshFile> user;
  private final Optional<MeshFile> copied;
  private final int firstFreeId;
  private final List<String> notes = new ArrayList<>();
  private final List<String> caseNames = new ArrayList<>();

  /**
   * @param user the file that the job's mesh was read from, if it is a user's
   */
  public ExportPlan(Job job, DeckFormat format, Path directory, Optional<MeshFile> user) {
    this.job = job;
    this.format = format;
    this.directory = directory;
    this.user = user;
    copied = user.filter(file -> file.source().obstacle(format).isEmpty());
    user.ifPresent(
        file -> file.source().obstacle(format).ifPresent(reason -> noteConversion(file, reason)));
    copied.ifPresent(this::noteSprings);
    int highest =
        Math.max(job.mesh().highestId(), copied.map(file -> file.source().highestId()).orElse(0));
    firstFreeId = (highest / ID_STEP + 1) * ID_STEP + 1;
    Set<String> taken = new HashSet<>(Set.of("mesh", "ends", "model"));
    for (LoadStep step : job.steps()) {
      String plain =
          DeckText.oneLine(step.id(), LONGEST_NAME).replaceAll("[^A-Za-z0-9_-]|^-|^$", "_");
      String name = plain;
      for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = plain + "_" + n;
      }
      caseNames.add(name);
    }
  }

  /** A round id from which on none is in use. */
  public int firstFreeId() {
    return firstFreeId;
  }

  /** The user's deck, if its own text is used; otherwise the exporter writes the mesh. */
  public Optional<DeckSource> copied() {
    return copied.map(MeshFile::source);
  }

  public DeckFrame frame() {
    return copied.map(MeshFile::frame).orElse(DeckFrame.of(format));
  }

  /** A name for a step's file that is safe on every system. */
  public String caseName(int step) {
    return caseNames.get(step);
  }

  public Path write(String name, Consumer<DeckText> content) {
    Path target = directory.resolve(name);
    user.ifPresent(file -> file.source().protect(target));
    requireOurs(target);
    DeckText.write(target, format, content);
    return target;
  }

  /** Names such as model.bdf are common, so only a file with a tag at its head is replaced. */
  private static void requireOurs(Path target) {
    if (!Files.isRegularFile(target)) {
      return;
    }
    try (InputStream in = Files.newInputStream(target)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      if (head.lines().map(Tag::in).allMatch(Optional::isEmpty)) {
        throw new InputException(
            target
                + " was not written by Hogsag and would be overwritten. Choose another output folder");
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(target, e);
    }
  }

  /** Writes the mesh file: a copy of the user's model data, or else what {@code own} writes. */
  public void writeMesh(String name, String inAssembly, Consumer<DeckText> own) {
    Set<Integer> tiedIds =
        job.constraints().ties().stream()
            .flatMap(tie -> tie.nodes().stream())
            .map(job.mesh()::nodeId)
            .collect(Collectors.toSet());
    write(
        name,
        out -> {
          out.frame(frame());
          copied()
              .ifPresentOrElse(
                  source -> notes.addAll(source.copy(out, tiedIds, inAssembly)),
                  () -> {
                    out.tag("begin", "mesh");
                    own.accept(out);
                    out.tag("end", "mesh");
                  });
        });
  }

  /** A step's loads. On a copied mesh gravity becomes forces, as its masses may hold more. */
  public Loads loads(int step) {
    Loads loads = job.steps().get(step).loads().get();
    return copied.isPresent() ? loads.withGravityAsForces(job.mesh()) : loads;
  }

  /** Writes the steps on all cores. */
  public Export writeSteps(Progress progress, IntFunction<Path> deckOfStep) {
    AtomicInteger done = new AtomicInteger();
    int count = job.steps().size();
    List<Path> decks =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                step -> {
                  progress.checkCancelled();
                  Path deck = deckOfStep.apply(step);
                  progress.report(
                      "Writing " + caseName(step), (double) done.incrementAndGet() / count);
                  return deck;
                })
            .toList();
    return new Export(decks, notes);
  }

  public void note(String note) {
    notes.add(note);
  }

  /** The end moments are worked for a girder that only its two ends hold. */
  private void noteSprings(MeshFile file) {
    file.skipped().stream()
        .filter(
            cards ->
                cards.kind() == Skipped.Kind.CONNECTOR && SPRING.matcher(cards.card()).matches())
        .forEach(
            cards ->
                notes.add(
                    "Warning: the decks keep "
                        + cards
                        + ". If they hold the model to the ground, the cases miss their targets: remove them."));
  }

  private void noteConversion(MeshFile file, String reason) {
    notes.add(
        file.file().getFileName()
            + " was converted for "
            + format.label()
            + ", because "
            + reason
            + ". The decks hold its shells, beams and rods, and nothing else.");
    file.skipped().stream()
        .filter(cards -> cards.kind() != Skipped.Kind.OTHER)
        .forEach(cards -> notes.add("Warning: the converted model lacks " + cards + "."));
  }
}
