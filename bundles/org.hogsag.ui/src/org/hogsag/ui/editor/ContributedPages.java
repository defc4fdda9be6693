package org.hogsag.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Ui;

/** The editor pages that other bundles contribute. Each is made when it is first shown. */
final class ContributedPages {
  private static final String POINT = Ids.BUNDLE + ".editorPages";

  private ContributedPages() {}

  static List<IConfigurationElement> all() {
    return List.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT));
  }

  /**
   * The place in {@link #all} of the page that lists the class of the part, or of what holds it.
   */
  static OptionalInt showing(EObject part) {
    EObject top = part;
    while (top.eContainer() != null && !(top.eContainer() instanceof Ship)) {
      top = top.eContainer();
    }
    String kind = top.eClass().getName();
    List<IConfigurationElement> pages = all();
    return IntStream.range(0, pages.size())
        .filter(
            i ->
                List.of(Objects.toString(pages.get(i).getAttribute("shows"), "").split(" "))
                    .contains(kind))
        .findFirst();
  }

  static Composite holder(Composite parent, IConfigurationElement page) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    holder.setData(POINT, page);
    Help.attach(holder, Topic.FORMS);
    return holder;
  }

  /** Fills a holder that is still empty; leaves any other control alone. */
  static void fill(Control control, ShipDocument document) {
    if (control instanceof Composite holder
        && holder.getData(POINT) instanceof IConfigurationElement page) {
      holder.setData(POINT, null);
      try {
        ((ShipPage) page.createExecutableExtension("class")).createControl(holder, document);
        holder.layout();
      } catch (CoreException e) {
        Ui.showError(page.getAttribute("name"), e);
      }
    }
  }
}
