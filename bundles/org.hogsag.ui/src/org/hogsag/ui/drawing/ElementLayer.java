package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.FailureMode;
import org.hogsag.smith.NeutralAxis;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.paint.Ink;
import org.hogsag.ui.paint.Legend;
import org.hogsag.ui.paint.Mark;
import org.hogsag.ui.paint.Scale;
import org.hogsag.ui.session.Cursor;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.Strength;

/** Adds the Smith elements to a scene, each with its exact extent. */
final class ElementLayer {
  private static final Map<ElementKind, Ink> KIND_INKS =
      Map.of(
          ElementKind.HARD_CORNER,
          Ink.VERMILION,
          ElementKind.STIFFENER,
          Ink.BLUE,
          ElementKind.PLATE,
          Ink.GREEN);

  /** A band behind the steel, so that its width tells failure even without its colour. */
  private static final Ink FAILED = Ink.PAPER.blend(Ink.PURPLE, 0.5);

  private static final double FAILED_PX = 14;

  private final Scenes scene;
  private final SectionSession session;
  private final Strength strength;
  private final Look look;
  private final Cursor.At cursor;
  private final List<ElementState> states;
  private final Scale stresses;

  ElementLayer(Scenes scene, Strength strength) {
    this.scene = scene;
    this.strength = strength;
    session = scene.session;
    look = session.look();
    cursor = session.cursor(strength);
    states = cursor.states();
    stresses =
        Scale.signed(
            Math.ceil(
                IntStream.range(0, states.size())
                        .mapToDouble(i -> cursor.curve().section().curve(i).yieldMPa())
                        .max()
                        .orElse(1)
                    - 1e-6));
  }

  void add() {
    addExcluded();
    Optional<Integer> selected = session.element(strength);
    for (int index = 0; index < states.size(); index++) {
      addElement(index, selected);
    }
    strength.damaged().stream().findFirst().map(ResidualCase::section).ifPresent(this::addLost);
    scene.legend = legend();
    if (look == Look.ELEMENT_TYPE) {
      scene.title = states.size() + " elements, " + strength.title();
    } else {
      addAxis();
      scene.title =
          String.format(
              Locale.ROOT,
              "%s, %s: M = %s kNm%s",
              cursor.curve().direction() == Direction.HOGGING ? "Hogging" : "Sagging",
              strength.title(),
              Numbers.auto(cursor.point().momentKNm()),
              cursor.index() == cursor.curve().peakIndex()
                  ? " (ultimate)"
                  : session.isCursorAtDemand() ? " (the first step past the factored load)" : "");
    }
  }

  private void addElement(int index, Optional<Integer> selected) {
    Element element = strength.elements().get(index);
    ElementState state = states.get(index);
    Ink ink =
        switch (look) {
          case STRESS -> stresses.ink(state.stressMPa());
          case FAILURE_MODE -> state.collapsed() ? Ink.of(state.mode()) : Ink.FAINT;
          default -> KIND_INKS.get(element.kind());
        };
    boolean byType = look == Look.ELEMENT_TYPE;
    double minPx =
        !byType
            ? 4
            : element.kind() == ElementKind.HARD_CORNER
                ? 5
                : element.kind() == ElementKind.PLATE ? 3 : 2;
    List<Mark> marks = new ArrayList<>();
    for (Extent extent : element.plating()) {
      marks.add(
          new Mark.Line(
              Shapes.points(extent.path()),
              ink,
              extent.segment().grossThicknessMm() / 1000,
              minPx,
              false));
    }
    element.longitudinal().ifPresent(one -> marks.addAll(profile(one, ink, byType ? 1 : 2)));
    if (byType) {
      addEnds(element);
    } else if (look == Look.STRESS && state.collapsed()) {
      element
          .plating()
          .forEach(
              extent ->
                  scene.under.add(
                      new Mark.Line(Shapes.points(extent.path()), FAILED, 0, FAILED_PX, false)));
      element
          .longitudinal()
          .ifPresent(one -> scene.under.addAll(profile(one, FAILED, FAILED_PX / 2)));
    }
    List<Member> members = element.members().stream().map(strength.snapshot()::originalOf).toList();
    String description =
        element.name()
            + ": "
            + element.kind().label()
            + (byType
                ? ""
                : ", "
                    + Numbers.plain(state.stressMPa(), 0)
                    + " N/mm\u00b2"
                    + (state.collapsed() ? ", failed (" + state.mode().label() + ")" : ""));
    boolean marked =
        selected
            .map(one -> one == index)
            .orElseGet(() -> members.stream().anyMatch(session::isSelected));
    scene.items.put(index, new Scene.Item(description, List.of(marks), members, marked));
  }

