package org.hogsag.fe.deck;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;

/**
 * The state that both readers keep, and their common last step.
 *
 * <p>Units are known only once E and the sizes are, so a reader builds its mesh as if the deck were
 * in metres and newtons, with {@link #MM} and {@link #MPA}. {@link #finish} rescales it.
 */
public final class Reading {
  /** Millimetres in one unit of length, as first read. */
  public static final double MM = 1e3;

  /** N/mm2 in one unit of stress, as first read. */
  public static final double MPA = 1e-6;

  /** t/m3 in one unit of density, as first read. */
  public static final double TM3 = 1e-3;

  private static final int MOST_CARD_NAMES = 1000;

  private final DeckLines lines;
  private final DeckSource source;
  private final MeshBuilder builder = Mesh.builder();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final Set<Finding> notes = new LinkedHashSet<>();
  private final Map<String, Fields> frameTags = new HashMap<>();
  private int openMeshMark = -1;

  public Reading(DeckLines lines) {
    this.lines = lines;
    source = new DeckSource(lines);
  }

  public DeckLines lines() {
    return lines;
  }

  public DeckSource source() {
    return source;
  }

  public MeshBuilder builder() {
    return builder;
  }

  public void note(Finding note) {
    notes.add(note);
  }

  public void skip(String card, Skipped.Kind kind, int mark) {
    Skipped before = skipped.get(card);
    if (before == null && skipped.size() == MOST_CARD_NAMES) {
      throw lines.error(
          mark, "more than " + MOST_CARD_NAMES + " kinds of unknown card; this is not a deck");
    }
    skipped.put(
        card,
        before == null
            ? new Skipped(card, kind, 1, lines.place(mark))
            : new Skipped(card, kind, before.count() + 1, before.firstPlace()));
  }

  /** Mid-side nodes are not kept, so ties and loads could not reach them in a copy. */
  public void quadratic() {
    note(
        Finding.note("mid-side-nodes", "Elements with mid-side nodes were read by their corners."));
    source.obstacle("it has elements with mid-side nodes", DeckFormat.values());
  }

  /** Takes note of the tags that concern the whole deck. */
  public void tag(Tag tag) {
    if (tag.is("begin") || tag.is("end")) {
      openMeshMark = tag.is("begin") ? lines.mark() : -1;
    } else if (tag.is("units") || tag.is("axes") || tag.is("origin")) {
      frameTags.putIfAbsent(
          tag.key(), new Fields(tag.key(), List.of(tag.value()), lines, lines.mark()));
    }
  }

  /** Call after the last line, so that a truncated file is not blamed for what it then lacks. */
  public void checkComplete() {
    if (openMeshMark >= 0) {
      throw lines.error(
          "the mesh begun in " + lines.place(openMeshMark) + " has no end; the file is truncated");
    }
  }

  public MeshFile finish(ReadOptions options) {
    List<Skipped> structure =
        skipped.values().stream().filter(cards -> cards.kind() == Skipped.Kind.STRUCTURE).toList();
    if (!structure.isEmpty() && !options.skipUnsupported()) {
      throw new InputException(
          structure.get(0).firstPlace()
              + ": these elements carry load but are not understood: "
              + structure.stream()
                  .map(cards -> cards.count() + " " + cards.card())
                  .collect(Collectors.joining(", "))
              + ". Replace them by shells or beams, or go on without them with --skip-unsupported");
    }
    Mesh raw = builder.build();
    if (raw.elementCount() == 0) {
      throw lines.error("the file ends without any shell, beam or rod element");
    }
    Units units =
        UnitFinder.find(
            lines.file(),
            raw,
            options.units().map(Units::matching).or(() -> tagged("units", Units::matching)),
            notes::add);
    DeckFrame frame =
        new DeckFrame(
            units,
            options.axes().or(() -> tagged("axes", Axes::parse)).orElse(Axes.SHIP),
            options
                .originM()
                .or(() -> tagged("origin", ReadOptions::parseOrigin))
                .orElse(Vector3D.ZERO));
    Mesh mesh = Rescale.toShip(raw, frame);
    Steel.otherMaterials(mesh).ifPresent(notes::add);
    return new MeshFile(
        lines.file(), mesh, frame, List.copyOf(skipped.values()), List.copyOf(notes), source);
  }

  private <T> Optional<T> tagged(String key, Function<String, T> parser) {
    return Optional.ofNullable(frameTags.get(key))
        .map(
            tag -> {
              try {
                return parser.apply(tag.text(0));
              } catch (InputException e) {
                throw tag.error(String.valueOf(e.getMessage()));
              }
            });
  }
}
