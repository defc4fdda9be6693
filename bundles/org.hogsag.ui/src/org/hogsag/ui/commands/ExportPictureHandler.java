package org.hogsag.ui.commands;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.session.CurrentSection;

/** Writes the picture of the active view or editor as SVG or PNG. */
public final class ExportPictureHandler extends AbstractHandler {
  private static final String TITLE = "Export Picture";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Ui.attempt(
        TITLE,
        () -> {
          Exportable part =
              Stream.of(HandlerUtil.getActivePart(event), HandlerUtil.getActiveEditor(event))
                  .filter(Exportable.class::isInstance)
                  .map(Exportable.class::cast)
                  .findFirst()
                  .orElseThrow(Exportable::nothingToExport);
          Section section = CurrentSection.get().orElseThrow(Exportable::nothingToExport).section();
          Reports.askForFile(TITLE, Reports.besideShip(section, ".svg"), "*.svg;*.png")
              .ifPresent(
                  file -> {
                    part.exportPicture(file);
                    Reports.refresh(file);
                  });
        });
    return null;
  }
}
