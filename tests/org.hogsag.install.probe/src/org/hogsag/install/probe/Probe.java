package org.hogsag.install.probe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * Acts as a user of the bare IDE into which Hogsag was installed: right-clicks a section and runs
 * HULS. It knows only the platform, as the IDE is built without Hogsag. The exit code is the
 * result.
 */
public final class Probe implements IStartup {
  private static final long PATIENCE_MS = 90_000;
  private static final Pattern MOMENT = Pattern.compile("[-\u2212]?\\d[\\d\\h,]*(\\.\\d+)?");

  /** The reference box, whose moments an independent solver gives as 654.5 kNm, to 2 %. */
  private static final String SHIP = "tests/install/box.hogsag";

  private static final double EXPECTED_KNM = 654.5;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();

  @Override
  public void earlyStartup() {
    Platform.addLogListener(
        (status, bundle) -> {
          if (status.matches(IStatus.ERROR)) {
            errors.add(status);
          }
        });
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              int exitCode = 1;
              try {
                runHuls();
                System.out.println("HULS ran from the context menu of a bare IDE.");
                exitCode = 0;
              } catch (CoreException | IOException | RuntimeException e) {
                e.printStackTrace();
              } finally {
                Runtime.getRuntime().halt(exitCode);
              }
            });
  }

  private void runHuls() throws CoreException, IOException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Ships");
    project.create(null);
    project.open(null);
    try (InputStream content =
        Files.newInputStream(Path.of(System.getProperty("hogsag.root"), SHIP))) {
      project.getFile("box.hogsag").create(content, true, null);
    }
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Shell shell = page.getWorkbenchWindow().getShell();
    shell.forceActive();
    page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    TreeItem item =
        await(
            "the project",
            () ->
                controls(shell)
                    .filter(Tree.class::isInstance)
                    .flatMap(tree -> Stream.of(((Tree) tree).getItems()))
                    .filter(each -> each.getText().equals("Ships"))
                    .findFirst());
    rightClick(child(child(item, "box.hogsag"), "box"), "Run HULS");
    for (double expected : new double[] {EXPECTED_KNM, -EXPECTED_KNM}) {
      await(
          "a moment of " + expected,
          () -> numbers(shell).filter(shown -> Math.abs(shown / expected - 1) < 0.02).findFirst());
    }
    if (!errors.isEmpty()) {
      throw new IllegalStateException("The error log is not empty: " + errors);
    }
  }

  private static TreeItem child(TreeItem parent, String name) {
    return await(
        name,
        () -> {
          Event expand = new Event();
          expand.item = parent;
          parent.getParent().notifyListeners(SWT.Expand, expand);
          parent.setExpanded(true);
          return Stream.of(parent.getItems())
              .filter(each -> each.getText().startsWith(name))
              .findFirst();
        });
  }

  private static void rightClick(TreeItem item, String command) {
    Tree tree = item.getParent();
    tree.setSelection(item);
    Event select = new Event();
    select.item = item;
    tree.notifyListeners(SWT.Selection, select);
    Menu menu = tree.getMenu();
    await(
            command,
            () -> {
              menu.notifyListeners(SWT.Show, new Event());
              menu.notifyListeners(SWT.Hide, new Event());
              return Stream.of(menu.getItems())
                  .filter(each -> each.getText().replace("&", "").startsWith(command))
                  .findFirst();
            })
        .notifyListeners(SWT.Selection, new Event());
  }

  private static Stream<Double> numbers(Shell shell) {
    return controls(shell)
        .filter(control -> control instanceof Label && control.isVisible())
        .map(label -> ((Label) label).getText())
        .filter(MOMENT.asMatchPredicate())
        .map(text -> Double.valueOf(text.replace('\u2212', '-').replaceAll("[\\h,]", "")));
  }

  private static Stream<Control> controls(Control root) {
    Stream<Control> below =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Probe::controls)
            : Stream.empty();
    return Stream.concat(Stream.of(root), below);
  }

  private static <T> T await(String what, Supplier<Optional<T>> search) {
    Display display = Display.getCurrent();
    long end = System.currentTimeMillis() + PATIENCE_MS;
    while (System.currentTimeMillis() < end) {
      boolean[] waited = {false};
      display.timerExec(100, () -> waited[0] = true);
      while (!waited[0]) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new IllegalStateException("Never saw " + what);
  }
}
