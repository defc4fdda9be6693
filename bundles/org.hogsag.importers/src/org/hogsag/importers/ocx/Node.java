package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;

/**
 * An XML element of one part of the file. Names are local, as the namespace changes with the
 * schema's version.
 *
 * @param attributes names and values in turn
 */
record Node(String name, int line, String[] attributes, List<Node> children) {
  /** Empty if it is absent. */
  String attribute(String key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(key)) {
        return attributes[i + 1].strip();
      }
    }
    return "";
  }

  Optional<Node> find(String child) {
    for (Node each : children) {
      if (each.name.equals(child)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  Node get(String child) {
    return find(child).orElseThrow(() -> error("it lacks <" + child + ">"));
  }

  List<Node> all(String child) {
    return children.stream().filter(each -> each.name.equals(child)).toList();
  }

  /** Names are optional, and not unique. */
  String label() {
    return attribute("name").isEmpty() ? attribute("id") : attribute("name");
  }

  /** The id that this refers to or, failing that, the GUID. */
  String reference() {
    Node pointer = find("OcxItemPtr").orElse(this);
    return pointer.attribute("localRef").isEmpty()
        ? pointer.attribute("GUIDRef")
        : pointer.attribute("localRef");
  }

  /** The finite numbers in an attribute, of which there is one at least. */
  double[] numbers(String key) {
    StringTokenizer words = new StringTokenizer(attribute(key));
    double[] values = new double[words.countTokens()];
    if (values.length == 0) {
      throw error("it lacks the attribute " + key);
    }
    for (int i = 0; i < values.length; i++) {
      String word = words.nextToken();
      try {
        // Java would take "12d" and "0x1p3" too.
        boolean plain =
            !Character.isLetter(word.charAt(word.length() - 1)) && word.indexOf('x') < 0;
        values[i] = plain ? Double.parseDouble(word) : Double.NaN;
      } catch (NumberFormatException e) {
        values[i] = Double.NaN;
      }
      if (!Double.isFinite(values[i])) {
        throw error(key + ": " + Labels.quoted(word) + " is not a number");
      }
    }
    return values;
  }

  double[] numbers(String key, int count) {
    double[] values = numbers(key);
    if (values.length != count) {
      throw error(key + " has " + values.length + " numbers, and needs " + count);
    }
    return values;
  }

  double number(String key) {
    return numbers(key, 1)[0];
  }

  /** Equal for elements of equal content, wherever they stand. */
  List<Object> content() {
    List<Object> content = new ArrayList<>(List.of(name, Arrays.asList(attributes)));
    children.forEach(child -> content.add(child.content()));
    return content;
  }

  InputException error(String cause) {
    return new InputException("line " + line + ", <" + name + ">: " + cause);
  }
}
