package org.hogsag.report.loadcases;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;

/** A JSON value that knows where it is. */
record JsonNode(Path file, String place, JsonElement value) {
  private static final long LARGEST_BYTES = 256L << 20;

  static JsonNode read(Path file) {
    return new JsonNode(file, "the top", parse(file));
  }

  private static JsonElement parse(Path file) {
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file + ": the file is larger than 256 MB");
      }
      return JsonParser.parseString(Files.readString(file));
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    } catch (JsonParseException e) {
      throw new InputException(
          file
              + ": not valid JSON: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  Optional<JsonElement> find(String key) {
    return Optional.ofNullable(value.isJsonObject() ? value.getAsJsonObject().get(key) : null)
        .filter(found -> !found.isJsonNull());
  }

  JsonNode child(String key) {
    return new JsonNode(file, key, find(key).orElseThrow(() -> error(key, "is missing")));
  }

  List<JsonNode> list(String key) {
    JsonArray array =
        find(key)
            .filter(JsonElement::isJsonArray)
            .orElseThrow(() -> error(key, "must be a list"))
            .getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(i -> new JsonNode(file, key + "[" + i + "]", array.get(i)))
        .toList();
  }

  String text(String key) {
    return find(key)
        .filter(JsonElement::isJsonPrimitive)
        .orElseThrow(() -> error(key, "is missing"))
        .getAsString();
  }

  List<String> texts(String key) {
    List<JsonElement> items = list(key).stream().map(JsonNode::value).toList();
    if (!items.stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw error(key, "must be a list of texts");
    }
    return items.stream().map(JsonElement::getAsString).toList();
  }

  String textOr(String key) {
    return find(key).isPresent() ? text(key) : "";
  }

  double number(String key) {
    return number(key, child(key).value());
  }

  OptionalDouble optional(String key) {
    return find(key).isPresent() ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
  }

  double[] numbers(String key) {
    return list(key).stream().mapToDouble(item -> number(key, item.value())).toArray();
  }

  InputException error(String key, String cause) {
    return InputException.at(file, "at " + place, key + " " + cause);
  }

  private double number(String key, JsonElement found) {
    if (!found.isJsonPrimitive()
        || !found.getAsJsonPrimitive().isNumber()
        || !Double.isFinite(found.getAsDouble())) {
      throw error(key, "must be a number");
    }
    return found.getAsDouble();
  }
}
