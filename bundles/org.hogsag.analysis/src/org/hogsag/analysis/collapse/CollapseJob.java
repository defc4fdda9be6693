package org.hogsag.analysis.collapse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseDeck;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseOutput;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.smith.Direction;

/**
 * The files of one run: its deck, the solver's {@code .dat}, and a {@code .done} that holds the
 * seconds that a finished run took.
 *
 * @param name of the files, without their ending
 */
record CollapseJob(String name, String section, CollapseModel model, Direction direction) {
  /** Most girders are past their peak at about twice the first-yield curvature. */
  private static final double USUAL_END = 2;

  StudyFile.Deck write(Path directory, DeckFormat format) {
    Path deck = file(directory, "inp");
    String before = Files.isRegularFile(deck) ? RunFiles.sha256(deck) : "";
    CollapseDeck.write(deck, format, model, direction);
    String after = RunFiles.sha256(deck);
    Path results = file(directory, "dat");
    try {
      if (!after.equals(before)) {
        Files.deleteIfExists(file(directory, "done"));
        if (Files.exists(results)) {
          Files.move(results, file(directory, "old.dat"), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(results, e);
    }
    return new StudyFile.Deck(section, direction, name + ".inp", after);
  }

  void run(Path directory, Calculix solver, Progress progress) {
    Path done = file(directory, "done");
    if (seconds(directory).isPresent() && read(directory, DeckFormat.CALCULIX).isPresent()) {
      return;
    }
    progress.report("Starting " + Huls.word(direction), 0);
    long start = System.nanoTime();
    Calculix.Run run = solver.run(file(directory, "inp"), progress, new Watch(directory, progress));
    if (read(directory, DeckFormat.CALCULIX).isEmpty()) {
      throw run.failure();
    }
    // A run that did not converge would end the same way again; one that was killed would not.
    if (run.stoppedEarly() || run.finished() || run.diverged()) {
      AtomicFiles.writeString(done, Math.round((System.nanoTime() - start) / 1e9) + "\n");
    }
  }

  Optional<CollapseRun> read(Path directory, DeckFormat format) {
    return CollapseOutput.read(file(directory, "dat"), format, model, direction)
        .map(
            output ->
                new CollapseRun(
                    direction, output.curve(), output.displacementsM(), seconds(directory)));
  }

  /** Of the deck that this job would write. */
  String sha256(DeckFormat format) {
    return RunFiles.inScratch(
        scratch -> {
          Path deck = file(scratch, "inp");
          CollapseDeck.write(deck, format, model, direction);
          return RunFiles.sha256(deck);
        });
  }

  private OptionalDouble seconds(Path directory) {
    try {
      return OptionalDouble.of(Long.parseLong(Files.readString(file(directory, "done")).strip()));
    } catch (IOException | NumberFormatException unfinished) {
      return OptionalDouble.empty();
    }
  }

  private Path file(Path directory, String ending) {
    return directory.resolve(name + "." + ending);
  }

  /** Follows a run, and says when it has shown the ultimate moment. */
  private final class Watch implements BooleanSupplier {
    private final Path directory;
    private final Progress progress;
    private long seenBytes;
    private int seenSteps;

    Watch(Path directory, Progress progress) {
      this.directory = directory;
      this.progress = progress;
    }

    @Override
    public boolean getAsBoolean() {
      long bytes = file(directory, "dat").toFile().length();
      if (bytes == seenBytes) {
        return false;
      }
      seenBytes = bytes;
      return read(directory, DeckFormat.CALCULIX)
          .map(CollapseRun::curve)
          .filter(this::isComplete)
          .isPresent();
    }

    private boolean isComplete(CollapseCurve curve) {
      if (curve.points().size() > seenSteps) {
        seenSteps = curve.points().size();
        double reached =
            Math.abs(curve.last().curvaturePerM()) / model.elastic().yieldCurvaturePerM();
        progress.report(
            String.format(
                Locale.ROOT,
                "%s, %s: %,.0f kNm at %.2f times the first-yield curvature",
                section,
                Huls.word(direction),
                curve.last().momentKNm(),
                reached),
            Math.tanh(reached / USUAL_END));
      }
      return curve.outcome() != Outcome.LOWER_BOUND;
    }
  }
}
