package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.validation.Problem;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.Strength;

/** Builds the scene of a session: the members or the elements, with damage and problems on top. */
final class Scenes {
  private static final double TAG_GAP_PX = 5;

  final SectionSession session;
  final Section section;
  final Selection selection;
  final List<Mark> under = new ArrayList<>();
  final Map<Object, Scene.Item> items = new LinkedHashMap<>();
  final List<Mark> over = new ArrayList<>();

  /** The first have the right of way. */
  final List<Mark.Tag> tags = new ArrayList<>();

  final List<Point> handles = new ArrayList<>();
  Legend legend = Legend.NONE;
  String title = "";
  String notice = "";

  private Scenes(SectionSession session) {
    this.session = session;
    section = session.section();
    selection = session.picked();
  }

  static Scene of(SectionSession session) {
    return new Scenes(session).build();
  }

  private Scene build() {
    if (session.look().showsElements()) {
      notice = session.notice();
    }
    Optional<Strength> strength =
        session.look().showsElements() && notice.isEmpty() ? session.strength() : Optional.empty();
    if (strength.isPresent()) {
      new ElementLayer(this, strength.get()).add();
    } else {
      // While the elements are out of date the members stand in for them, in grey.
      new MemberLayer(this).add();
    }
    if (session.look() == Look.SHEAR_FLOW || session.look() == Look.SHEAR_STRESS) {
      ShearLayer.add(this);
    }
    section.getDamages().forEach(this::addDamage);
    if (section.getPlates().isEmpty()
        && section.getShip() != null
        && section.getShip().getParticulars() != null) {
      addOutline(section.getShip().getParticulars());
    }
    tags.addAll(MemberLabels.of(session));
    over.add(new Mark.Tags(tags, TAG_GAP_PX));
    session
        .results()
        .survey()
        .current()
        .ifPresent(survey -> addProblems(survey.value().problems(), survey.snapshot()));
    return new Scene(under, items, over, highlight(), handles, legend, title, notice);
  }

  private List<Mark> highlight() {
    List<Mark> marks = Highlight.steel(section, selection);
    for (Scene.Item item : items.values()) {
      if (item.selected() && !Selection.of(item.picks()).hasSteel()) {
        item.marks().forEach(marks::add);
      }
    }
    return marks;
  }

  void addItem(EObject object, String description, List<List<Mark>> halves) {
    addItem(new Pick.Whole(object), description, halves);
  }

  void addItem(Pick pick, String description, List<List<Mark>> halves) {
    items.put(pick, new Scene.Item(description, halves, List.of(pick), selection.covers(pick)));
  }

  /** Shows an empty section at the size of its ship. */
  private void addOutline(Particulars ship) {
    under.add(
        Shapes.closed(
            SectionEdits.box(
                new Point(-ship.getBreadthM() / 2, 0),
                new Point(ship.getBreadthM() / 2, ship.getDepthM())),
            Ink.FAINT));
  }

  private void addDamage(Damage damage) {
    List<Point> outline =
        SectionEdits.outline(damage).stream()
            .filter(at -> Double.isFinite(at.yM() + at.zM()))
            .toList();
    if (outline.isEmpty()) {
      return;
    }
    boolean selected = session.isSelected(damage);
    // Only its edge, unless it is selected: the section on show may be the intact one.
    addItem(
        damage,
        Labels.of(damage),
        List.of(
            selected ? Shapes.damage(outline) : List.of(Shapes.closed(outline, Ink.VERMILION))));
    if (selected && session.isEditable()) {
      handles.addAll(outline);
    }
  }

  private void addProblems(List<Problem> problems, Snapshot snapshot) {
    for (Problem problem :
        problems.stream().filter(each -> each.severity() != Problem.Severity.NOTE).toList()) {
      EObject part = snapshot.originalOf(problem.element());
      Ink ink = problem.isError() ? Ink.VERMILION : Ink.ORANGE;
      end(part, problem)
          .map(at -> new Mark.Spot(at, Symbol.TARGET, ink))
          .or(() -> place(part).map(at -> new Mark.Spot(at, Symbol.WARNING, ink)))
          .ifPresent(mark -> over.add(0, mark));
    }
    if (notice.isEmpty() && !problems.isEmpty() && problems.get(0).isError()) {
      notice =
          problems.get(0).message()
              + (problems.size() > 1
                  ? " (and " + (problems.size() - 1) + " more in Problems)"
                  : "");
    }
  }

  /** The end of a plate that a problem is about. */
  private static Optional<Point> end(EObject part, Problem problem) {
    if (part instanceof Plate plate && Plates.hasShape(plate)) {
      if (problem.feature() == ShipPackage.Literals.PLATE__Y1_M) {
        return Optional.of(PlatePath.of(plate).start());
      }
      if (problem.feature() == ShipPackage.Literals.PLATE__Y2_M) {
        return Optional.of(PlatePath.of(plate).end());
      }
    }
    return Optional.empty();
  }

  /** The middle of what is drawn for an object. */
  private Optional<Point> place(EObject object) {
    if (object instanceof Plate plate && Plates.hasShape(plate)) {
      PlatePath path = PlatePath.of(plate);
      return Optional.of(path.pointAt(path.lengthM() / 2));
    }
    Scene.Item item = items.get(new Pick.Whole(object));
    List<Point> points =
        item == null
            ? List.of()
            : item.halves().get(0).stream().flatMap(mark -> mark.points().stream()).toList();
    if (points.isEmpty()) {
      return object.eContainer() instanceof Plate plate ? place(plate) : Optional.empty();
    }
    return Optional.of(
        points.stream().reduce(Point::plus).orElseThrow().times(1.0 / points.size()));
  }
}
