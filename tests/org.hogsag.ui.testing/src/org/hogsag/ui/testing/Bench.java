package org.hogsag.ui.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test the Hogsag perspective and an empty project, and fails it if anything reaches the
 * error log. Use it as {@code @ExtendWith(Bench.class)}.
 */
public final class Bench implements BeforeEachCallback, AfterEachCallback {
  public static final String PROJECT = "Ships";

  private static final int WIDTH_PX = 1600;
  private static final int HEIGHT_PX = 1000;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    logged.clear();
    Platform.addLogListener(listener);
    Dialogs.watch();
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
    if (workbench.getIntroManager().getIntro() != null) {
      workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
    }
    window.getShell().setBounds(0, 0, WIDTH_PX, HEIGHT_PX);
    workbench.showPerspective(Ids.PERSPECTIVE, window);
    window.getShell().forceActive();
    project().create(null);
    project().open(null);
    Await.events();
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Await.idle();
      Ui.page().closeAllEditors(false);
      CurrentSection.set(null);
      Await.idle();
      Dialogs.failIfUnexpected();
    } finally {
      project().delete(true, true, null);
      Await.events();
      Platform.removeLogListener(listener);
    }
    if (!logged.isEmpty()) {
      throw new AssertionError(
          "The error log is not empty: " + logged, logged.get(0).getException());
    }
  }

  public static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
  }

  /** Copies a file of the examples folder into the project. */
  public static IFile example(String name) {
    try {
      return write(name, Files.readAllBytes(Checkout.ship(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static IFile save(String name, Ship ship) {
    return write(name, ShipFiles.toBytes(ship));
  }

  public static IFile write(String name, byte[] content) {
    IFile file = project().getFile(name);
    try {
      file.create(new ByteArrayInputStream(content), true, null);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
    return file;
  }

  public static ShipEditor open(IFile file) {
    try {
      ShipEditor editor = (ShipEditor) IDE.openEditor(Ui.page(), file);
      Await.idle();
      return editor;
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** Opens a view and makes it the active part. */
  public static IViewPart view(String id) {
    try {
      IViewPart view = Ui.page().showView(id);
      Await.events();
      return view;
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** Selects an item under the project in the Project Explorer. */
  public static TreeItem explore(String... path) {
    Tree tree = Find.first(Find.control(view(IPageLayout.ID_PROJECT_EXPLORER)), Tree.class);
    TreeItem item =
        Find.treeItem(
            tree, Stream.concat(Stream.of(PROJECT), Stream.of(path)).toArray(String[]::new));
    User.select(item);
    return item;
  }

  /** Right-clicks an item under the project in the Project Explorer, and chooses from its menu. */
  public static void rightClick(List<String> path, String... menuPath) {
    Menus.choose(explore(path.toArray(String[]::new)).getParent(), menuPath);
  }

  /** The Properties view's row for a field of the selection. */
  public static TableItem property(String category, String field) {
    Ui.reveal(IPageLayout.ID_PROP_SHEET);
    Await.idle();
    Table table =
        Find.first(
            Find.control(Ui.page().findView(IPageLayout.ID_PROP_SHEET)),
            Table.class,
            Table::isVisible);
    return Stream.of(table.getItems())
        .dropWhile(row -> !row.getText().startsWith(category))
        .filter(row -> row.getText().startsWith(field))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "No "
                        + field
                        + " under "
                        + category
                        + " in "
                        + Stream.of(table.getItems()).map(TableItem::getText).toList()));
  }

  /** Types a value into the Properties view. */
  public static void setProperty(String category, String field, String value) {
    User.enter(property(category, field), 1, value);
  }
}
