package org.hogsag.fe.calculix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.Progress;
import org.hogsag.fe.StiffenedBox;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndBeams;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndBeamsTest {
  private static final int FACETS = 24;

  /** A Capesize's end beams are squares of 64 m in CalculiX, on elements of under a metre. */
  @Test
  void calculixTakesThemRoundABilge(@TempDir Path folder) {
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("bilge", Material.steel(315), 20));
    for (int node = 0; node < 2 * FACETS; node++) {
      double angle = 2 * Math.PI * node / FACETS;
      builder.node(node / FACETS, 2 * Math.cos(angle), 2 * Math.sin(angle));
    }
    List<EndBeams.Span> spans = new ArrayList<>();
    List<Support> supports = new ArrayList<>();
    for (int node = 0; node < FACETS; node++) {
      int next = (node + 1) % FACETS;
      builder.shell(plate, node, next, FACETS + next, FACETS + node);
      spans.add(new EndBeams.Span(node, next));
      supports.add(new Support(FACETS + node, EnumSet.of(Dof.DX, Dof.DY, Dof.DZ)));
    }
    Mesh mesh = builder.build();
    Loads loads = new Loads(mesh);
    loads.addForce(0, 100, 0, 0);
    Constraints ends =
        new Constraints(List.of(), supports, List.of(new EndBeams("aft", spans, 75e3, 25.7e12)));
    Path deck =
        StiffenedBox.exporter(Exporters.all(), DeckFormat.CALCULIX)
            .export(
                new Job("tube", mesh, ends, List.of(new LoadStep("a", "", () -> loads))),
                folder,
                Progress.NONE)
            .decks()
            .get(0);

    Calculix.Run run = Calculix.find(Optional.empty()).run(deck, Progress.NONE, () -> false);
    assertTrue(run.succeeded(), run.errors());
    assertEquals(2 * FACETS, MeshFiles.readBack(deck).mesh().elementCount());
  }
}
