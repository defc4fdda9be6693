package org.hogsag.analysis.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.analysis.members.Members;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.Progress;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;

/**
 * Sizes a whole section from any start, as a designer does. Each member gets what its own checks
 * and shear ask for. Steel is then added towards the deck and the bottom until the hull girder is
 * strong enough. That changes the stresses, so the two steps are repeated until nothing moves.
 */
public final class Sizing {
  private static final int MAX_ROUNDS = 14;

  /** After these, nothing gets lighter, so the rounds must come to an end. */
  private static final int FREE_ROUNDS = 3;

  /** Added steel falls off from the deck and the bottom with this power of the lever. */
  private static final double TAPER = 6;

  private static final int PROBE_STEPS = 6;
  private static final int MOST_ADDED_STEPS = 160;

  /** Longitudinals grow by this share of the area that the hull girder adds to their plating. */
  private static final double LONGITUDINAL_SHARE = 0.6;

  private final Trials trials;
  private final List<ThicknessBounds.Steps> bounds;
  private final ProfileChoice choice;
  private final double limit;
  private final double[][] shapes;
  private int[] floors;
  private List<Profile> profiles;
  private int[] added = new int[2];

  Sizing(Trials trials, List<ThicknessBounds.Steps> bounds, ProfileChoice choice, double limit) {
    this.trials = trials;
    this.bounds = bounds;
    this.choice = choice;
    this.limit = limit;
    shapes =
        new double[][] {
          shape(trials.deckZM()),
          shape(trials.idealisation().topology().layout().mouldedBounds().minZM())
        };
    floors = new int[bounds.size()];
    profiles = trials.asItIs().profiles();
  }

  /**
   * Gives a section of a ship the thicknesses and catalogue profiles with which its utilisations
   * are within the limit. Where the member checks or their loads are not complete, it only adds
   * steel.
   *
   * @return whether that meets every check that steel can cure
   */
  public static boolean size(Section section, double thickestMm, double limit, Progress progress) {
    Trials trials = new Trials(section, true, progress);
    boolean free = trials.membersComplete();
    List<ThicknessBounds.Steps> bounds =
        trials.strakes.stream()
            .map(part -> ThicknessBounds.upTo(part, thickestMm))
            .map(steps -> free ? steps : steps.withoutRemoval())
            .toList();
    Sizing sizing =
        new Sizing(trials, bounds, free ? ProfileChoice.ANY : ProfileChoice.HEAVIER, limit);
    Scantlings design = sizing.run(0, progress);
    if (trials.widenIfNeeded(design, limit)) {
      design = sizing.run(FREE_ROUNDS, progress);
    }
    boolean met = trials.of(design).greatestUtilisation() <= 1;
    trials.apply(design, section);
    return met;
  }

  /** The same by adding steel only, for rules whose checks cannot say how little will do. */
  public static void strengthen(
      Section section, double thickestMm, double limit, Progress progress) {
    Trials trials = new Trials(section, true, progress);
    List<ThicknessBounds.Steps> bounds =
        trials.strakes.stream()
            .map(part -> ThicknessBounds.upTo(part, thickestMm).withoutRemoval())
            .toList();
    trials.apply(new Sizing(trials, bounds, ProfileChoice.HEAVIER, limit).run(progress), section);
  }

  Scantlings run(Progress progress) {
    return run(0, progress);
  }

  private Scantlings run(int firstRound, Progress progress) {
    for (int round = firstRound; round < MAX_ROUNDS; round++) {
      progress.report("Sizing the members", (double) round / MAX_ROUNDS);
      boolean free = round < FREE_ROUNDS;
      Scantlings before = design(added);
      Trials.Trial trial = sizeGirder(free, progress);
      sizeMembers(trial, free);
      if (!free && design(added).sameAs(before)) {
        break;
      }
    }
    return design(added);
  }

