package org.hogsag.fe.panels;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.ComputationException;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.collapse.CollapseDeck;
import org.hogsag.fe.collapse.WeldStress;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.panels.Panel.Support;
import org.hogsag.fe.panels.PanelMesh.Brick;
import org.hogsag.fe.panels.PanelMesh.Node;
import org.hogsag.fe.panels.PanelMesh.Rectangle;

/** The CalculiX run of one panel, in mm and N: its deck, and the curve in its results. */
public final class PanelDeck {
  /** In yield strains. Long steps near the peak can land on a branch that is too strong. */
  private static final List<Double> STRAINS =
      List.of(
          0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95,
          1.0, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.65, 1.8, 2.0, 2.25, 2.5);

  /** In radians while the panel shortens by one yield strain: too quick to add to its peak. */
  private static final double FREQUENCY = 600;

  private static final double LARGEST_STEP = 0.25;
  private static final double LEAST_STEP = 1e-4;
  private static final int NODES_PER_LINE = 15;

  /** The second number must follow, so that a line that was cut short does not count. */
  private static final Pattern FORCE =
      Pattern.compile("total force .* for set AFT and time +(\\S+)\\s+(\\S+) +\\S");

  private final Panel panel;
  private final PanelSettings settings;
  private final PanelMesh mesh;
  private final Material steel;

  public PanelDeck(Panel panel, PanelSettings settings) {
    this.panel = panel;
    this.settings = settings;
    mesh = new PanelMesh(panel, settings);
    steel = Material.steel(panel.plating().yieldMPa());
  }

  static double lastStrain() {
    return STRAINS.get(STRAINS.size() - 1);
  }

  public int elements() {
    return mesh.bricks.size();
  }

  /** Of its two bays. */
  public double lengthM() {
    return mesh.lengthMm() * (halved() ? 2 : 1) / 1e3;
  }

  public boolean halved() {
    return !mesh.periodic;
  }

  public int nodes() {
    return mesh.ids.size();
  }

  /**
   * It has no names in it, so equal panels give equal decks.
   *
   * @param dynamic whether a little inertia carries the panel through a snap, which costs time
   */
  public void write(Path file, boolean dynamic) {
    DeckText.write(
        file,
        DeckFormat.CALCULIX,
        out -> {
          out.line("*HEADING").line("Load-end shortening curve of a panel").line("*NODE");
          mesh.ids.forEach(
              (node, id) -> out.integer(id).text(",").reals(mesh.positionMm(node).toArray()).end());
          out.integer(shorteningId()).line(",0.,0.,0.");
          steel(out, "PLATE", panel.plating().yieldMPa(), true);
          panel.stiffener().ifPresent(bar -> steel(out, "BAR", bar.yieldMPa(), false));
          supports(out);
          welds(out);
          step(out, dynamic);
        });
  }

  /** Of a run that may have been stopped. */
  public PanelCurve read(Path results) {
    List<Double> strains = new ArrayList<>(List.of(0.0));
    List<Double> stresses = new ArrayList<>(List.of(0.0));
    double yieldN = mesh.loadedAreaMm2() * panel.yieldMPa();
    try {
      Matcher force =
          FORCE.matcher(
              Files.exists(results) ? Files.readString(results, StandardCharsets.ISO_8859_1) : "");
      while (force.find()) {
        double strain = Double.parseDouble(force.group(1)) - (panel.pressureKPa() == 0 ? 0 : 1);
        if (strain > LEAST_STEP) {
          strains.add(Math.rint(strain * 1e6) / 1e6);
          stresses.add(Double.parseDouble(force.group(2)) / yieldN);
        }
      }
      return new PanelCurve(strains, stresses);
    } catch (IllegalArgumentException e) {
      throw new ComputationException(results + ": this is no panel's curve: " + e.getMessage(), e);
    } catch (IOException e) {
      throw IoErrors.cannotRead(results, e);
    }
  }

  /** The node whose x translation is the shortening. */
  private int shorteningId() {
    return mesh.ids.size() + 1;
  }

  private void steel(DeckText out, String name, double yieldMPa, boolean plating) {
    out.line("*ELEMENT, TYPE=C3D20R, ELSET=" + name);
    for (int i = 0; i < mesh.bricks.size(); i++) {
      Brick brick = mesh.bricks.get(i);
      if (brick.section().plating() == plating) {
        out.integer(i + 1);
        for (int at = 0; at < brick.nodes().size(); at++) {
          out.text(at == NODES_PER_LINE ? ",\n" : ",").integer(brick.nodes().get(at));
        }
        out.end();
      }
    }
    out.line("*MATERIAL, NAME=" + name).line("*ELASTIC");
    out.reals(steel.youngsModulusMPa(), steel.poissonRatio()).end();
    out.line("*DENSITY").real(density()).end();
    out.line("*PLASTIC").reals(yieldMPa, 0).end();
    out.line("*SOLID SECTION, ELSET=" + name + ", MATERIAL=" + name);
  }

  /** Gives the panel's slowest bending its {@link #FREQUENCY}. */
  private double density() {
    double perMm = Math.PI / mesh.bendingLengthMm();
    return steel.youngsModulusMPa() * Math.pow(perMm * perMm * mesh.gyrationMm() / FREQUENCY, 2);
  }

