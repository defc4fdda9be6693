package org.hogsag.fe.deck;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Support;

/** End conditions and loads as a deck gives them, on their way back to a {@link Job}. */
public final class RawJob {
  private static final class Tie {
    final String name;
    final Vector3D pointM;
    final Set<Integer> nodes = new LinkedHashSet<>();
    final Set<Dof> tied = EnumSet.noneOf(Dof.class);
    final Set<Dof> fixed = EnumSet.noneOf(Dof.class);

    Tie(String name, Vector3D pointM) {
      this.name = name;
      this.pointM = pointM;
    }
  }

  private final Mesh mesh;
  private final DeckFrame frame;
  private final DeckLines lines;
  private final String title;
  private final List<Tie> ties = new ArrayList<>();
  private final Map<Integer, Integer> tieOfPoint = new HashMap<>();
  private final Map<Integer, Set<Dof>> supports = new LinkedHashMap<>();

  public RawJob(MeshFile deck, DeckLines lines) {
    mesh = deck.mesh();
    frame = deck.frame();
    title = String.valueOf(deck.file().getFileName());
    this.lines = lines;
  }

  public Loads newLoads() {
    return new Loads(mesh);
  }

  public void startTie(String name, int pointId, Vector3D point) {
    tieOfPoint.put(pointId, ties.size());
    ties.add(new Tie(name, frame.pointToShip(point)));
  }

  public boolean isPoint(int id) {
    return tieOfPoint.containsKey(id);
  }

  public void tie(int pointId, int nodeId, int dof) {
    if (!isPoint(pointId) || dof > 3) {
      throw lines.error("an end tie must tie translations to its own point");
    }
    Tie tie = ties.get(tieOfPoint.get(pointId));
    tie.nodes.add(node(nodeId));
    tie.tied.add(dof(dof));
  }

  public void fix(int nodeId, int dof) {
    Set<Dof> fixed =
        isPoint(nodeId)
            ? ties.get(tieOfPoint.get(nodeId)).fixed
            : supports.computeIfAbsent(node(nodeId), node -> EnumSet.noneOf(Dof.class));
    fixed.add(dof(dof));
  }

  public void pressure(Loads loads, int elementId, double value) {
    int element = mesh.elementIndex(elementId);
    if (element < 0 || !mesh.isShell(element)) {
      throw lines.error("the loaded element " + elementId + " is not a shell of the mesh");
    }
    loads.addPressure(element, value * frame.units().pressureKPa());
  }

  public void force(Loads loads, int nodeId, Vector3D value) {
    Vector3D forceKN = frame.toShip(value, frame.units().forceKN());
    if (isPoint(nodeId)) {
      loads.addTieLoad(tieOfPoint.get(nodeId), forceKN, Vector3D.ZERO);
    } else {
      loads.addForce(node(nodeId), forceKN.getX(), forceKN.getY(), forceKN.getZ());
    }
  }

  public void moment(Loads loads, int pointId, Vector3D value) {
    if (!isPoint(pointId)) {
      throw lines.error("a moment is read only on the point of an end tie");
    }
    loads.addTieLoad(
        tieOfPoint.get(pointId), Vector3D.ZERO, frame.toShip(value, frame.units().momentKNm()));
  }

  public void gravity(Loads loads, Vector3D value) {
    loads.addGravity(frame.toShip(value, frame.units().lengthM()));
  }

  public Job job(List<LoadStep> steps) {
    List<EndTie> endTies =
        ties.stream()
            .filter(tie -> !tie.nodes.isEmpty())
            .map(
                tie ->
                    new EndTie(tie.name, tie.pointM, List.copyOf(tie.nodes), tie.tied, tie.fixed))
            .toList();
    if (endTies.size() < ties.size()) {
      throw lines.error("an end tie has no nodes");
    }
    List<Support> held =
        supports.entrySet().stream()
            .map(entry -> new Support(entry.getKey(), entry.getValue()))
            .toList();
    return new Job(title, mesh, new Constraints(endTies, held), steps);
  }

  private Dof dof(int number) {
    if (number < 1 || number > 6) {
      throw lines.error(number + " is not a degree of freedom");
    }
    return frame.axes().shipDof(number);
  }

  private int node(int id) {
    int node = mesh.nodeIndex(id);
    if (node < 0) {
      throw lines.error("node " + id + " is not part of the mesh");
    }
    return node;
  }
}
