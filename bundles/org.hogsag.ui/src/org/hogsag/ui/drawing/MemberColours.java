package org.hogsag.ui.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Scale;
import org.hogsag.report.check.MemberTables;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.session.MemberValues;

/** The ink of each strake and row of longitudinals in one look, and its legend. */
record MemberColours(Function<Member, Ink> ink, Function<Member, String> value, Legend legend) {
  static final MemberColours GREY =
      new MemberColours(member -> Ink.FAINT, member -> "", Legend.NONE);

  static MemberColours plain() {
    return new MemberColours(
        member -> member instanceof Strake ? Ink.TEXT : Ink.BLUE,
        member -> "",
        new Legend(
            "",
            List.of(
                new Legend.Entry("plating", Ink.TEXT),
                new Legend.Entry("longitudinals", Ink.BLUE))));
  }

  static MemberColours thickness(Section section) {
    Map<Member, Double> thicknesses = new HashMap<>();
    section
        .getPlates()
        .forEach(
            plate ->
                plate
                    .getStrakes()
                    .forEach(strake -> thicknesses.put(strake, strake.getThicknessMm())));
    return byValue("Gross thickness [mm]", thicknesses);
  }

  static MemberColours of(MemberValues values) {
    Map<Member, Double> originals = new HashMap<>();
    values
        .values()
        .forEach((copy, value) -> originals.put(values.snapshot().originalOf(copy), value));
    return byValue(values.title(), originals);
  }

  /** From 0 to 1, and in the colour of failure above. */
  static MemberColours utilisation(SectionCheck checked, Snapshot snapshot) {
    Map<Member, Double> values = new HashMap<>();
    MemberTables.utilisations(checked)
        .forEach((copy, value) -> values.put(snapshot.originalOf(copy), value));
    Scale scale = Scale.rising(0, 1);
    return new MemberColours(
        member ->
            values.getOrDefault(member, 0.0) > 1
                ? Ink.VERMILION
                : scale.ink(values.getOrDefault(member, Double.NaN)),
        member -> values.containsKey(member) ? Numbers.utilisation(values.get(member)) : "",
        new Legend(
            "Utilisation",
            List.of(new Legend.Entry("not met", Ink.VERMILION)),
            Optional.of(scale)));
  }

  static MemberColours steel(Section section) {
    List<Material> steels =
        section.getPlates().stream()
            .flatMap(
                plate ->
                    Stream.<Member>concat(
                        plate.getStrakes().stream(), plate.getStiffenerRows().stream()))
            .flatMap(member -> steel(member).stream())
            .distinct()
            .sorted(Comparator.comparingDouble(Material::getYieldMpa))
            .toList();
    Function<Material, Ink> ink =
        steel -> Ink.SERIES.get(steels.indexOf(steel) % Ink.SERIES.size());
    return new MemberColours(
        member -> steel(member).map(ink).orElse(Ink.FAINT),
        member -> steel(member).map(Labels::name).orElse(""),
        new Legend(
            "Steel",
            steels.stream()
                .map(
                    steel ->
                        new Legend.Entry(
                            Labels.name(steel)
                                + ", "
                                + Numbers.auto(steel.getYieldMpa())
                                + " N/mm\u00b2",
                            ink.apply(steel)))
                .toList()));
  }

  /** Empty for a row that takes several steels from the strakes under it. */
  private static Optional<Material> steel(Member member) {
    if (member instanceof Strake strake) {
      return Optional.ofNullable(strake.getMaterial());
    }
    StiffenerRow row = (StiffenerRow) member;
    if (row.getMaterial() != null) {
      return Optional.of(row.getMaterial());
    }
    List<Material> below =
        row.getPositionsM().stream()
            .flatMap(atM -> Plates.strakeAt(row.getPlate(), atM).map(Strake::getMaterial).stream())
            .distinct()
            .toList();
    return below.size() == 1 ? Optional.of(below.get(0)) : Optional.empty();
  }

  private static MemberColours byValue(String title, Map<Member, Double> values) {
    values.values().removeIf(value -> !Double.isFinite(value));
    if (values.isEmpty()) {
      return GREY;
    }
    double min = Collections.min(values.values());
    double max = Collections.max(values.values());
    Scale scale = Scale.rising(min, max);
    return new MemberColours(
        member -> values.containsKey(member) ? scale.ink(values.get(member)) : Ink.FAINT,
        member -> values.containsKey(member) ? Numbers.auto(values.get(member)) : "",
        new Legend(title, List.of(), Optional.of(scale)));
  }
}
