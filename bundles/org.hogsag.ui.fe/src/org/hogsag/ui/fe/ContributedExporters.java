package org.hogsag.ui.fe;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.hogsag.fe.export.Exporter;
import org.hogsag.ui.kit.Ui;

/** The deck formats that other bundles add through the extension point. */
final class ContributedExporters {
  private static final String POINT = "org.hogsag.ui.fe.exporters";

  private ContributedExporters() {}

  /** The known ones, then those with a new id. One that cannot be made is logged and left out. */
  static List<Exporter> after(List<Exporter> known) {
    List<Exporter> exporters = new ArrayList<>(known);
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
      try {
        Exporter added = (Exporter) element.createExecutableExtension("class");
        if (exporters.stream().noneMatch(other -> other.id().equals(added.id()))) {
          exporters.add(added);
        }
      } catch (CoreException | ClassCastException e) {
        Ui.log(e);
      }
    }
    return exporters;
  }
}
