package org.hogsag.cli.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.cli.Ran;
import org.hogsag.testing.Checkout;

/** What a script that runs one command line relies on, one fact a line. */
record CommandSurface(int exit, String out, String err) {
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)(=?)");

  /** In the line, {@code @/} is tests/data and {@code ~/} the scratch folder. */
  static CommandSurface run(String line, Path scratch) {
    Ran ran = Ran.run(Arrays.stream(line.split(" ")).map(word -> resolve(word, scratch)).toArray());
    return new CommandSurface(ran.exitCode(), ran.out(), ran.err());
  }

  private static String resolve(String word, Path scratch) {
    if (word.startsWith("@/")) {
      return Checkout.file("tests/data/" + word.substring(2)).toString();
    }
    return word.startsWith("~/") ? scratch.resolve(word.substring(2)).toString() : word;
  }

  JsonElement json() {
    return JsonParser.parseString(out);
  }

  /** The exit code, and the keys of JSON with their types or the options of a help text. */
  SortedSet<String> facts() {
    SortedSet<String> facts = new TreeSet<>();
    facts.add("exit " + exit);
    if (out.startsWith("{")) {
      addKeys("", json(), facts);
    } else if (out.startsWith("Usage:")) {
      for (Matcher option = OPTION.matcher(out); option.find(); ) {
        facts.add(option.group(2) + option.group(3));
        if (option.group(1) != null) {
          facts.add(option.group(1) + " is " + option.group(2));
        }
      }
    }
    return facts;
  }

  private static void addKeys(String path, JsonElement value, SortedSet<String> facts) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, it) -> addKeys(path + "." + key, it, facts));
    } else if (value.isJsonArray()) {
      facts.add(path + " list");
      value.getAsJsonArray().forEach(item -> addKeys(path + "[]", item, facts));
    } else if (value instanceof JsonPrimitive leaf) {
      facts.add(path + (leaf.isNumber() ? " number" : leaf.isBoolean() ? " boolean" : " text"));
    } else {
      facts.add(path + " null");
    }
  }
}
