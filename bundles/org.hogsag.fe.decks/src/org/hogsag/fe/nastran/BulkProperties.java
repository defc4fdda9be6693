package org.hogsag.fe.nastran;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Tag;
import org.hogsag.fe.mesh.Material;

/** Property and material cards, with the names that pre-processors put in comments. */
final class BulkProperties {
  private static final Set<String> UNDERSTOOD =
      Set.of("PSHELL", "PBAR", "PBARL", "PBEAM", "PBEAML", "PROD");
  private static final Set<String> OTHER_STRUCTURE =
      Set.of("PCOMP", "PCOMPG", "PLPLANE", "PBCOMP", "PBMSECT", "PBRSECT");
  private static final Set<String> OTHER_MATERIALS = Set.of("MAT2", "MAT8");

  /** Femap, Patran and NX put the name just before the card. */
  private static final Pattern NAME_BEFORE =
      Pattern.compile(
          "\\$\\*?\\s*(?:Femap (?:with NX Nastran )?(?:Property|Material) \\d+|Elements and Element Properties for region|Material Record|Property|Material)\\s*:(.+)");

  private static final Pattern HYPERMESH_NAME =
      Pattern.compile("\\$HMNAME\\s+(PROP|MAT)\\s+(\\d{1,9})\\s*\"([^\"]+)\".*");
  private static final int LONGEST_NAME = 200;

  private final Reading reading;
  private final Map<Integer, Fields> properties = new HashMap<>();
  private final Map<Integer, Fields> materials = new HashMap<>();
  private final Map<Integer, Double> plasticLimits = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<Integer, Material> resolved = new HashMap<>();
  private String pendingName = "";

  BulkProperties(Reading reading) {
    this.reading = reading;
  }

  void comment(String line) {
    Matcher before = NAME_BEFORE.matcher(line);
    Matcher hyperMesh = HYPERMESH_NAME.matcher(line);
    if (before.matches()) {
      pendingName = before.group(1);
    } else if (hyperMesh.matches()) {
      names.put(hyperMesh.group(1) + Integer.parseInt(hyperMesh.group(2)), hyperMesh.group(3));
    }
    Tag.in(line).filter(tag -> tag.is("name")).ifPresent(tag -> pendingName = tag.value());
  }

  /** Takes a card if it is a property or a material. */
  boolean accept(Fields card) {
    String name = card.name();
    if (UNDERSTOOD.contains(name) || OTHER_STRUCTURE.contains(name)) {
      store(card, properties, "PROP");
    } else if (name.equals("MAT1") || OTHER_MATERIALS.contains(name)) {
      store(card, materials, "MAT");
    } else if (name.equals("MATS1") && !card.isBlank(6)) {
      plasticLimits.put(card.id(0, "MID"), card.positive(6, "LIMIT1"));
    } else {
      return false;
    }
    return true;
  }

  @Nullable
  Fields card(int id) {
    return properties.get(id);
  }

  static boolean isUnderstood(Fields property) {
    return UNDERSTOOD.contains(property.name());
  }

  String name(Fields property) {
    return name(property, "PROP");
  }

  /** The material in a field of a card; empty if it is not isotropic. */
  Optional<Material> material(Fields user, int field) {
    int id = user.id(field, "the material id");
    Fields card = materials.get(id);
    if (card == null) {
      throw user.error("material " + id + " is used here but is not defined");
    }
    return card.name().equals("MAT1")
        ? Optional.of(resolved.computeIfAbsent(id, key -> isotropic(card, key)))
        : Optional.empty();
  }

  private Material isotropic(Fields card, int id) {
    double modulus =
        card.isBlank(1) && !card.isBlank(2)
            ? 2 * card.positive(2, "G") * (1 + card.real(3, "NU"))
            : card.positive(1, "E");
    double poisson =
        card.isBlank(3) && card.real(2, "G", 0) > 0
            ? modulus / (2 * card.positive(2, "G")) - 1
            : card.real(3, "NU", 0);
    double limit = plasticLimits.getOrDefault(id, card.real(8, "ST", 0));
    return new Material(
        name(card, "MAT"),
        modulus * Reading.MPA,
        poisson,
        card.real(4, "RHO", 0) * Reading.TM3,
        limit > 0 ? OptionalDouble.of(limit * Reading.MPA) : OptionalDouble.empty());
  }

  private String name(Fields card, String kind) {
    int id = card.id(0, "the id");
    String name = DeckText.oneLine(names.getOrDefault(kind + id, ""), LONGEST_NAME);
    return name.isEmpty() ? card.name() + " " + id : name;
  }

  private void store(Fields card, Map<Integer, Fields> into, String kind) {
    int id = card.id(0, "the id");
    Fields before = into.putIfAbsent(id, card);
    if (before != null) {
      throw card.error("id " + id + " is already used in " + reading.lines().place(before.mark()));
    }
    if (!pendingName.isBlank()) {
      names.put(kind + id, pendingName);
    }
    pendingName = "";
  }
}
