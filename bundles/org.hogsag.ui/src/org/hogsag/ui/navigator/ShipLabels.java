package org.hogsag.ui.navigator;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.ui.Icons;

/** Names and icons for the parts of a ship. */
public final class ShipLabels extends LabelProvider {
  @Override
  public @Nullable String getText(Object element) {
    if (element instanceof ShipContent.Unreadable unreadable) {
      return unreadable.cause();
    }
    if (element instanceof ShipContent.Holds) {
      return "Holds";
    }
    return element instanceof EObject part ? text(part).replaceAll("\\p{Cntrl}", " ") : null;
  }

  @Override
  public @Nullable Image getImage(Object element) {
    if (element instanceof ShipContent.Unreadable) {
      return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    }
    if (element instanceof ShipContent.Holds) {
      return Icons.image("hold");
    }
    if (element instanceof StiffenerRow) {
      return Icons.image("longitudinals");
    }
    return element instanceof EObject part
        ? Icons.image(part.eClass().getName().toLowerCase(Locale.ROOT))
        : null;
  }

  private static String text(EObject part) {
    String name = Labels.name(part);
    if (part instanceof Strake strake) {
      String steel = strake.getMaterial() == null ? "" : " " + Labels.name(strake.getMaterial());
      return (name.isEmpty() ? "" : name + ", ")
          + Numbers.auto(strake.getThicknessMm())
          + " mm"
          + steel;
    }
    if (part instanceof StiffenerRow row) {
      return row.getPositionsM().size()
          + " \u00d7 "
          + Objects.toString(row.getProfile(), "no profile");
    }
    if (part instanceof Hold) {
      return "Hold " + name;
    }
    return name.isBlank() ? Labels.words(part.eClass().getName()) : name;
  }
}