  /** A gap in the line where the element ends, so that like neighbours can be told apart. */
  private void addEnds(Element element) {
    double lengthM = element.plating().stream().mapToDouble(Extent::lengthM).sum();
    for (Extent extent : element.plating()) {
      PlatePath path = extent.path();
      for (double alongM : new double[] {0, path.lengthM()}) {
        Point end = path.pointAt(alongM);
        boolean inner =
            element.plating().stream()
                .filter(other -> other != extent)
                .map(Extent::path)
                .anyMatch(other -> other.distanceM(end) < 1e-6);
        if (!inner) {
          scene.over.add(new Mark.Tick(end, path.tangentAt(alongM).left(), Ink.PAPER, 7, lengthM));
        }
      }
    }
  }

  private static List<Mark> profile(Longitudinal one, Ink ink, double minPx) {
    Point foot = one.point().plus(one.direction().times(one.segment().grossThicknessMm() / 2000));
    return Shapes.profile(one.profile(), foot, one.direction(), ink, minPx);
  }

  /** Excluded members make no element, but must stay within reach to be brought back. */
  private void addExcluded() {
    for (Plate plate : Plates.shaped(scene.section)) {
      for (EObject part : plate.eContents()) {
        if (part instanceof Member member && MemberLayer.isExcluded(member)) {
          List<Mark> marks =
              member instanceof StiffenerRow row
                  ? Shapes.row(plate, row, row.getPositionsM(), Ink.FAINT, 1)
                  : MemberLayer.strake((Strake) member, Ink.FAINT, 2);
          scene.addItem(
              member,
              Labels.of(member) + ": excluded",
              MemberLayer.halves(scene.section, marks, marks));
        }
      }
    }
  }

  private void addLost(DamagedSection damaged) {
    if (session.selected(Damage.class).isEmpty()) {
      scene.under.addAll(Shapes.damage(damaged.shape().outline().corners()));
    }
    damaged
        .lostPlating()
        .forEach(
            extent ->
                scene.under.add(
                    new Mark.Line(Shapes.points(extent.path()), Ink.FAINT, 0, 1, false)));
    damaged.lostLongitudinals().forEach(one -> scene.under.addAll(profile(one, Ink.FAINT, 1)));
  }

  private void addAxis() {
    NeutralAxis axis = cursor.point().neutralAxis();
    Bounds hull = strength.intact().idealisation().topology().layout().bounds();
    double middleYM = (hull.minYM() + hull.maxYM()) / 2;
    Point through =
        Math.abs(axis.angleDeg()) < 45
            ? new Point(middleYM, axis.zAtM(middleYM))
            : new Point(axis.yM(), axis.zM());
    Point half = new Point(0.54 * hull.breadthM(), 0).rotated(Math.toRadians(axis.angleDeg()));
    scene.under.add(Mark.Line.thin(Ink.TEXT, true, through.minus(half), through.plus(half)));
    String tilt =
        Math.abs(axis.angleDeg()) < 0.05
            ? ""
            : ", turned " + Numbers.plain(axis.angleDeg(), 1) + "\u00b0";
    scene.over.add(
        new Mark.Caption(
            through,
            "neutral axis, z = " + Numbers.auto(Plates.tidy(through.zM())) + " m" + tilt,
            Ink.TEXT,
            -10));
  }

  private Legend legend() {
    if (look == Look.STRESS) {
      long failed = states.stream().filter(ElementState::collapsed).count();
      return new Legend(
          "Stress [N/mm\u00b2], tension positive",
          List.of(
              new Legend.Entry(
                  "failed (" + failed + " of " + states.size() + ")", FAILED, FAILED_PX - 4)),
          Optional.of(stresses));
    }
    List<Legend.Entry> entries = new ArrayList<>();
    if (look == Look.FAILURE_MODE) {
      for (FailureMode mode : FailureMode.values()) {
        count(
            entries,
            mode.label(),
            Ink.of(mode),
            states.stream().filter(state -> state.collapsed() && state.mode() == mode));
      }
      count(entries, "not failed", Ink.FAINT, states.stream().filter(state -> !state.collapsed()));
    } else {
      for (ElementKind kind : ElementKind.values()) {
        count(
            entries,
            kind.label(),
            KIND_INKS.get(kind),
            strength.elements().stream().filter(element -> element.kind() == kind));
      }
    }
    return new Legend("", entries);
  }

  private static void count(List<Legend.Entry> entries, String label, Ink ink, Stream<?> those) {
    long count = those.count();
    if (count > 0) {
      entries.add(new Legend.Entry(label + " (" + count + ")", ink));
    }
  }
}
