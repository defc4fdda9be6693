package org.hogsag.ui.fields;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.ship.Plate;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.session.SectionSession;

/** The corrosion additions and net thicknesses that the analysis uses, once it has run. */
public final class NetScantlings {
  /** For a longitudinal, the thickness is the web's. */
  private record Net(Corrosion corrosion, double thicknessMm) {}

  private final List<Net> found = new ArrayList<>();

  private NetScantlings() {}

  public static NetScantlings of(EObject member) {
    return of(List.of(member), Selection.wholes(List.of(member)));
  }

  /** Of the selected steel among these strakes or rows. */
  static NetScantlings of(List<EObject> members, Selection selection) {
    NetScantlings nets = new NetScantlings();
    members.stream()
        .findFirst()
        .flatMap(Plates::of)
        .map(Plate::getSection)
        .flatMap(section -> SectionSession.of(section).results().elastic().current())
        .ifPresent(
            done -> {
              Set<EObject> copies =
                  members.stream().map(done.snapshot()::copyOf).collect(Collectors.toSet());
              for (Segment segment : done.value().topology().segments()) {
                if (copies.contains(segment.strake())) {
                  nets.found.add(new Net(segment.corrosion(), segment.netThicknessMm()));
                }
              }
              for (Longitudinal one : done.value().topology().longitudinals()) {
                if (copies.contains(one.row())
                    && selection.covers(
                        Pick.Bar.of(done.snapshot().originalOf(one.row()))
                            .get(one.root().index()))) {
                  nets.found.add(new Net(one.corrosion(), one.net().webThicknessMm()));
                }
              }
            });
    return nets;
  }

  /** What stands for a corrosion addition that was not typed. */
  public String byRule() {
    return found.isEmpty() ? "(by rule)" : range(net -> net.corrosion.additionMm()) + " by rule";
  }

  public String thickness() {
    return range(Net::thicknessMm);
  }

  String reasons() {
    return found.stream()
        .map(net -> net.corrosion.reason())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private String range(ToDoubleFunction<Net> value) {
    DoubleSummaryStatistics all = found.stream().mapToDouble(value).summaryStatistics();
    if (found.isEmpty()) {
      return "";
    }
    return Numbers.rounded(all.getMin())
        + (all.getMax() > all.getMin() ? "\u2013" + Numbers.rounded(all.getMax()) : "");
  }
}
