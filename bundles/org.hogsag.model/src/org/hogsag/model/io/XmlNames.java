package org.hogsag.model.io;

import org.eclipse.emf.ecore.EClass;

/** The file mirrors the model: an element for each object, an attribute for each value. */
final class XmlNames {
  static final String NAMESPACE_ATTRIBUTE = "xmlns";
  static final String VERSION_ATTRIBUTE = "formatVersion";

  private XmlNames() {}

  static String element(EClass type) {
    String name = type.getName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
