package org.hogsag.ui.fe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.importers.ocx.OcxModel;
import org.hogsag.model.ship.Hold;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.session.CurrentSection;

/** Opens the wizard of each FE command on what is selected. */
public final class FeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<Path> selected =
        Selections.first(event, IResource.class)
            .map(IResource::getLocation)
            .map(location -> location.toFile().toPath());
    String id = event.getCommand().getId();
    switch (id) {
      case "org.hogsag.ui.fe.loadCases" ->
          withHold(event, LoadPreviewPage.TITLE, LoadPreviewPage::open);
      case "org.hogsag.ui.fe.assess" -> withHold(event, AssessPage.TITLE, AssessPage::open);
      case "org.hogsag.ui.fe.solve" -> SolvePage.open(caseFolder(selected));
      case "org.hogsag.ui.fe.collapse" ->
          Selections.withSection(event, CollapseRunPage.TITLE, CollapseRunPage::open);
      case "org.hogsag.ui.fe.cut" -> CutPage.open(mesh(selected));
      case "org.hogsag.ui.fe.sweep" -> SweepPage.open(mesh(selected));
      default -> throw new IllegalArgumentException(id);
    }
    return null;
  }

  private static void withHold(ExecutionEvent event, String title, Consumer<Hold> open) {
    Selections.first(event, Hold.class)
        .ifPresentOrElse(
            open,
            () ->
                Selections.withSection(
                    event, title, section -> open.accept(LoadPreviewPage.holdAt(section))));
  }

  private static String caseFolder(Optional<Path> selected) {
    return selected
        .map(path -> Files.isDirectory(path) ? path : path.getParent())
        .filter(folder -> Files.exists(folder.resolve(CaseFile.NAME)))
        .or(
            () ->
                CurrentSection.get()
                    .map(session -> Reports.besideShip(session.section(), "-loadcases")))
        .map(Path::toString)
        .orElse("");
  }

  private static String mesh(Optional<Path> selected) {
    return selected
        .map(Path::toString)
        .filter(
            name ->
                Stream.concat(MeshFiles.extensions().stream(), Stream.of(OcxModel.EXTENSION))
                    .anyMatch(name.replaceFirst(".*\\.", "")::equalsIgnoreCase))
        .orElse("");
  }
}
