package org.hogsag.idealisation.topology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.corrosion.CorrosionAdditions;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Root;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.smith.Stiffener;

/** Puts net scantlings on a layout. */
final class TopologyBuilder {
  private TopologyBuilder() {}

  static Topology build(Section section, CorrosionTable table) {
    Layout layout = Layout.of(section);
    Cells cells = Cells.of(section, layout);
    CorrosionAdditions additions = new CorrosionAdditions(layout, cells, table);
    Openings openings = new Openings(layout, cells);
    List<Segment> segments = new ArrayList<>();
    for (Edge edge : layout.edges()) {
      segments.add(segment(edge, additions.of(edge.strake()), openings.gaps(edge)));
    }
    List<Longitudinal> longitudinals = new ArrayList<>();
    for (Root root : layout.roots()) {
      int id = longitudinals.size();
      longitudinals.add(longitudinal(id, root, segments.get(root.edge()), additions.ofRoot(id)));
    }
    List<Finding> findings = new ArrayList<>(cells.findings());
    findings.addAll(additions.findings());
    Set<Formula> formulas = new HashSet<>(additions.formulas());
    formulas.add(SmithFormula.NET_THICKNESS);
    if (segments.stream().anyMatch(segment -> !segment.gaps().isEmpty())) {
      formulas.add(SmithFormula.OPENINGS);
    }
    if (longitudinals.stream().anyMatch(one -> one.profile().shape() == Profile.Shape.BULB)) {
      formulas.add(SmithFormula.BULB_AS_ANGLE);
    }
    return new Topology(layout, cells, segments, longitudinals, findings, formulas);
  }

  private static Segment segment(Edge edge, Corrosion corrosion, List<Gap> gaps) {
    Strake strake = edge.strake();
    Plate plate = strake.getPlate();
    String name = name(strake);
    if (strake.getMaterial() == null) {
      throw new InputException("'" + name + "' has no material");
    }
    Segment segment =
        new Segment(
            edge,
            name,
            strake.getThicknessMm(),
            Objects.requireNonNullElse(strake.getVoluntaryAdditionMm(), 0.0),
            corrosion,
            strake.getMaterial().getYieldMpa(),
            plate.getSpanM(),
            Math.min(
                plate.getSpanM(),
                Objects.requireNonNullElse(plate.getFrameSpacingM(), plate.getSpanM())),
            override(strake, plate.getMeshingOverride()),
            gaps);
    requireSteel(name, segment.netThicknessMm(), corrosion);
    return segment;
  }

  private static Longitudinal longitudinal(
      int id, Root root, Segment segment, Corrosion corrosion) {
    StiffenerRow row = root.row();
    String name =
        (isBlank(row.getName()) ? name(row.getPlate()) + " longitudinal" : row.getName() + " no.")
            + " "
            + (root.index() + 1);
    Profile gross = row.getProfile();
    if (gross == null) {
      throw new InputException("'" + name + "' has no profile");
    }
    double yieldMpa =
        row.getMaterial() == null ? segment.yieldMpa() : row.getMaterial().getYieldMpa();
    double webMm = gross.webThicknessMm() - corrosion.additionMm() / 2;
    double flangeMm = gross.flangeThicknessMm() - corrosion.additionMm() / 2;
    requireSteel(name, gross.shape().flanged() ? Math.min(webMm, flangeMm) : webMm, corrosion);
    Stiffener net = Longitudinal.net(gross, corrosion.additionMm() / 2, yieldMpa);
    return new Longitudinal(
        id,
        root,
        name,
        segment,
        gross,
        corrosion,
        net,
        row.isSniped(),
        Math.min(
            segment.spanM(), Objects.requireNonNullElse(row.getTrippingSpanM(), segment.spanM())),
        segment.effective() ? override(row, segment.override()) : MeshingOverride.EXCLUDE);
  }

  private static MeshingOverride override(Member member, MeshingOverride inherited) {
    return member.getMeshingOverride() == MeshingOverride.NONE
        ? inherited
        : member.getMeshingOverride();
  }

  private static void requireSteel(String name, double netMm, Corrosion corrosion) {
    if (!(netMm > 0)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "'%s' has a net thickness of %.2f mm with a corrosion addition of %.1f mm (%s)",
              name,
              netMm,
              corrosion.additionMm(),
              corrosion.reason()));
    }
  }

  private static String name(Strake strake) {
    Plate plate = strake.getPlate();
    if (isBlank(strake.getName())) {
      return plate.getStrakes().size() == 1
          ? name(plate)
          : name(plate) + ", strake " + (plate.getStrakes().indexOf(strake) + 1);
    }
    return strake.getName().equals(plate.getName())
        ? name(plate)
        : name(plate) + ", " + strake.getName();
  }

  private static String name(Plate plate) {
    return isBlank(plate.getName())
        ? "plate " + (plate.getSection().getPlates().indexOf(plate) + 1)
        : plate.getName();
  }

  private static boolean isBlank(@Nullable String name) {
    return name == null || name.isBlank();
  }
}
