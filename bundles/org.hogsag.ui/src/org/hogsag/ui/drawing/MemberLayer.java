package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.session.Live;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.MemberValues;
import org.hogsag.ui.session.SectionSession;

/** Adds what the user drew to a scene: strakes, longitudinals, openings and compartments. */
final class MemberLayer {
  private static final double CELL_OPACITY = 0.16;
  private static final Map<CompartmentKind, Ink> KIND_INKS =
      Map.of(
          CompartmentKind.BALLAST, Ink.SKY,
          CompartmentKind.HOLD, Ink.PAPER.blend(Ink.ORANGE, 0.5),
          CompartmentKind.CARGO_OIL, Ink.ORANGE,
          CompartmentKind.FUEL, Ink.PURPLE,
          CompartmentKind.FRESH_WATER, Ink.GREEN);

  private final Scenes scene;
  private final SectionSession session;
  private final Look look;
  private final MemberColours colours;

  MemberLayer(Scenes scene) {
    this.scene = scene;
    session = scene.session;
    look = session.look();
    colours =
        switch (look) {
          case MEMBERS -> MemberColours.plain();
          case THICKNESS -> MemberColours.thickness(scene.section);
          case STEEL -> MemberColours.steel(scene.section);
          case VALUES -> values();
          case UTILISATION -> utilisation();
          default -> MemberColours.GREY;
        };
  }

  private MemberColours utilisation() {
    Live<ShipCheck> live = session.results().checks();
    Optional<Live.Done<ShipCheck>> done = live.current();
    Optional<SectionCheck> own =
        done.flatMap(session.results()::own).filter(checked -> !checked.members().isEmpty());
    if (own.isEmpty()) {
      scene.notice =
          done.isEmpty()
              ? live.notice()
              : "This section's members are not checked. See Rule Checks, and the check scope in Particulars.";
      return MemberColours.GREY;
    }
    return MemberColours.utilisation(own.get(), done.get().snapshot());
  }

  void add() {
    scene.legend = colours.legend();
    scene.title =
        session
            .check()
            .map(
                check ->
                    check.criterion().label()
                        + (check.place().isEmpty() ? "" : ": " + check.place()))
            .orElse("");
    for (Plate plate : Plates.shaped(scene.section)) {
      plate.getStiffenerRows().forEach(this::addRow);
      plate.getStrakes().forEach(this::addStrake);
      plate.getOpenings().forEach(this::addOpening);
    }
    if (look == Look.MEMBERS) {
      scene.section.getCompartments().forEach(this::addCompartment);
      session
          .results()
          .survey()
          .current()
          .flatMap(survey -> survey.value().cells())
          .ifPresent(this::addCells);
    }
    if (session.isEditable() && !look.showsElements()) {
      if (look == Look.MEMBERS) {
        Joints.all(scene.section).forEach(this::addJoint);
      }
      Highlight.addEnds(scene);
      for (Plate plate : Plates.selected(session.selection())) {
        if (Plates.hasShape(plate)) {
          scene.handles.addAll(List.of(PlatePath.of(plate).start(), PlatePath.of(plate).end()));
        }
      }
    }
  }

  /** A strake's line. An excluded one is dashed. */
  static List<Mark> strake(Strake strake, Ink ink, double minPx) {
    double thicknessM =
        Double.isFinite(strake.getThicknessMm()) ? strake.getThicknessMm() / 1000 : 0;
    return path(strake)
        .<List<Mark>>map(
            path ->
                List.of(
                    new Mark.Line(Shapes.points(path), ink, thicknessM, minPx, isExcluded(strake))))
        .orElse(List.of());
  }

  static boolean isExcluded(Member member) {
    return member.getMeshingOverride() == MeshingOverride.EXCLUDE
        || Plates.of(member)
            .filter(plate -> plate.getMeshingOverride() == MeshingOverride.EXCLUDE)
            .isPresent();
  }

  static List<List<Mark>> halves(Section section, List<Mark> drawn, List<Mark> toMirror) {
    return section.isSymmetric()
        ? List.of(drawn, toMirror.stream().map(Mark::mirrored).toList())
        : List.of(drawn);
  }

  private static Optional<PlatePath> path(Strake strake) {
    double[] seamsM = Plates.seamsM(strake.getPlate());
    int index = strake.getPlate().getStrakes().indexOf(strake);
    return seamsM[index + 1] > seamsM[index]
        ? Optional.of(PlatePath.of(strake.getPlate()).part(seamsM[index], seamsM[index + 1]))
        : Optional.empty();
  }

  private MemberColours values() {
    Optional<MemberValues> values = session.values().filter(each -> each.snapshot().isCurrent());
    if (values.isEmpty()) {
      scene.notice = "The ship has changed since that analysis. Run it again.";
    }
    return values.map(MemberColours::of).orElse(MemberColours.GREY);
  }

