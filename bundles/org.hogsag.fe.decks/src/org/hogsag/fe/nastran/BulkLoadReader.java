package org.hogsag.fe.nastran;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.RawJob;
import org.hogsag.fe.deck.Tag;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;

/**
 * Reads the subcases and the cards that {@link BulkLoadWriter} writes, in the order it writes them.
 */
final class BulkLoadReader implements BulkLexer.Listener {
  private static final Pattern SELECTION = Pattern.compile("(LOAD|SPC) = (\\d{1,9})");

  /** A set of loads, as a LOAD card scales it into a case. */
  private record Member(Loads loads, double factor) {}

  private final RawJob raw;
  private final DeckLines lines;
  private final List<LoadStep> steps = new ArrayList<>();
  private final Map<Integer, Loads> cases = new HashMap<>();
  private final Map<Integer, Member> members = new HashMap<>();
  private String caseId = "";
  private int supportSet;
  private Optional<Fields> lastGrid = Optional.empty();
  private Optional<String> tieName = Optional.empty();

  BulkLoadReader(RawJob raw, DeckLines lines) {
    this.raw = raw;
    this.lines = lines;
  }

  Job job() {
    return raw.job(steps);
  }

  @Override
  public void control(String line) {
    Matcher selection = SELECTION.matcher(line);
    if (selection.matches() && selection.group(1).equals("SPC")) {
      supportSet = Integer.parseInt(selection.group(2));
    } else if (selection.matches()) {
      Loads loads =
          cases.computeIfAbsent(Integer.parseInt(selection.group(2)), set -> raw.newLoads());
      steps.add(new LoadStep(caseId, caseId, () -> loads));
    }
  }

  @Override
  public void comment(String line) {
    Tag.in(line).filter(tag -> tag.is("case")).ifPresent(tag -> caseId = tag.value());
    Tag.in(line).filter(tag -> tag.is("tie")).ifPresent(tag -> tieName = Optional.of(tag.value()));
  }

  @Override
  public void structure() {
    // Includes are followed by the lexer.
  }

  @Override
  public void card(Fields card, int lastMark) {
    switch (card.name()) {
      case "GRID" -> lastGrid = Optional.of(card);
      case "RBE2" ->
          tieName
              .filter(name -> card.id(0, "the id") >= supportSet)
              .ifPresent(name -> tie(card, name));
      case "SPC1" -> {
        if (card.id(0, "the set") == supportSet) {
          card.text(1).chars().forEach(digit -> raw.fix(card.id(2, "the node"), digit - '0'));
        }
      }
      case "LOAD" -> combination(card);
      case "PLOAD4", "FORCE", "MOMENT", "GRAV" ->
          Optional.ofNullable(members.get(card.id(0, "the set")))
              .ifPresent(member -> load(card, member));
      default -> {
        // Mesh cards have been read already.
      }
    }
    tieName = Optional.empty();
  }

  private void tie(Fields card, String name) {
    int point = card.id(1, "GN");
    Fields grid =
        lastGrid
            .filter(last -> last.id(0, "the id") == point)
            .orElseThrow(() -> lines.error(card.mark(), "the tie's GRID must come just before it"));
    raw.startTie(name, point, grid.vector(2, "a coordinate"));
    for (int field = 3; field < card.size() && !card.isBlank(field); field++) {
      int node = card.id(field, "a node");
      card.text(2).chars().forEach(digit -> raw.tie(point, node, digit - '0'));
    }
  }

  private void combination(Fields card) {
    Loads loads = cases.get(card.id(0, "the set"));
    for (int field = 2; loads != null && !card.isBlank(field); field += 2) {
      members.put(
          card.id(field + 1, "a set"),
          new Member(loads, card.real(1, "the scale") * card.real(field, "a scale")));
    }
  }

  private void load(Fields card, Member member) {
    Loads loads = member.loads();
    switch (card.name()) {
      case "PLOAD4" ->
          raw.pressure(
              loads, card.id(1, "the element"), member.factor() * card.real(2, "the pressure"));
      case "FORCE" -> raw.force(loads, card.id(1, "the node"), scaled(card, 3, member));
      case "MOMENT" -> raw.moment(loads, card.id(1, "the node"), scaled(card, 3, member));
      default -> raw.gravity(loads, scaled(card, 2, member));
    }
  }

  private static Vector3D scaled(Fields card, int field, Member member) {
    return card.vector(field + 1, "a component")
        .scalarMultiply(member.factor() * card.real(field, "the size"));
  }
}
