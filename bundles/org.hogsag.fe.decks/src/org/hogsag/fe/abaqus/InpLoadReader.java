package org.hogsag.fe.abaqus;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.RawJob;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;

/** Reads the ties and the step that {@link InpLoadWriter} writes. */
final class InpLoadReader {
  private final DeckSource source;
  private final RawJob raw;
  private final InpLexer lexer;
  private final Loads loads;
  private final Mesh mesh;
  private String caseId = "";
  private boolean inEnds;
  private double lever = 1;

  InpLoadReader(MeshFile deck, DeckLines lines) {
    source = deck.source();
    mesh = deck.mesh();
    raw = new RawJob(deck, lines);
    lexer =
        new InpLexer(
            lines,
            new DeckSource(lines),
            tag -> inEnds |= tag.is("ends") && lines.isIn("ends.inp"));
    loads = raw.newLoads();
  }

  Job read() {
    for (Keyword keyword = lexer.keyword(); keyword != null; keyword = lexer.keyword()) {
      caseId = keyword.tags().getOrDefault("case", caseId);
      if (inEnds) {
        accept(keyword);
      }
    }
    return raw.job(List.of(new LoadStep(caseId, caseId, () -> loads)));
  }

  private void accept(Keyword keyword) {
    Optional.ofNullable(keyword.tags().get("lever"))
        .ifPresent(text -> lever = keyword.place().with(text).positive(0, "the lever"));
    switch (keyword.name()) {
      case "NODE" ->
          Optional.ofNullable(keyword.tags().get("tie"))
              .ifPresent(
                  name -> {
                    Fields point = lexer.requireData(keyword);
                    raw.startTie(name, point.id(0, "the point"), point.vector(1, "a coordinate"));
                  });
      case "EQUATION" ->
          lexer.forEachData(
              count -> {
                Fields terms = lexer.requireData(keyword);
                raw.tie(terms.id(3, "the point"), id(terms), terms.id(1, "the degree of freedom"));
              });
      case "KINEMATICCOUPLING" ->
          lexer.forEachData(
              data ->
                  raw.tie(
                      keyword.place().with(keyword.text("REFNODE")).id(0, "REF NODE"),
                      id(data),
                      data.id(1, "the degree of freedom")));
      case "BOUNDARY" -> lexer.forEachData(data -> raw.fix(node(data), dof(data)));
      case "CLOAD" -> lexer.forEachData(this::concentrated);
      case "DLOAD" -> lexer.forEachData(this::distributed);
      default -> {
        // Sets and output requests hold no loads.
      }
    }
  }

  private void concentrated(Fields data) {
    double[] components = new double[3];
    components[(dof(data) - 1) % 3] = data.real(2, "the load");
    if (dof(data) > 3) {
      raw.moment(loads, node(data), new Vector3D(components).scalarMultiply(lever));
    } else {
      raw.force(loads, node(data), new Vector3D(components));
    }
  }

  private void distributed(Fields data) {
    switch (data.word(1)) {
      case "P" -> raw.pressure(loads, id(data), data.real(2, "the pressure"));
      case "GRAV" ->
          raw.gravity(
              loads,
              data.vector(3, "the direction").scalarMultiply(data.real(2, "the acceleration")));
      default ->
          throw data.error("the load type " + DeckLines.quote(data.text(1)) + " is not read");
    }
  }

  /** In CalculiX, the node after a tie's point holds that point's rotations. */
  private boolean isRotation(Fields data) {
    return raw.isPoint(id(data) - 1) && mesh.nodeIndex(id(data)) < 0;
  }

  private int node(Fields data) {
    return id(data) - (isRotation(data) ? 1 : 0);
  }

  private int dof(Fields data) {
    return data.id(1, "the degree of freedom") + (isRotation(data) ? 3 : 0);
  }

  private int id(Fields data) {
    String label = data.text(0);
    int dot = label.lastIndexOf('.');
    if (dot < 0) {
      return data.id(0, "the id");
    }
    int shift =
        source
            .shift(label.substring(0, dot))
            .orElseThrow(() -> data.error("there is no instance for " + DeckLines.quote(label)));
    return shift + data.with(label.substring(dot + 1)).id(0, "the id");
  }
}
