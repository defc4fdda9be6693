package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Property;
import org.hogsag.model.geometry.Point;

/**
 * Finds the longitudinals that are meshed as shells: a web with a free edge or a flange, standing
 * on plating that passes by. The mesh has mid-lines, so the overlaps at the joints are taken off.
 */
final class ShellStiffeners {
  /** A deeper member stays plating, since it buckles as such. */
  static final double TALLEST_M = 1.0;

  private static final double WIDEST_FLANGE_M = 0.6;
  private static final double COS_10 = 0.985;
  private static final double COS_35 = 0.82;
  private static final double COS_45 = 0.7;

  /** A flange known only by its area is taken this much thicker than its web. */
  private static final double FLANGE_TO_WEB = 1.5;

  /** A straight run of links from one joint, up to a junction, a knuckle or a free edge. */
  private record Limb(Web.Joint start, Web.Joint end, List<Web.Link> links) {
    double lengthM() {
      return start.at.distanceM(end.at);
    }

    Point direction() {
      return Trace.unit(end.at.minus(start.at));
    }

    double thicknessMm() {
      return links.stream().mapToDouble(link -> link.lengthM() * link.shell().thicknessMm()).sum()
          / links.stream().mapToDouble(Web.Link::lengthM).sum();
    }
  }

  private record Candidate(Limb web, List<Limb> flanges) {}

  private final Map<Web.Joint, List<Bar>> bars;
  private final Consumer<Finding> notes;

  /**
   * @param bars line elements by joint; those that turn out to be flanges are removed
   */
  ShellStiffeners(Map<Web.Joint, List<Bar>> bars, Consumer<Finding> notes) {
    this.bars = bars;
    this.notes = notes;
  }

  /** Takes the stiffeners' links out of the web. */
  List<Bar> extract(Web web) {
    Map<Web.Link, Candidate> candidates = new LinkedHashMap<>();
    for (Web.Joint foot : web.joints()) {
      for (Web.Link link : foot.links.size() >= 3 ? foot.links : List.<Web.Link>of()) {
        candidate(limb(foot, link)).ifPresent(candidate -> candidates.put(link, candidate));
      }
    }
    List<Candidate> accepted =
        candidates.values().stream()
            .filter(candidate -> base(candidate, candidates.keySet()).isPresent())
            .toList();
    List<Bar> found =
        accepted.stream()
            .map(candidate -> bar(candidate, base(candidate, candidates.keySet()).orElseThrow()))
            .toList();
    for (Candidate candidate : accepted) {
      Stream.concat(Stream.of(candidate.web()), candidate.flanges().stream())
          .flatMap(limb -> limb.links().stream())
          .forEach(Web::remove);
    }
    return found;
  }

  private Optional<Candidate> candidate(Limb stem) {
    Web.Link last = stem.links().get(stem.links().size() - 1);
    List<Limb> flanges =
        stem.end().links.stream()
            .filter(link -> link != last)
            .map(link -> limb(stem.end(), link))
            .toList();
    boolean flanged =
        flanges.size() <= 2
            && flanges.stream().mapToDouble(Limb::lengthM).sum() <= WIDEST_FLANGE_M
            && flanges.stream()
                .allMatch(
                    flange ->
                        flange.end().links.size() == 1
                            && Math.abs(flange.direction().dot(stem.direction())) < COS_45);
    boolean bare =
        stem.links().stream()
            .flatMap(link -> Stream.of(link.a(), link.b()))
            .allMatch(
                joint ->
                    joint == stem.start()
                        || joint == stem.end() && flanges.isEmpty()
                        || !bars.containsKey(joint));
    return stem.lengthM() <= TALLEST_M && flanged && bare
        ? Optional.of(new Candidate(stem, flanges))
        : Optional.empty();
  }

  /** The thickness of the plating that passes the foot, if any does. */
  private static OptionalDouble base(Candidate candidate, Set<Web.Link> stems) {
    Web.Joint foot = candidate.web().start();
    Point up = candidate.web().direction();
    List<Web.Link> across =
        foot.links.stream().filter(link -> Math.abs(link.from(foot).dot(up)) < COS_35).toList();
    for (Web.Link one : across) {
      for (Web.Link other : across) {
        if (one.from(foot).dot(other.from(foot)) < -COS_35
            && !(stems.contains(one) && stems.contains(other))) {
          return OptionalDouble.of((one.shell().thicknessMm() + other.shell().thicknessMm()) / 2);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private Bar bar(Candidate candidate, double plateMm) {
    Limb stem = candidate.web();
    List<Limb> flanges = candidate.flanges();
    double webMm = stem.thicknessMm();
    double breadthMm = 1e3 * flanges.stream().mapToDouble(Limb::lengthM).sum();
    double flangeMm =
        flanges.isEmpty()
            ? 0
            : 1e3
                * flanges.stream().mapToDouble(limb -> limb.lengthM() * limb.thicknessMm()).sum()
                / breadthMm;
    BeamSection.Shape shape =
        List.of(BeamSection.Shape.FLAT, BeamSection.Shape.ANGLE, BeamSection.Shape.TEE)
            .get(flanges.size());
    breadthMm += shape == BeamSection.Shape.ANGLE ? webMm / 2 : 0;
    List<Bar> onTip = Objects.requireNonNullElse(bars.remove(stem.end()), List.of());
    if (!onTip.isEmpty()) {
      double areaMm2 = onTip.stream().mapToDouble(bar -> bar.section().areaMm2()).sum();
      Optional<BeamSection.Shaped> flat =
          onTip.get(0).rectangle().filter(rectangle -> onTip.size() == 1);
      shape = BeamSection.Shape.TEE;
      flangeMm =
          flat.map(BeamSection.Shaped::webThicknessMm)
              .orElse(Math.min(FLANGE_TO_WEB * webMm, areaMm2 / (2 * webMm)));
      breadthMm = areaMm2 / flangeMm;
      if (flat.isEmpty()) {
        notes.accept(
            Finding.note(
                "rods-as-flanges",
                "Rods on the edge of a shell web were taken as T flanges of the same area, up to 1.5 times as thick as the web."));
      }
    }
    double heightMm =
        Math.max(1e3 * stem.lengthM() / 2, 1e3 * stem.lengthM() - plateMm / 2 - flangeMm / 2);
    BeamSection.Shaped section =
        new BeamSection.Shaped(shape, heightMm, webMm, breadthMm, flangeMm);
    Property.Shell shell = stem.links().get(0).shell();
    Point foot = stem.start().at;
    return new Bar(
        shell.name(),
        shell.material(),
        section,
        foot,
        foot.plus(stem.direction().times((plateMm / 2 + section.centroidMm()) / 1e3)),
        stem.direction());
  }

  private static Limb limb(Web.Joint start, Web.Link first) {
    List<Web.Link> links = new ArrayList<>(List.of(first));
    Web.Joint end = first.other(start);
    Point direction = first.from(start);
    while (end.links.size() == 2 && end.at.distanceM(start.at) <= TALLEST_M) {
      Web.Link next = end.links.get(end.links.get(0) == links.get(links.size() - 1) ? 1 : 0);
      if (next.from(end).dot(direction) < COS_10) {
        break;
      }
      links.add(next);
      end = next.other(end);
    }
    return new Limb(start, end, links);
  }
}