  private void supports(DeckText out) {
    List<Node> aft = nodes(node -> node.station() == 0);
    out.line("*NSET, NSET=AFT");
    aft.forEach(node -> out.integer(id(node)).end());
    out.line("*EQUATION");
    for (Node node : aft) {
      int fore = id(new Node(mesh.lastStation(), node.yMm(), node.zMm()));
      out.line("3").line(id(node) + ",1,1.," + fore + ",1,-1.," + shorteningId() + ",1,-1.");
      if (mesh.periodic) {
        tie(out, id(node), fore, 2);
        tie(out, id(node), fore, 3);
      }
    }
    boolean outstand = panel.support() == Support.ONE_JUNCTION;
    if (!outstand) {
      out.comment("The long edge stays straight, and is free to move");
      List<Node> edge = free(node -> node.yMm() == mesh.breadthMm / 2);
      edge.stream().skip(1).forEach(node -> tie(out, id(node), id(edge.get(0)), 2));
    }
    Predicate<Node> face = node -> node.zMm() == -mesh.faceZMm;
    Predicate<Node> support = node -> node.yMm() == mesh.supportYMm();
    List<Node> webs =
        nodes(support.and(node -> mesh.isFrame(node.station()) && node.zMm() > mesh.faceZMm));
    for (Node node : webs) {
      tie(out, id(node), id(new Node(node.station(), node.yMm(), -mesh.faceZMm)), 2);
    }
    out.line("*BOUNDARY");
    List<Node> fore = nodes(node -> node.station() == mesh.lastStation());
    hold(out, mesh.periodic ? fore.subList(0, 1) : fore, 1);
    hold(out, free(outstand ? face.and(support) : node -> node.yMm() == -mesh.breadthMm / 2), 2);
    boolean junction = panel.stiffener().isEmpty();
    hold(
        out,
        free(face.and(node -> mesh.isFrame(node.station()) || junction && support.test(node))),
        3);
    hold(out, webs, 3);
  }

  private void welds(DeckText out) {
    double compression = settings.imperfections().residualStress();
    if (compression == 0) {
      return;
    }
    WeldStress.heading(out);
    double yieldStrain = panel.plating().yieldMPa() / steel.youngsModulusMPa();
    for (int i = 0; i < mesh.bricks.size(); i++) {
      Rectangle part = mesh.bricks.get(i).section();
      if (part.plating()) {
        WeldStress.Strains.of(
                compression,
                part.fromYMm() / mesh.breadthMm,
                part.toYMm() / mesh.breadthMm,
                yieldStrain)
            .write(out, i + 1);
      }
    }
  }

  /** One step, as CalculiX cannot start a second from steel that the pressure has yielded. */
  private void step(DeckText out, boolean dynamic) {
    boolean pressed = panel.pressureKPa() != 0;
    double start = pressed ? 1 : 0;
    int driven = pressed ? spring(out) : shorteningId();
    out.comment("From time " + start + " on, the time is the shortening in yield strains");
    out.line("*AMPLITUDE, NAME=SHORTENING").reals(start, 0, start + lastStrain(), 1).end();
    if (pressed) {
      out.line("*AMPLITUDE, NAME=PRESSURE").line(CollapseDeck.PRESSURE_RISE);
    }
    out.line("*TIME POINTS, NAME=STRAINS").text(pressed ? "1.\n" : "");
    STRAINS.forEach(strain -> out.real(start + strain).end());
    out.line("*STEP, NLGEOM, INC=1000").line(CollapseDeck.TOLERANCES);
    out.line(dynamic ? "*DYNAMIC, ALPHA=-0.33" : "*STATIC");
    out.reals(
            pressed ? LARGEST_STEP : STRAINS.get(0), start + lastStrain(), LEAST_STEP, LARGEST_STEP)
        .end();
    double yieldMm = mesh.lengthMm() * panel.yieldMPa() / steel.youngsModulusMPa();
    out.line("*BOUNDARY, AMPLITUDE=SHORTENING");
    out.integer(driven).text(",1,1,").real(lastStrain() * yieldMm).end();
    if (pressed) {
      out.line("*DLOAD, AMPLITUDE=PRESSURE")
          .text("PLATE,P1,")
          .real(panel.pressureKPa() / 1e3)
          .end();
    }
    out.line("*NODE PRINT, NSET=AFT, TOTALS=ONLY, TIME POINTS=STRAINS").line("RF");
    out.line("*END STEP");
  }

  /** Gives the node to drive. */
  private int spring(DeckText out) {
    int driven = shorteningId() + 1;
    out.line("*NODE").line(driven + ",1.,0.,0.");
    CollapseDeck.spring(
        out,
        mesh.bricks.size() + 1,
        shorteningId(),
        driven,
        steel.youngsModulusMPa() * mesh.loadedAreaMm2() / mesh.lengthMm());
    return driven;
  }

  private static void tie(DeckText out, int dependent, int other, int dof) {
    out.line("2").line(dependent + "," + dof + ",1.," + other + "," + dof + ",-1.");
  }

  private void hold(DeckText out, List<Node> nodes, int dof) {
    nodes.forEach(node -> out.line(id(node) + "," + dof + "," + dof));
  }

  /** Without those that follow the other end. */
  private List<Node> free(Predicate<Node> where) {
    return nodes(where.and(node -> !mesh.periodic || node.station() > 0));
  }

  private List<Node> nodes(Predicate<Node> where) {
    return mesh.ids.keySet().stream().filter(where).toList();
  }

  private int id(Node node) {
    return mesh.ids.getOrDefault(node, 0);
  }
}
