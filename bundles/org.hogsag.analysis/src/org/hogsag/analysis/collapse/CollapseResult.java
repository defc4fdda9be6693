package org.hogsag.analysis.collapse;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.results.Vtu;

/**
 * The results of a {@link CollapseStudy}.
 *
 * @param solver whose results these are
 */
public record CollapseResult(
    CollapseSettings settings, DeckFormat solver, List<SectionCollapse> sections)
    implements Reported {
  public List<Formula> formulas() {
    return SecondOpinion.formulasOf(List.copyOf(sections));
  }

  /** Writes each collapsed shape for ParaView, as {@code section1-hogging.vtu} and so on. */
  public void writeShapes(Path directory) {
    for (int i = 0; i < sections.size(); i++) {
      for (CollapseRun run : sections.get(i).runs()) {
        if (!run.displacementsM().isEmpty()) {
          new Vtu(sections.get(i).model().mesh())
              .perNode("displacement_m", run.displacementsM()::get)
              .write(
                  directory.resolve(
                      "section" + (i + 1) + "-" + Huls.word(run.direction()) + ".vtu"));
        }
      }
    }
  }

  @Override
  public List<Finding> findings() {
    return SecondOpinion.findingsOf(List.copyOf(sections));
  }
}
