package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Scale;
import org.hogsag.pictures.section.ElementShapes;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.FailureMode;
import org.hogsag.smith.NeutralAxis;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.session.Cursor;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.Strength;

/** Adds the Smith elements to a scene, each with its exact extent. */
final class ElementLayer {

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
              Numbers.moment(cursor.point().momentKNm()),
              cursor.index() == cursor.curve().peakIndex()
                  ? " (ultimate)"
                  : session.isCursorAtDemand() ? " (the first step past the factored load)" : "");
    }
  }

  private void addElement(int index, Optional<Integer> selected) {
    Element element = strength.elements().get(index);
    ElementState state = states.get(index);
    boolean byType = look == Look.ELEMENT_TYPE;
    Ink ink =
        look == Look.STRESS
            ? stresses.ink(state.stressMPa())
            : state.collapsed() ? Ink.of(state.mode()) : Ink.FAINT;
    List<Mark> marks =
        byType ? ElementShapes.byKind(element) : ElementShapes.marks(element, ink, 4, 2);
    if (byType) {
      scene.over.addAll(ElementShapes.ends(element));
    } else if (look == Look.STRESS && state.collapsed()) {
      scene.under.addAll(ElementShapes.marks(element, FAILED, FAILED_PX, FAILED_PX / 2));
    }
    List<Pick> picks = picks(element);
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
            .orElseGet(() -> picks.stream().allMatch(scene.selection::covers));
    if (selected.equals(Optional.of(index))) {
      ElementShapes.ends(element)
          .forEach(end -> scene.over.add(new Mark.Tick(end.at(), end.direction(), Ink.TEXT, 16)));
    }
    scene.items.put(index, new Scene.Item(description, List.of(marks), picks, marked));
  }

  /** An element stands for its longitudinal if it has one, and otherwise for its plating. */
  private List<Pick> picks(Element element) {
    return element
        .longitudinal()
        .map(
            one ->
                List.<Pick>of(
                    Pick.Bar.of(strength.snapshot().originalOf(one.row())).get(one.root().index())))
        .orElseGet(() -> element.plating().stream().map(this::stretch).toList());
  }

  private Pick stretch(Extent extent) {
    Plate plate = strength.snapshot().originalOf(extent.segment().strake()).getPlate();
    double fromM = extent.segment().edge().plateFromM();
    return new Pick.Stretch(
        plate, Plates.clean(fromM + extent.fromM()), Plates.clean(fromM + extent.toM()));
  }

  /** Excluded members make no element, but must stay within reach to be brought back. */
  private void addExcluded() {
    for (Plate plate : Plates.shaped(scene.section)) {
      for (EObject part : plate.eContents()) {
        if (part instanceof Member member && MemberLayer.isExcluded(member)) {
          List<Mark> marks =
              member instanceof StiffenerRow row
                  ? MemberShapes.row(plate, row, row.getPositionsM(), Ink.FAINT, 1)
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
    scene.under.addAll(ElementShapes.lost(damaged, Ink.FAINT, 1));
  }

  private void addAxis() {
    NeutralAxis axis = cursor.point().neutralAxis();
    Bounds hull = strength.intact().idealisation().topology().layout().bounds();
    double middleYM = (hull.minYM() + hull.maxYM()) / 2;
    Point through =
        Math.abs(axis.angleDeg()) < 45
            ? new Point(middleYM, axis.zAtM(middleYM))
            : new Point(axis.yM(), axis.zM());
    scene.under.add(Shapes.axis(hull, axis, Ink.TEXT));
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
      entries.addAll(ElementShapes.kinds(strength.elements()));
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
