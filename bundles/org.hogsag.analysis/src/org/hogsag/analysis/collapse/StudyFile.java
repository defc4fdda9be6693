package org.hogsag.analysis.collapse;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hogsag.analysis.damage.ResidualCase.Kind;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.CollapseSettings.Shells;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.Point;
import org.hogsag.smith.Direction;

/**
 * {@code collapse.json}: how the decks in a folder were made, so that their results can be read.
 *
 * @param released whether release 1.0 wrote it, which had linear shells only
 */
record StudyFile(
    CollapseSettings settings,
    DamageChoice damage,
    DeckFormat format,
    List<Deck> decks,
    boolean released) {
  static final String NAME = "collapse.json";

  private static final int VERSION = 2;
  private static final Gson PRETTY =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  /**
   * @param sha256 of the deck as it was written
   */
  record Deck(String section, Direction direction, String file, String sha256) {}

  void write(Path directory) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("format", format.id());
    json.addProperty("extent", word(settings.extent()));
    json.addProperty("shells", word(settings.shells()));
    json.addProperty("elements_per_spacing", settings.elementsPerSpacing());
    json.addProperty("panel_imperfection", settings.imperfections().panel());
    json.addProperty("plate_imperfection", settings.imperfections().plate());
    json.addProperty("stiffener_imperfection", settings.imperfections().stiffener());
    json.addProperty("residual_stress", settings.imperfections().residualStress());
    settings.holdLengthM().ifPresent(lengthM -> json.addProperty("hold_length_m", lengthM));
    settings.load().draughtM().ifPresent(draughtM -> json.addProperty("draught_m", draughtM));
    settings.load().cargoKPa().ifPresent(kPa -> json.addProperty("cargo_pressure_kPa", kPa));
    writeDamage(json);
    json.addProperty("symmetry", settings.useSymmetry());
    json.addProperty("step", settings.step());
    json.addProperty("limit", settings.limit());
    JsonArray list = new JsonArray();
    for (Deck deck : decks) {
      JsonObject entry = new JsonObject();
      entry.addProperty("section", deck.section());
      entry.addProperty("direction", word(deck.direction()));
      entry.addProperty("deck", deck.file());
      entry.addProperty("sha256", deck.sha256());
      list.add(entry);
    }
    json.add("decks", list);
    AtomicFiles.writeString(directory.resolve(NAME), PRETTY.toJson(json) + "\n");
  }

  private void writeDamage(JsonObject json) {
    if (damage instanceof DamageChoice.Rule) {
      json.addProperty("rule_damage", damage.name());
    } else if (damage instanceof DamageChoice.Own own) {
      json.addProperty("damage", own.name());
      json.addProperty("heel_deg", own.heelDeg());
      JsonArray corners = new JsonArray();
      for (Point corner : own.shape().outline().corners()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("y_m", corner.yM());
        entry.addProperty("z_m", corner.zM());
        corners.add(entry);
      }
      json.add("damage_outline", corners);
    }
  }

  private static DamageChoice damage(JsonObject json) {
    if (json.has("rule_damage")) {
      return new DamageChoice.Rule(Kind.valueOf(constant(json, "rule_damage")));
    }
    if (!json.has("damage")) {
      return DamageChoice.INTACT;
    }
    List<Point> corners = new ArrayList<>();
    for (JsonElement element : value(json, "damage_outline").getAsJsonArray()) {
      JsonObject entry = element.getAsJsonObject();
      corners.add(new Point(finite(entry, "y_m"), finite(entry, "z_m")));
    }
    if (corners.size() < 3) {
      throw new InputException("'damage_outline' needs three or more corners");
    }
    return new DamageChoice.Own(
        new DamageShape(value(json, "damage").getAsString(), new Outline(corners)),
        finite(json, "heel_deg"));
  }

  private static double finite(JsonObject json, String key) {
    double number = value(json, key).getAsDouble();
    if (!Double.isFinite(number)) {
      throw new InputException("'" + key + "' is not a number");
    }
    return number;
  }

  static StudyFile read(Path directory) {
    Path file = directory.resolve(NAME);
    try {
      return parse(JsonParser.parseString(Files.readString(file)).getAsJsonObject());
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (JsonParseException
        | CharacterCodingException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw new InputException(
          file + ": this is not the file that the collapse command wrote; write the decks again",
          e);
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
  }

  private static StudyFile parse(JsonObject json) {
    int version = value(json, "version").getAsInt();
    boolean released = version == 1;
    if (!released && version != VERSION) {
      throw new InputException("another version of Hogsag wrote it");
    }
    CollapseSettings settings =
        new CollapseSettings(
            Extent.valueOf(constant(json, "extent")),
            released ? Shells.LINEAR : Shells.valueOf(constant(json, "shells")),
            value(json, "elements_per_spacing").getAsInt(),
            new Imperfections(
                value(json, "panel_imperfection").getAsDouble(),
                value(json, "plate_imperfection").getAsDouble(),
                value(json, "stiffener_imperfection").getAsDouble(),
                released ? 0 : finite(json, "residual_stress")),
            optional(json, "hold_length_m"),
            new LateralLoad(optional(json, "draught_m"), optional(json, "cargo_pressure_kPa")),
            value(json, "symmetry").getAsBoolean(),
            value(json, "step").getAsDouble(),
            value(json, "limit").getAsDouble());
    List<Deck> decks = new ArrayList<>();
    for (JsonElement element : value(json, "decks").getAsJsonArray()) {
      JsonObject entry = element.getAsJsonObject();
      decks.add(
          new Deck(
              value(entry, "section").getAsString(),
              Direction.valueOf(constant(entry, "direction")),
              value(entry, "deck").getAsString(),
              value(entry, "sha256").getAsString()));
    }
    return new StudyFile(
        settings, damage(json), DeckFormat.valueOf(constant(json, "format")), decks, released);
  }

  private static JsonElement value(JsonObject json, String key) {
    if (!json.has(key)) {
      throw new InputException("'" + key + "' is missing");
    }
    return json.get(key);
  }

  private static OptionalDouble optional(JsonObject json, String key) {
    return json.has(key) ? OptionalDouble.of(json.get(key).getAsDouble()) : OptionalDouble.empty();
  }

  private static String constant(JsonObject json, String key) {
    return value(json, key).getAsString().toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