  private void addStrake(Strake strake) {
    Ink ink = colours.ink().apply(strake);
    double minPx = look == Look.MEMBERS || look.showsElements() ? 2 : 4;
    List<Mark> marks = new ArrayList<>(strake(strake, ink, minPx));
    path(strake)
        .ifPresent(
            path -> {
              if (strake.getPlate().getStrakes().indexOf(strake) > 0) {
                marks.add(new Mark.Tick(path.start(), path.tangentAt(0).left(), Ink.TEXT, 12));
              }
              String value = colours.value().apply(strake);
              if (!value.isEmpty()) {
                scene.over.add(
                    new Mark.Caption(
                        path.pointAt(0.45 * path.lengthM()), value, Ink.TEXT, 0, path.lengthM()));
              }
            });
    String steel = strake.getMaterial() == null ? "" : " " + Labels.name(strake.getMaterial());
    addMember(
        strake,
        new Pick.Whole(strake),
        Numbers.auto(strake.getThicknessMm()) + " mm" + steel,
        marks,
        strake(strake, mirrorInk(ink), minPx));
  }

  private void addRow(StiffenerRow row) {
    Ink ink = isExcluded(row) ? Ink.FAINT : colours.ink().apply(row);
    double minPx = look == Look.STEEL || look == Look.VALUES || look == Look.UTILISATION ? 2 : 1;
    List<Pick.Bar> bars = Pick.Bar.of(row);
    for (int i = 0; i < bars.size(); i++) {
      List<Double> atM = List.of(bars.get(i).atM());
      addMember(
          row,
          bars.get(i),
          "no. "
              + (i + 1)
              + " of "
              + bars.size()
              + ", "
              + Objects.toString(row.getProfile(), "no profile")
              + ", "
              + Numbers.rounded(atM.get(0))
              + " m from end 1",
          MemberShapes.row(row.getPlate(), row, atM, ink, minPx),
          MemberShapes.row(row.getPlate(), row, atM, mirrorInk(ink), minPx));
    }
  }

  private void addJoint(Pick.Joint joint) {
    scene.addItem(
        joint,
        "Joint at y "
            + Numbers.rounded(joint.at().yM())
            + " m, z "
            + Numbers.rounded(joint.at().zM())
            + " m",
        halves(
            scene.section,
            List.of(new Mark.Spot(joint.at(), Symbol.JOINT, Ink.TEXT)),
            List.of(new Mark.Spot(joint.at(), Symbol.JOINT, mirrorInk(Ink.TEXT)))));
  }

  private void addMember(
      Member member, Pick pick, String scantlings, List<Mark> drawn, List<Mark> toMirror) {
    String value =
        look == Look.VALUES || look == Look.UTILISATION ? colours.value().apply(member) : "";
    boolean onCentreline = Plates.onCentreline(Plates.of(member).orElseThrow());
    scene.addItem(
        pick,
        Labels.of(member)
            + ": "
            + scantlings
            + (value.isEmpty() ? "" : "; " + colours.legend().title() + " " + value),
        onCentreline ? List.of(drawn) : halves(scene.section, drawn, toMirror));
  }

  /** Where colour carries no meaning, the mirror half is paler. */
  private Ink mirrorInk(Ink ink) {
    return look == Look.MEMBERS ? ink.blend(Ink.PAPER, 0.5) : ink;
  }

  private void addOpening(Opening opening) {
    if (opening.getBreadthM() > 0 && Double.isFinite(opening.getCentreM())) {
      PlatePath gap =
          PlatePath.of(opening.getPlate())
              .part(
                  opening.getCentreM() - opening.getBreadthM() / 2,
                  opening.getCentreM() + opening.getBreadthM() / 2);
      List<Mark> marks =
          List.of(
              new Mark.Line(Shapes.points(gap), Ink.PAPER, 0.08, 5, false),
              new Mark.Line(Shapes.points(gap), Ink.MUTED, 0, 1, true));
      scene.addItem(opening, Labels.of(opening), halves(scene.section, marks, marks));
    }
  }

  private void addCompartment(Compartment compartment) {
    Point at = new Point(compartment.getYM(), compartment.getZM());
    if (Double.isFinite(at.yM() + at.zM())) {
      scene.addItem(
          compartment,
          Labels.of(compartment) + ": " + Labels.words(compartment.getKind().getLiteral()),
          List.of(List.of(new Mark.Spot(at, Symbol.DOT, Ink.FAINT))));
    }
  }

  private void addCells(Cells cells) {
    Set<Legend.Entry> entries = new LinkedHashSet<>(scene.legend.entries());
    for (Cell cell : cells.all()) {
      CompartmentKind kind = cells.kindOf(cell);
      if (kind != CompartmentKind.UNSPECIFIED) {
        Ink ink = KIND_INKS.getOrDefault(kind, Ink.MUTED);
        String word = Labels.words(kind.getLiteral());
        Point inside = cell.outline().insidePoint();
        scene.under.add(new Mark.Area(cell.outline().corners(), ink, CELL_OPACITY));
        entries.add(new Legend.Entry(word, Ink.PAPER.blend(ink, 0.3), 10));
        // The word goes on one half and the user's points on the other, if there are two.
        if (!scene.section.isSymmetric()
            || Plates.onMirrorHalf(scene.section, inside.minus(new Point(0.01, 0)))) {
          scene.under.add(new Mark.Word(inside, word, cell.outline().bounds().breadthM()));
        }
      }
    }
    scene.legend = new Legend("", List.copyOf(entries));
  }
}