  /** Returns the trial of the design that it chose. */
  private Trials.Trial sizeGirder(boolean free, Progress progress) {
    Trials.Trial here = trials.of(design(added));
    double[] margins = margins(here);
    if (!free && Arrays.stream(margins).allMatch(margin -> margin >= 0)) {
      return here;
    }
    List<double[]> slopes =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(
                flange -> {
                  double[] there =
                      margins(
                          trials.of(
                              design(
                                  LinearModel.with(added, flange, added[flange] + PROBE_STEPS))));
                  return IntStream.range(0, margins.length)
                      .mapToDouble(at -> (there[at] - margins[at]) / PROBE_STEPS)
                      .toArray();
                })
            .toList();
    double[] weights =
        Stream.of(shapes)
            .mapToDouble(
                shape ->
                    IntStream.range(0, shape.length)
                        .mapToDouble(i -> shape[i] * trials.weights[i])
                        .sum())
            .toArray();
    int[] next =
        new LinearModel(weights, added, margins, slopes.toArray(double[][]::new))
            .lightest(
                free ? new int[2] : added,
                new int[] {MOST_ADDED_STEPS, MOST_ADDED_STEPS},
                progress);
    if (Arrays.equals(next, added)) {
      return here;
    }
    added = next;
    return trials.of(design(added));
  }

  private void sizeMembers(Trials.Trial trial, boolean free) {
    Optional<Members> members = trial.members();
    int[] steps = design(added).steps();
    double[] covered = trial.shear(true);
    double[] beyond = trial.shear(false);
    int[] before = floors;
    floors =
        IntStream.range(0, steps.length)
            .parallel()
            .map(
                i -> {
                  Part part = trials.strakes.get(i);
                  double nowMm = part.thicknessMm() + ThicknessBounds.STEP_MM * steps[i];
                  double shearMm =
                      part.allowanceMm() / 2
                          + (nowMm - part.allowanceMm() / 2)
                              * Math.max(covered[i], beyond[i])
                              / limit;
                  double ownMm =
                      members
                          .map(
                              judged ->
                                  judged.leastThicknessMm(trial.member(part), limit).orElse(nowMm))
                          .orElse(0.0);
                  int needed = ThicknessBounds.up(Math.max(shearMm, ownMm) - part.thicknessMm());
                  return free ? needed : before[i] + Math.max(0, needed - steps[i]);
                })
            .toArray();
    List<Profile> now = profiles;
    members.ifPresent(
        judged ->
            profiles =
                IntStream.range(0, now.size())
                    .parallel()
                    .mapToObj(
                        i ->
                            choice.choose(
                                trials.rows.get(i),
                                now.get(i),
                                free,
                                leastAreaMm2(trials.rows.get(i)),
                                limit,
                                (profile, enough) ->
                                    judged.utilisation(
                                        trial.member(trials.rows.get(i)), profile, enough)))
                    .toList());
  }

  private double leastAreaMm2(Part row) {
    Plate plate = trials.section.getPlates().get(row.plate());
    int longitudinals =
        plate.getStiffenerRows().stream().mapToInt(each -> each.getPositionsM().size()).sum();
    double steps =
        IntStream.range(0, floors.length)
            .filter(i -> trials.strakes.get(i).plate() == row.plate())
            .mapToDouble(i -> addedSteps(i, added))
            .min()
            .orElse(0);
    return LONGITUDINAL_SHARE
        * 1000
        * PlatePath.of(plate).lengthM()
        / (longitudinals + 1)
        * ThicknessBounds.STEP_MM
        * steps;
  }

  private double[] margins(Trials.Trial trial) {
    return DoubleStream.concat(
            Arrays.stream(trial.girder(true)), Arrays.stream(trial.girder(false)))
        .map(utilisation -> Margins.margin(limit, utilisation))
        .toArray();
  }

  private Scantlings design(int[] flanges) {
    int[] steps = new int[floors.length];
    Arrays.setAll(
        steps,
        i ->
            Math.max(
                bounds.get(i).least(),
                Math.min(
                    bounds.get(i).greatest(),
                    Math.max(bounds.get(i).least(), floors[i]) + addedSteps(i, flanges))));
    return new Scantlings(steps, profiles);
  }

  private int addedSteps(int strake, int[] flanges) {
    return (int) Math.round(flanges[0] * shapes[0][strake] + flanges[1] * shapes[1][strake]);
  }

  /** For each strake, its share of what is added at the flange at this height. */
  private double[] shape(double flangeZM) {
    double axisZM = trials.idealisation().properties().neutralAxisZM();
    return trials.strakes.stream()
        .mapToDouble(
            part -> {
              double zM =
                  trials.idealisation().topology().segments().stream()
                      .filter(segment -> segment.strake() == part.member() && segment.effective())
                      .mapToDouble(segment -> segment.path().pointAt(segment.lengthM() / 2).zM())
                      .average()
                      .orElse(axisZM);
              return Math.pow(Math.max(0, Math.min(1, (zM - axisZM) / (flangeZM - axisZM))), TAPER);
            })
        .toArray();
  }
}
