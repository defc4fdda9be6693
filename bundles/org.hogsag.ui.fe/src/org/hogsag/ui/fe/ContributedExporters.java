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

  /** One that cannot be made is logged and left out. */
  static List<Exporter> all() {
    List<Exporter> exporters = new ArrayList<>();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
      try {
        exporters.add((Exporter) element.createExecutableExtension("class"));
      } catch (CoreException | ClassCastException e) {
        Ui.log(e);
      }
    }
    return exporters;
  }
}
