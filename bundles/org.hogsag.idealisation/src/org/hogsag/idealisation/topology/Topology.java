package org.hogsag.idealisation.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.model.ship.Section;

/**
 * Both sides of a section, joined, at net scantlings. A segment has the id of its edge in the
 * layout, and ids are list indices. The records point at the model's members but hold their own
 * copies of every number.
 */
public record Topology(
    Layout layout,
    Cells cells,
    List<Segment> segments,
    List<Longitudinal> longitudinals,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {
  public Topology {
    segments = List.copyOf(segments);
    longitudinals = List.copyOf(longitudinals);
    findings = List.copyOf(findings);
    formulas = Set.copyOf(formulas);
  }

  /** Of a valid section. The table gives the corrosion additions that were not typed. */
  public static Topology of(Section section, CorrosionTable table) {
    return TopologyBuilder.build(section, table);
  }

  public List<Node> nodes() {
    return layout.nodes();
  }

  /** For each segment, the longitudinals that stand on it, in order along it. */
  public List<List<Longitudinal>> longitudinalsBySegment() {
    List<List<Longitudinal>> on = new ArrayList<>();
    segments.forEach(segment -> on.add(new ArrayList<>()));
    longitudinals.forEach(longitudinal -> on.get(longitudinal.segment().id()).add(longitudinal));
    on.forEach(
        list ->
            list.sort(Comparator.comparingDouble(longitudinal -> longitudinal.root().alongM())));
    return on;
  }
}
