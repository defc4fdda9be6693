package org.hogsag.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.kit.Attachment;
import org.hogsag.ui.kit.Listeners;
import org.hogsag.ui.kit.Revision;
import org.hogsag.ui.kit.Ui;

/** One section as the user sees it: its results, what is selected, and how it is coloured. */
public final class SectionSession {
  private final Section section;
  private final SectionResults results;
  private final Listeners listeners = new Listeners();
  private final AtomicBoolean changePending = new AtomicBoolean();
  private final Map<String, ExtraCurve> curves = new LinkedHashMap<>();
  private final Set<Option> options = EnumSet.of(Option.KEEP_JOINTS);
  private Selection picked = Selection.NONE;
  private Look look = Look.MEMBERS;
  private Cursor cursor = Cursor.peak(Direction.SAGGING);
  private boolean cursorAtDemand;
  private Point elementAt;
  private Damage damage;
  private Criterion criterion;
  private MemberValues values;

  private SectionSession(Section section) {
    this.section = section;
    Optional<SectionResults> sibling =
        Stream.ofNullable(section.getShip())
            .flatMap(ship -> ship.getSections().stream())
            .flatMap(other -> existing(other).stream())
            .map(SectionSession::results)
            .findFirst();
    results = new SectionResults(section, sibling, this::fire);
    Revision.watch(section, this::shipChanged);
  }

  /** For the UI thread. */
  public static SectionSession of(Section section) {
    return existing(section)
        .orElseGet(
            () -> {
              SectionSession session = new SectionSession(section);
              Attachment.put(section, session);
              return session;
            });
  }

  private static Optional<SectionSession> existing(Section section) {
    return Attachment.get(section, SectionSession.class);
  }

  public Section section() {
    return section;
  }

  /** The section's name, after that of its file: most ships have a "midship". */
  public String title() {
    return ShipDocument.of(section).map(document -> document.baseName() + ": ").orElse("")
        + Labels.name(section);
  }

  public SectionResults results() {
    return results;
  }

