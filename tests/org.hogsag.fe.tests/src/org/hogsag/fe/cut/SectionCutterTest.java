package org.hogsag.fe.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.testing.ForeignDeck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionCutterTest {
  private static final Material STEEL = Material.steel(315);
  private static final CutOptions SPAN = options(false, OptionalDouble.empty());

  @TempDir Path folder;
  private List<Finding> notes = List.of();

  @Test
  void elementsMergeIntoStrakesAndABilge() throws IOException {
    List<Point> bilge =
        IntStream.rangeClosed(0, 4)
            .mapToObj(
                i ->
                    new Point(4 + 2 * Math.sin(i * Math.PI / 8), 2 - 2 * Math.cos(i * Math.PI / 8)))
            .toList();
    ForeignDeck deck =
        new ForeignDeck(1, 0, 12, 6)
            .plate("keel", 20, 315, ForeignDeck.line(0, 0, 1, 0, 2))
            .plate("bottom", 16, 355, ForeignDeck.line(1, 0, 4, 0, 4))
            .plate("bilge", 15, 315, bilge)
            .plate("side", 14, 315, ForeignDeck.line(6, 2, 6, 6, 5))
            .plate("centre girder", 6, 315, ForeignDeck.line(0, 0, 0, 2, 2));
    Section section = cut(read(deck), 5, options(true, OptionalDouble.empty()));

    assertEquals(
        List.of("bottom", "centre girder", "bilge", "side"),
        section.getPlates().stream()
            .map(Plate::getName)
            .sorted(
                Comparator.comparingInt(
                    List.of("bottom", "centre girder", "bilge", "side")::indexOf))
            .toList());
    List<Strake> strakes = plate(section, "bottom").getStrakes();
    assertEquals(List.of(20.0, 16.0), strakes.stream().map(Strake::getThicknessMm).toList());
    assertEquals(
        List.of(315.0, 355.0),
        strakes.stream().map(strake -> strake.getMaterial().getYieldMpa()).toList());
    assertEquals(1, strakes.get(0).getWidthM());
    assertEquals(2, plate(section, "bilge").getRadiusM(), 1e-3);
    assertEquals(12, plate(section, "centre girder").getStrakes().get(0).getThicknessMm());
    assertTrue(section.isSymmetric());
    assertNote("Span 2.5 m, as you gave");

    cut(read(deck), 5, SPAN);
    assertNote("Warning: The mesh lies on one side");
    assertTrue(
        assertThrows(InputException.class, () -> cut(read(deck), 5, CutOptions.DEFAULT))
            .getMessage()
            .contains("--span"));
    assertTrue(
        assertThrows(InputException.class, () -> cut(read(deck), 13, SPAN))
            .getMessage()
            .contains("runs from 0 to 12 m"));
  }

  @Test
  void aBilgeOfTwoFacetsIsPointedOut() throws IOException {
    cut(
        read(
            new ForeignDeck(1, 0, 12, 6)
                .plate(
                    "shell",
                    20,
                    315,
                    List.of(
                        new Point(-4, 0),
                        new Point(0, 0),
                        new Point(4, 0),
                        new Point(5.414, 0.586),
                        new Point(6, 2),
                        new Point(6, 6)))),
        5,
        SPAN);
    assertNote("Warning: Narrow plates with shallow knuckles");
  }

  @Test
  void aGirderWithManholesStaysButBracketsAndCrossDecksGo() throws IOException {
    ForeignDeck deck =
        new ForeignDeck(2, 0, 30, 60)
            .plate("bottom", 16, 315, ForeignDeck.line(-6, 0, 6, 0, 4))
            .plate("deck", 16, 315, ForeignDeck.line(-6, 3, -3, 3, 1));
    deck.plate("girder", 12, 315, ForeignDeck.line(0, 0, 0, 1, 1))
        .plate("girder", 12, 315, ForeignDeck.line(0, 2, 0, 3, 1))
        .plate("cross deck", 10, 315, ForeignDeck.line(-3, 3, 0, 3, 2), 25, 35);
    for (int frame = 0; frame < 60; frame += 5) {
      deck.plate("girder", 12, 315, ForeignDeck.line(0, 1, 0, 2, 1), frame, frame + 4)
          .plate("bracket", 12, 315, ForeignDeck.line(3, 0, 3, 0.5, 1), frame, frame + 2);
    }
    Mesh mesh = read(deck);
    Section section = cut(mesh, 15.2, SPAN);

    assertEquals(
        Set.of("bottom", "deck S", "girder"),
        section.getPlates().stream().map(Plate::getName).collect(Collectors.toSet()));
    assertEquals(3, PlatePath.of(plate(section, "girder")).lengthM(), 1e-9);
    assertEquals(List.of(), profiles(section));
    assertNote("bracket (0.006 m2); cross deck (0.03 m2)");
    assertEquals(
        List.of("FB 492x12"), profiles(cut(mesh, 15.2, options(false, OptionalDouble.of(0)))));
  }

  @Test
  void aTaperingHullIsFollowedAndItsFramesFound() {
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("shell", STEEL, 15));
    int[][] rings =
        IntStream.rangeClosed(0, 20)
            .mapToObj(
                x ->
                    new int[] {
                      builder.node(x, 0.2 * x - 8, 0),
                      builder.node(x, 8 - 0.2 * x, 0),
                      builder.node(x, 8 - 0.2 * x, 5),
                      builder.node(x, 0.2 * x - 8, 5)
                    })
            .toArray(int[][]::new);
    for (int x = 0; x < 20; x++) {
      for (int i = 0; i < 4; i++) {
        builder.shell(
            plate, rings[x][i], rings[x + 1][i], rings[x + 1][(i + 1) % 4], rings[x][(i + 1) % 4]);
      }
    }
    IntStream.of(0, 3, 6, 10, 14, 17, 20).forEach(x -> builder.shell(plate, rings[x]));
    Mesh mesh = builder.build();

    Section section = cut(mesh, 7.5, CutOptions.DEFAULT);
    assertEquals(
        2 * 13 + 2 * 5,
        section.getPlates().stream().mapToDouble(one -> PlatePath.of(one).lengthM()).sum(),
        1e-3);
    assertEquals(
        List.of(4.0, 4.0, 4.0, 4.0), section.getPlates().stream().map(Plate::getSpanM).toList());
    assertEquals(3, cut(mesh, 4, CutOptions.DEFAULT).getPlates().get(0).getSpanM());
    assertEquals(4, cut(mesh, 14, CutOptions.DEFAULT).getPlates().get(0).getSpanM());
    assertEquals(
        List.of(0.0, 3.0, 6.0, 10.0, 14.0, 17.0, 20.0), new SectionCutter(mesh, SPAN).webFramesM());
  }

  @Test
  void aBeamWithNoShapeGetsTheTeeThatItsPropertiesCameFrom() {
    // T 400x12+150x20: A = 7800, centroid 280.8 above the foot, I = 1.455e8, lateral I = 5.683e6.
    Section section =
        cut(
            panel(
                (builder, nodes) ->
                    builder.beam(
                        builder.property(
                            new Property.Beam(
                                "PBAR 7",
                                STEEL,
                                new BeamSection.General(7800, 1.455e8, 5.683e6, 6e5))),
                        nodes[0],
                        nodes[1],
                        new Placement(Vector3D.PLUS_K, new Vector3D(0, 0, -0.2908)))),
            1,
            SPAN);

    StiffenerRow row = section.getPlates().get(0).getStiffenerRows().get(0);
    Profile tee = row.getProfile();
    assertEquals(
        7800,
        tee.heightMm() * tee.webThicknessMm() + tee.flangeBreadthMm() * tee.flangeThicknessMm(),
        10);
    assertEquals(400, tee.heightMm(), 12);
    assertEquals(150, tee.flangeBreadthMm(), 8);
    assertEquals(Side.RIGHT, row.getSide());
    assertNote("Warning: Beams and rods with no shape");
  }

  @Test
  void aRodIsAFlatBarOnPlatingAndAFlangeOnAWeb() {
    assertEquals(
        List.of("FB 200x20"),
        profiles(
            cut(
                panel(
                    (builder, nodes) ->
                        builder.rod(
                            builder.property(new Property.Rod("rod", STEEL, 4000)),
                            nodes[0],
                            nodes[1])),
                1,
                SPAN)));
    assertNote("with no offset");

    assertEquals(
        List.of("T 400x12+150x18"),
        profiles(
            cut(
                panel(
                    (builder, nodes) -> {
                      int aft = builder.node(0, 0, 0.419);
                      int fore = builder.node(3, 0, 0.419);
                      builder.shell(
                          builder.property(new Property.Shell("web", STEEL, 12)),
                          nodes[0],
                          nodes[1],
                          fore,
                          aft);
                      builder.rod(
                          builder.property(new Property.Rod("flange", STEEL, 2700)), aft, fore);
                    }),
                1,
                SPAN)));
    assertNote("Rods on the edge of a shell web");
  }

  @Test
  void yieldStressesAndCorrosionComeFromTheDeckOrTheUser() {
    Material bare = new Material("MAT1 4", 206_000, 0.3, 7.85, OptionalDouble.empty());
    Mesh mesh =
        panel(
            (builder, nodes) ->
                builder.rod(
                    builder.property(new Property.Rod("rod", bare, 4000)), nodes[0], nodes[1]));
    assertTrue(
        assertThrows(InputException.class, () -> cut(mesh, 1, SPAN))
            .getMessage()
            .contains("'MAT1 4' has no yield stress"));

    Plate plate =
        cut(
                mesh,
                1,
                new CutOptions(
                    OptionalDouble.of(3),
                    new Yields(OptionalDouble.of(235), Map.of()),
                    true,
                    OptionalDouble.of(3),
                    false,
                    OptionalDouble.empty()))
            .getPlates()
            .get(0);
    assertEquals(315, plate.getStrakes().get(0).getMaterial().getYieldMpa());
    assertEquals(235, plate.getStiffenerRows().get(0).getMaterial().getYieldMpa());
    assertEquals(3, plate.getStiffenerRows().get(0).getCorrosionAdditionMm());
    assertNote("315 N/mm2, as the deck states");
    assertEquals(390, new Yields(OptionalDouble.empty(), Map.of("Steel 315", 390.0)).of(STEEL));
    assertThrows(
        InputException.class,
        () -> new Yields(OptionalDouble.empty(), Map.of("typo", 390.0)).describe(mesh, List.of()));
  }

  /** A flat 20 mm panel; the callback gets the two nodes along its middle. */
  private static Mesh panel(BiConsumer<MeshBuilder, int[]> stiffener) {
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("plate", STEEL, 20));
    int[] middle = {builder.node(0, 0, 0), builder.node(3, 0, 0)};
    builder.shell(plate, middle[0], middle[1], builder.node(3, 1.2, 0), builder.node(0, 1.2, 0));
    builder.shell(plate, middle[0], middle[1], builder.node(3, -1.2, 0), builder.node(0, -1.2, 0));
    stiffener.accept(builder, middle);
    return builder.build();
  }

  private static CutOptions options(boolean half, OptionalDouble shortestM) {
    return new CutOptions(
        OptionalDouble.of(2.5), Yields.FROM_DECK, false, OptionalDouble.empty(), half, shortestM);
  }

  private Mesh read(ForeignDeck deck) throws IOException {
    return MeshFiles.read(
            deck.writeNastran(folder.resolve("deck.bdf")), ReadOptions.DEFAULT, Progress.NONE)
        .mesh();
  }

  private Section cut(Mesh mesh, double xM, CutOptions options) {
    Section section = ShipFactory.eINSTANCE.createSection();
    ShipFactory.eINSTANCE.createShip().getSections().add(section);
    notes = new SectionCutter(mesh, options).cut(xM, section);
    return section;
  }

  private void assertNote(String words) {
    assertTrue(notes.stream().anyMatch(note -> note.asRemark().contains(words)), notes::toString);
  }

  private static Plate plate(Section section, String name) {
    return section.getPlates().stream()
        .filter(plate -> plate.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> profiles(Section section) {
    return section.getPlates().stream()
        .flatMap(plate -> plate.getStiffenerRows().stream())
        .map(row -> row.getProfile().toString())
        .toList();
  }
}
