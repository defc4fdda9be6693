package org.hogsag.analysis.panels;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.core.AtomicFiles;
import org.hogsag.fe.panels.PanelCurve;

/** Panels' curves, each under the checksum of its deck, so that no change can find an old one. */
public record CurveCache(Path directory) {
  /** Names another folder for the user's cache. */
  public static final String VARIABLE = "HOGSAG_CACHE";

  /** The one that all of a user's ships share. */
  public static CurveCache ofUser() {
    Path root =
        variable(VARIABLE)
            .orElseGet(
                () ->
                    Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                        .flatMap(name -> variable(name).stream())
                        .findFirst()
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("hogsag"));
    return new CurveCache(root.resolve("panels"));
  }

  private static Optional<Path> variable(String name) {
    String value = Objects.toString(System.getenv(name), "");
    return value.isBlank() ? Optional.empty() : Optional.of(Path.of(value));
  }

  /** Empty also for a file that is damaged, whose panel is then run again. */
  Optional<PanelCurve> get(String deckSha256) {
    try {
      JsonObject json =
          JsonParser.parseString(Files.readString(file(deckSha256))).getAsJsonObject();
      PanelCurve curve = new PanelCurve(numbers(json, "strains"), numbers(json, "stresses"));
      return json(deckSha256, curve).equals(json) ? Optional.of(curve) : Optional.empty();
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException missingOrDamaged) {
      return Optional.empty();
    }
  }

  void put(String deckSha256, PanelCurve curve) {
    AtomicFiles.writeString(file(deckSha256), json(deckSha256, curve) + "\n");
  }

  private static JsonObject json(String deckSha256, PanelCurve curve) {
    Gson gson = new Gson();
    JsonObject json = new JsonObject();
    json.add("strains", gson.toJsonTree(curve.strains()));
    json.add("stresses", gson.toJsonTree(curve.stresses()));
    // Shows a changed digit. The hash of a list of numbers is the same in every Java.
    json.addProperty("check", List.of(deckSha256, curve.strains(), curve.stresses()).hashCode());
    return json;
  }

  private static List<Double> numbers(JsonObject json, String key) {
    JsonElement list = json.has(key) ? json.get(key) : new JsonArray();
    return list.getAsJsonArray().asList().stream().map(JsonElement::getAsDouble).toList();
  }

  private Path file(String deckSha256) {
    return directory.resolve("curve-" + deckSha256 + ".json");
  }
}
