package org.hogsag.fe.calculix;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.DeckText;

/** The CalculiX solver, run as a child process in its deck's folder. */
public record Calculix(Path executable, int threads) {
  /** Names the solver's program when it is not on the PATH. */
  public static final String VARIABLE = "HOGSAG_CCX";

  private static final String REMEDY =
      "Install it (Debian and Ubuntu: apt install calculix-ccx; Windows and macOS: see www.calculix.de), then put ccx on the PATH, or name it with --ccx or "
          + VARIABLE
          + ".";
  private static final Pattern PROGRAM = Pattern.compile("ccx(_[\\w.]+|\\.exe)?");
  private static final Pattern DIVERGED =
      Pattern.compile(
          "\\*ERROR( in nonlingeo)?: (increment size smaller than minimum|too many cutbacks|max\\. # of increments)");
  private static final long POLL_MS = 100;
  private static final int POLLS_PER_REPORT = 10;
  private static final int ERROR_LINES = 6;
  private static final int KILLED = 137;

  /**
   * How a run ended.
   *
   * @param errors the solver's own first error lines; empty if it gave none
   */
  public record Run(
      Path deck, int exitCode, boolean stoppedEarly, boolean finished, String errors) {
    public boolean succeeded() {
      return exitCode == 0 && finished && errors.isEmpty();
    }

    /** Whether the solver gave up on a nonlinear step, as it would again. */
    public boolean diverged() {
      return DIVERGED.matcher(errors).lookingAt();
    }

    /** The solver's file with this ending, such as "dat". What it printed is in "log". */
    public Path file(String extension) {
      return deck.resolveSibling(jobName(deck) + "." + extension);
    }

    /** Says what went wrong and what to do. */
    public ComputationException failure() {
      String cause =
          !errors.isEmpty()
              ? "It said: " + errors + " Mend the deck, or write it again."
              : exitCode == KILLED
                  ? "It was killed, most likely for lack of memory. Use a coarser mesh or a larger machine."
                  : "It ended with code "
                      + exitCode
                      + " before it had finished. Check that the program is CalculiX 2.20 or later, that memory and disk suffice, and that no part of the mesh is loose.";
      return new ComputationException(
          "CalculiX failed on " + deck + ". " + cause + " Its full output is in " + file("log"));
    }
  }

  /**
   * The solver that the user named, or else that of {@link #VARIABLE} or the PATH, on all cores.
   */
  public static Calculix find(Optional<Path> named) {
    String variable = System.getenv(VARIABLE);
    return find(
        named.or(() -> Optional.ofNullable(variable).filter(text -> !text.isBlank()).map(Path::of)),
        Objects.toString(System.getenv("PATH"), ""));
  }

  public static Calculix find(Optional<Path> named, String searchPath) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (named.filter(Calculix::runs).isPresent()) {
      return new Calculix(named.get().toAbsolutePath(), cores);
    }
    Predicate<String> wanted =
        named
            .<Predicate<String>>map(path -> path.toString()::equals)
            .orElse(PROGRAM.asMatchPredicate());
    for (String folder : searchPath.split(File.pathSeparator)) {
      String[] names = new File(folder).list();
      Optional<Path> found =
          Stream.of(names == null ? new String[0] : names)
              .filter(wanted)
              .sorted()
              .map(name -> Path.of(folder, name))
              .filter(Calculix::runs)
              .findFirst();
      if (found.isPresent()) {
        return new Calculix(found.get().toAbsolutePath(), cores);
      }
    }
    throw new ComputationException(
        "CalculiX was not found"
            + named.map(path -> " at " + path).orElse(" on the PATH")
            + ". "
            + REMEDY);
  }

  public Calculix withThreads(int count) {
    if (count < 1) {
      throw new InputException("The number of threads must be at least 1, not " + count);
    }
    return new Calculix(executable, count);
  }

  /** Runs a deck to its end, or throws. */
  public Run solve(Path deck, Progress progress) {
    Run run = run(deck, progress, () -> false);
    if (!run.succeeded()) {
      throw run.failure();
    }
    return run;
  }

  /**
   * Runs a deck, and returns however the solver ends. A cancel kills it and throws.
   *
   * @param stopEarly asked once a second; true ends the run and keeps what it has written
   */
  public Run run(Path deck, Progress progress, BooleanSupplier stopEarly) {
    progress.checkCancelled();
    Process process = start(deck);
    Thread hook = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(hook);
    boolean stopped = false;
    try {
      process.getOutputStream().close();
      for (int poll = 1; !stopped && !process.waitFor(POLL_MS, TimeUnit.MILLISECONDS); poll++) {
        progress.checkCancelled();
        stopped = poll % POLLS_PER_REPORT == 0 && stopEarly.getAsBoolean();
      }
    } catch (IOException e) {
      throw new ComputationException("CalculiX could not be run: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      kill(process);
      unhook(hook);
    }
    return outcome(deck, process.exitValue(), stopped);
  }

  private Process start(Path deck) {
    if (!Files.isRegularFile(deck) || !deck.toString().endsWith(".inp")) {
      throw new InputException(deck + ": there is no such CalculiX deck");
    }
    Run files = new Run(deck, 0, false, false, "");
    try {
      // An old result must never pass for this run's.
      for (String extension : List.of("dat", "frd", "sta")) {
        Files.deleteIfExists(files.file(extension));
      }
      Files.write(files.file("log"), new byte[0]);
    } catch (IOException e) {
      throw IoErrors.cannotWrite(files.file("log"), e);
    }
    ProcessBuilder builder =
        new ProcessBuilder(executable.toString(), "-i", jobName(deck))
            .directory(deck.toAbsolutePath().getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(files.file("log").toFile());
    builder.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
    // SPOOLES on several threads has been known to give wrong results now and then.
    builder.environment().putIfAbsent("CCX_NPROC_EQUATION_SOLVER", "1");
    try {
      return builder.start();
    } catch (IOException e) {
      throw new ComputationException(
          "CalculiX could not be started from " + executable + ". " + REMEDY, e);
    }
  }

  private static Run outcome(Path deck, int exitCode, boolean stopped) {
    Path log = new Run(deck, exitCode, stopped, false, "").file("log");
    List<String> errors = new ArrayList<>();
    boolean finished = false;
    try (BufferedReader reader = Files.newBufferedReader(log, StandardCharsets.ISO_8859_1)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        finished |= line.contains("Job finished");
        if ((line.contains("*ERROR") || !errors.isEmpty() && !line.isBlank())
            && errors.size() < ERROR_LINES) {
          errors.add(DeckText.oneLine(line, 160));
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotRead(log, e);
    }
    return new Run(deck, exitCode, stopped, finished, String.join(" ", errors));
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }

  private static void unhook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new CancellationException();
    }
  }

  private static boolean runs(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private static String jobName(Path deck) {
    return String.valueOf(deck.getFileName()).replaceFirst("\\.inp$", "");
  }
}