  /**
   * Calls the listener when the ship, a result or what is on show changes, while the widget lives.
   */
  public void onChange(Widget owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  /** False for a section that another modeler owns. */
  public boolean isEditable() {
    return ShipDocument.of(section).isPresent();
  }

  /** Makes an undoable change, or tells the user why it cannot be made. */
  public void edit(String label, Runnable change) {
    ShipDocument.of(section)
        .ifPresent(document -> Ui.attempt(label, () -> document.edit(label, change)));
    fire();
  }

  /** As {@link #edit}, and selects what the change returns. */
  public void create(String label, Supplier<List<? extends EObject>> change) {
    List<EObject> made = new ArrayList<>();
    edit(label, () -> made.addAll(change.get()));
    if (!made.isEmpty()) {
      select(made);
    }
  }

  /** As {@link #edit}, for a change that returns where the selection is afterwards. */
  public void editPicked(String label, UnaryOperator<Selection> change) {
    List<Selection> after = new ArrayList<>();
    edit(label, () -> after.add(change.apply(picked())));
    after.forEach(this::repick);
  }

  /** What is selected and still part of the section. */
  public Selection picked() {
    return picked.within(section);
  }

  /** The objects that are selected as a whole. */
  public List<EObject> selection() {
    return picked().objects();
  }

  public List<EObject> selectionOrSection() {
    return selection().isEmpty() ? List.of(section) : selection();
  }

  public <T> List<T> selected(Class<T> type) {
    return selection().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Whether the object, or the plate that it is on, is selected. */
  public boolean isSelected(EObject object) {
    return picked.covers(object);
  }

  public void select(List<? extends EObject> objects) {
    pick(Selection.wholes(objects));
  }

  /** Selecting a damage shows the strength that it leaves; selecting nothing, the intact one. */
  public void pick(Selection selection) {
    picked = selection.within(section);
    elementAt = null;
    List<Damage> damages = selected(Damage.class);
    if (picked.isEmpty() || !damages.isEmpty()) {
      criterion = null;
      damage = damages.isEmpty() ? null : damages.get(0);
    }
    fire();
  }

  /** Follows the selected steel to where an edit has put it. */
  public void repick(Selection selection) {
    picked = selection;
    fire();
  }

  /** Selects an element of {@link #strength}, and the steel that commands act on. */
  public void selectElement(int index, Selection steel) {
    picked = steel;
    elementAt = strength().<Point>map(shown -> shown.elements().get(index).centroid()).orElse(null);
    fire();
  }

  /** The selected element, or after an edit the one that took its place. */
  public Optional<Integer> element(Strength strength) {
    if (elementAt == null) {
      return Optional.empty();
    }
    List<Element> elements = strength.elements();
    List<EObject> owners = picked().owners();
    return IntStream.range(0, elements.size())
        .boxed()
        .filter(
            i ->
                elements.get(i).members().stream()
                    .map(strength.snapshot()::originalOf)
                    .anyMatch(owners::contains))
        .min(Comparator.comparingDouble(i -> elements.get(i).centroid().distanceM(elementAt)));
  }

  public boolean hasElementSelected() {
    return elementAt != null;
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public void set(Option option, boolean on) {
    if (on ? options.add(option) : options.remove(option)) {
      fire();
    }
  }

  public Look look() {
    return look;
  }

  public void setLook(Look look) {
    this.look = look;
    fire();
  }

  /** The curves on show, which are out of date if there is a {@link #notice}. */
  public Optional<Strength> strength() {
    if (showsRuleDamage()) {
      return results
          .checks()
          .latest()
          .flatMap(
              done ->
                  results.own(done).flatMap(own -> Strength.of(own, criterion, done.snapshot())))
          .or(
              () ->
                  results
                      .checks()
                      .current()
                      .flatMap(done -> results.intact().current())
                      .map(Live.Done::value));
    }
    return source().latest().map(Live.Done::value);
  }

  /** Why {@link #strength} is missing or out of date; empty if it is current. */
  public String notice() {
    return showsRuleDamage() ? results.checks().notice() : source().notice();
  }

  /** The point of the curves that the drawing shows. */
  public Cursor.At cursor(Strength strength) {
    Cursor.At at = cursor.on(strength);
    return demandKNm()
        .filter(demand -> cursorAtDemand)
        .map(demand -> Cursor.carrying(at.curve(), Math.abs(demand)))
        .orElse(at);
  }

  /** Whether the cursor is at the first step that carries the selected check's load. */
  public boolean isCursorAtDemand() {
    return cursorAtDemand && demandKNm().isPresent();
  }

  /** Shows the stresses at a point of the curve. */
  public void moveCursor(Cursor to) {
    cursor = to;
    cursorAtDemand = false;
    setLook(look == Look.FAILURE_MODE ? look : Look.STRESS);
  }

  /**
   * The selected check as it stands now. In the colours of utilisation, that is the governing check
   * of the one member that is selected.
   */
  public Optional<Check> check() {
    if (look == Look.UTILISATION) {
      List<EObject> owners = picked().owners();
      return results.checks().current().stream()
          .flatMap(
              done ->
                  results.own(done).stream()
                      .flatMap(own -> own.members().stream())
                      .filter(
                          member ->
                              owners.equals(
                                  List.of(done.snapshot().originalOf(member.part().member())))))
          .map(MemberResult::governing)
          .findFirst();
    }
    return criterion == null
        ? Optional.empty()
        : results.checks().current().flatMap(results::own).stream()
            .flatMap(own -> own.listed().stream())
            .filter(check -> check.criterion().equals(criterion))
            .findFirst();
  }

  public Optional<Criterion> criterion() {
    return Optional.ofNullable(criterion);
  }

  /** The signed moment that the selected check asks the section to carry. */
  public Optional<Double> demandKNm() {
    return check()
        .filter(check -> isCollapse(check.criterion()))
        .map(check -> direction(check.criterion()).sign() * check.demand().magnitude());
  }

  /** Shows a check: its damage, and the section under its moment or the members that govern it. */
  public void showCheck(Criterion shown, List<? extends EObject> governing) {
    criterion = shown;
    damage = null;
    elementAt = null;
    picked = Selection.wholes(governing);
    cursorAtDemand = isCollapse(shown);
    cursor = Cursor.peak(direction(shown));
    setLook(
        cursorAtDemand
            ? Look.STRESS
            : shown.kind().subject() == Kind.Subject.MEMBER ? Look.UTILISATION : Look.MEMBERS);
  }

  /** Adds a curve to the results view, in the place of one with the same label. */
  public void addCurve(ExtraCurve curve) {
    curves.put(curve.label(), curve);
    fire();
  }

  public List<ExtraCurve> curves() {
    return List.copyOf(curves.values());
  }

  /** Colours the drawing by a number for each member, until the ship changes. */
  public void colourBy(MemberValues memberValues) {
    values = memberValues;
    setLook(Look.VALUES);
  }

  public Optional<MemberValues> values() {
    return Optional.ofNullable(values);
  }

  private boolean showsRuleDamage() {
    return criterion != null && criterion.kind() == Kind.RESIDUAL;
  }

  private Live<Strength> source() {
    return damage != null && damage.getSection() == section
        ? results.damaged(damage)
        : results.intact();
  }

  private static boolean isCollapse(Criterion criterion) {
    return criterion.kind() == Kind.ULTIMATE || criterion.kind() == Kind.RESIDUAL;
  }

  private static Direction direction(Criterion criterion) {
    return criterion.direction().equals(Huls.word(Direction.HOGGING))
        ? Direction.HOGGING
        : Direction.SAGGING;
  }

  /** One edit is many changes of the model, and a host may make them on any thread. */
  private void shipChanged() {
    if (changePending.compareAndSet(false, true)) {
      Ui.later(
          () -> {
            if (changePending.get()) {
              fire();
            }
          });
    }
  }

  private void fire() {
    changePending.set(false);
    listeners.fire();
    CurrentSection.changed(this);
  }
}
