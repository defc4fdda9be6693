package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a panel's plates and stiffeners share. Only the reader changes it. */
final class Panel {
  final String name;
  final String function;
  final List<Outline> holes = new ArrayList<>();
  Optional<Node> surface = Optional.empty();

  Panel(Node node) {
    name = node.label();
    function = node.attribute("functionType");
  }
}
