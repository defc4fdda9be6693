package org.hogsag.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.edits.SelectionEdits;
import org.hogsag.ui.edits.TypedPoint;
import org.hogsag.ui.session.SectionSession;

/** The properties of all that is selected. A change sets them all in one step. */
final class SelectionProperties {
  private static final String MIXED = "(mixed)";

  /** These speak of a whole row or strake, and so not of a part of one. */
  private static final List<Field> OF_WHOLES =
      List.of(Fields.WIDTH, Fields.POSITIONS, RowFields.COUNT, RowFields.FIRST, RowFields.SPACING);

  private final SectionSession session;
  private final Selection selection;
  private final List<Property> properties = new ArrayList<>();

  private SelectionProperties(SectionSession session, Selection selection) {
    this.session = session;
    this.selection = selection;
  }

  /** Those of the section, if nothing is selected. */
  static List<Property> of(SectionSession session, Selection selection) {
    SelectionProperties all = new SelectionProperties(session, selection);
    all.addCoordinate("y [m]", Point::yM, (at, yM) -> new Point(yM, at.zM()));
    all.addCoordinate("z [m]", Point::zM, (at, zM) -> new Point(at.yM(), zM));
    List<EObject> owners = selection.isEmpty() ? List.of(session.section()) : selection.owners();
    Fields.ALL.forEach(field -> all.add(field, owners));
    return all.properties;
  }

  private void add(Field field, List<EObject> owners) {
    List<EObject> targets = field.targets(owners);
    boolean ofWhole =
        OF_WHOLES.contains(field)
            || field.label().equals("Name")
            || field.owner() == ShipPackage.Literals.PLATE;
    if (targets.isEmpty() || ofWhole && selection.hasParts()) {
      return;
    }
    String category = category(field.owner(), targets.size());
    if (field.isDerived()) {
      NetScantlings net = NetScantlings.of(targets, selection);
      properties.add(
          new Property(category, field.label(), "", net.thickness(), List.of(), Optional.empty()));
      properties.add(
          new Property(category, "Reason for tc", "", net.reasons(), List.of(), Optional.empty()));
      return;
    }
    Optional<String> value = field.common(owners);
    String placeholder =
        field == Fields.CORROSION || field == Fields.ROW_CORROSION
            ? NetScantlings.of(targets, selection).byRule()
            : field.whenEmpty().isEmpty() ? "" : "(" + field.whenEmpty() + ")";
    properties.add(
        new Property(
            category,
            field.label(),
            value.orElse(""),
            value.isEmpty() ? MIXED : placeholder,
            field.choices().apply(targets.get(0)),
            writer(
                field.label(),
                text ->
                    selection.isEmpty()
                        ? set(field, owners, text)
                        : SelectionEdits.change(selection, objects -> set(field, objects, text)))));
    if (field == Fields.PROFILE && selection.picks().size() == 1) {
      selection.only(Pick.Bar.class).forEach(bar -> addPosition(category, bar));
    }
  }

  private Selection set(Field field, List<EObject> objects, String text) {
    Coordinates.change(session, () -> field.set(objects, text));
    return selection;
  }

  private void addPosition(String category, Pick.Bar bar) {
    String label = "From end 1 [m]";
    properties.add(
        new Property(
            category,
            label,
            FieldTypes.format(bar.atM()),
            "",
            List.of(),
            writer(
                label,
                text -> {
                  double byM = TypedPoint.number(text) - bar.atM();
                  if (Math.abs(SelectionEdits.room(selection, byM) - byM) > 1e-9) {
                    throw new InputException(
                        text
                            + " m is off the plate, which is "
                            + Numbers.trimmed(PlatePath.of(bar.plate()).lengthM(), 3)
                            + " m long.");
                  }
                  return SelectionEdits.slide(selection, byM);
                })));
  }

  private void addCoordinate(
      String label, Function<Point, Double> read, BiFunction<Point, Double, Point> with) {
    List<Pick.Joint> joints = selection.only(Pick.Joint.class);
    List<String> values =
        joints.stream().map(joint -> FieldTypes.format(read.apply(joint.at()))).distinct().toList();
    if (!joints.isEmpty()) {
      properties.add(
          new Property(
              joints.size() == 1 ? "Joint" : joints.size() + " joints",
              label,
              values.size() == 1 ? values.get(0) : "",
              MIXED,
              List.of(),
              writer(
                  label,
                  text ->
                      Joints.placed(
                          joints,
                          at -> with.apply(at, TypedPoint.number(text)),
                          change -> Coordinates.change(session, change)))));
    }
  }

  private Optional<Consumer<String>> writer(String label, Function<String, Selection> change) {
    return ShipDocument.of(session.section())
        .map(
            document ->
                text -> {
                  boolean current = session.picked().equals(selection);
                  List<Selection> after = new ArrayList<>();
                  document.edit("Set " + label, () -> after.add(change.apply(text)));
                  if (current) {
                    after.forEach(session::repick);
                  }
                });
  }

  private String category(EClass owner, int count) {
    if (owner == ShipPackage.Literals.STIFFENER_ROW) {
      if (selection.hasParts()) {
        int bars =
            SelectionEdits.longitudinals(selection).values().stream().mapToInt(List::size).sum();
        return bars == 1 ? "Longitudinal" : bars + " longitudinals";
      }
      return count == 1 ? "Row of longitudinals" : count + " rows of longitudinals";
    }
    if (owner == ShipPackage.Literals.STRAKE && !selection.only(Pick.Stretch.class).isEmpty()) {
      return "Selected plating";
    }
    return count == 1 ? owner.getName() : count + " " + Labels.words(owner.getName()) + "s";
  }
}
