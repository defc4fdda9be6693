package org.hogsag.analysis.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.importers.table.SectionTableWriter;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * A section as a table. A table has no compartments, so the corrosion additions that they give are
 * written out, and a member is divided where its addition changes.
 */
public final class SectionExport {
  private SectionExport() {}

  /** The CSV text; {@code whole} writes both halves of a symmetric section. */
  public static String table(Section section, boolean whole, Consumer<Finding> findings) {
    Topology topology = Huls.idealise(section).topology();
    topology.findings().forEach(findings);
    Map<Plate, List<Segment>> plating =
        topology.segments().stream()
            .filter(segment -> !segment.edge().mirrored())
            .sorted(Comparator.comparingDouble(segment -> segment.edge().plateFromM()))
            .collect(Collectors.groupingBy(segment -> segment.strake().getPlate()));
    Map<Plate, List<Longitudinal>> longitudinals =
        topology.longitudinals().stream()
            .collect(Collectors.groupingBy(each -> each.row().getPlate()));
    Section typed = EcoreUtil.copy(section);
    for (int i = 0; i < section.getPlates().size(); i++) {
      Plate plate = section.getPlates().get(i);
      Plate copy = typed.getPlates().get(i);
      copy.getStrakes().clear();
      copy.getStrakes().addAll(strakes(plating.getOrDefault(plate, List.of())));
      copy.getStiffenerRows().clear();
      copy.getStiffenerRows().addAll(rows(longitudinals.getOrDefault(plate, List.of())));
    }
    return SectionTableWriter.write(typed, whole, findings);
  }

  private static List<Strake> strakes(List<Segment> along) {
    List<Strake> strakes = new ArrayList<>();
    double fromM = 0;
    for (int i = 0; i < along.size(); i++) {
      Segment segment = along.get(i);
      double additionMm = segment.corrosion().additionMm();
      if (i == along.size() - 1
          || along.get(i + 1).strake() != segment.strake()
          || along.get(i + 1).corrosion().additionMm() != additionMm) {
        Strake strake = EcoreUtil.copy(segment.strake());
        strake.setCorrosionAdditionMm(additionMm);
        strake.setWidthM(segment.edge().plateToM() - fromM);
        fromM = segment.edge().plateToM();
        strakes.add(strake);
      }
    }
    return strakes;
  }

  private static List<StiffenerRow> rows(List<Longitudinal> longitudinals) {
    // A longitudinal and its mirror image share a row and an index.
    Map<StiffenerRow, Map<Integer, Double>> additionsMm = new LinkedHashMap<>();
    for (Longitudinal each : longitudinals) {
      additionsMm
          .computeIfAbsent(each.row(), row -> new TreeMap<>())
          .merge(each.root().index(), each.corrosion().additionMm(), Math::max);
    }
    List<StiffenerRow> rows = new ArrayList<>();
    additionsMm.forEach(
        (row, byIndex) -> {
          Map<Double, StiffenerRow> parts = new HashMap<>();
          byIndex.forEach(
              (index, additionMm) ->
                  parts
                      .computeIfAbsent(additionMm, key -> addPart(rows, row, key))
                      .getPositionsM()
                      .add(row.getPositionsM().get(index)));
        });
    return rows;
  }

  private static StiffenerRow addPart(
      List<StiffenerRow> rows, StiffenerRow row, double additionMm) {
    StiffenerRow part = EcoreUtil.copy(row);
    part.getPositionsM().clear();
    part.setCorrosionAdditionMm(additionMm);
    rows.add(part);
    return part;
  }
}
