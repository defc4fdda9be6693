package org.hogsag.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.ProblemMarkers;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.document.ShipInputs;
import org.hogsag.ui.fields.PropertiesPage;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** Edits a ship: the drawing of a section, and the pages that other bundles contribute. */
public final class ShipEditor extends MultiPageEditorPart implements IGotoMarker, Exportable {
  private ShipDocument document;
  private String failure = "";
  private SectionHost host;
  private Control noSection;
  private IPartListener2 activation;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    setPartName(input.getName());
    try {
      document = ShipInputs.open(input);
    } catch (InputException e) {
      failure = e.getMessage();
    }
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Help.attach(root, Topic.DRAWING);
    if (document != null) {
      new DiskBar(root, document, document::save).poll();
    }
    Composite pages = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return pages;
  }

  @Override
  protected void createPages() {
    leadViewsWhenOnTop();
    if (document == null) {
      setPageText(addPage(BrokenFilePage.create(getContainer(), this, failure)), "Error");
      return;
    }
    setPageText(addPage(createDrawingPage()), "Section");
    for (IConfigurationElement page : ContributedPages.all()) {
      setPageText(
          addPage(ContributedPages.holder(getContainer(), page)), page.getAttribute("name"));
    }
    getSite().setSelectionProvider(host);
    getSite().getService(IContextService.class).activateContext(Ids.EDITOR_CONTEXT);
    document.onChange(getContainer(), this::documentChanged);
    document.onUndo(getContainer(), this::showUndone);
    CurrentSection.onChange(getContainer(), this::followCurrentSection);
    documentChanged();
    document.editorOpened();
    if (CurrentSection.get().isEmpty()) {
      CurrentSection.set(host.session().orElse(null));
    }
  }

  /** A file that cannot be read empties the views, lest another ship's results pass for its own. */
  private void leadViewsWhenOnTop() {
    activation =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part.getPart(false) == ShipEditor.this) {
              CurrentSection.set(host == null ? null : host.session().orElse(null));
            }
          }
        };
    getSite().getPage().addPartListener(activation);
  }

  /** Empty if the file could not be read. */
  public Optional<ShipDocument> document() {
    return Optional.ofNullable(document);
  }

  /** Empty if the ship has no section. */
  public Optional<SectionPane> pane() {
    return Optional.ofNullable(host).flatMap(SectionHost::pane);
  }

  /** Turns to the drawing. */
  public void showDrawing() {
    setActivePage(0);
  }

  boolean showsDrawing() {
    return getActivePage() == 0;
  }

  @Override
  protected void pageChange(int index) {
    document().ifPresent(open -> ContributedPages.fill(getControl(index), open));
    super.pageChange(index);
    if (getEditorSite().getActionBarContributor() instanceof ShipEditorActions actions) {
      actions.update();
    }
  }

  @Override
  public boolean isDirty() {
    return document != null && document.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    Ui.commitTyping();
    boolean allowed =
        document.disk() != ShipDocument.Disk.CHANGED
            || MessageDialog.openQuestion(
                getSite().getShell(),
                "File Changed on Disk",
                getPartName()
                    + " has changed on disk since you opened it. Overwrite those changes?");
    if (!allowed || !Ui.attempt("Save", document::save)) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return document != null;
  }

  @Override
  public void doSaveAs() {
    Ui.commitTyping();
    SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
    document
        .file()
        .ifPresentOrElse(dialog::setOriginalFile, () -> dialog.setOriginalName(getPartName()));
    if (dialog.open() == Window.OK) {
      IFile typed = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
      Ui.attempt("Save As", () -> document.saveAs(shipFile(typed)));
    }
  }

  /** Without the extension, the file would not open as a ship again. */
  private static IFile shipFile(IFile typed) {
    if (ShipDocuments.isShipFile(typed)) {
      return typed;
    }
    IFile file =
        typed
            .getWorkspace()
            .getRoot()
            .getFile(typed.getFullPath().addFileExtension(Ids.FILE_EXTENSION));
    if (file.exists()) {
      throw new InputException(
          file.getName() + " exists already. To replace it, give its whole name.");
    }
    return file;
  }

  @Override
  public void gotoMarker(IMarker marker) {
    document().flatMap(open -> ProblemMarkers.subject(marker, open.ship())).ifPresent(this::reveal);
  }

  @Override
  public void exportPicture(Path file) {
    pane().orElseThrow(Exportable::nothingToExport).viewer().export(file);
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (document != null && type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage());
    }
    if (document != null && type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(document));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (activation != null) {
      getSite().getPage().removePartListener(activation);
      if (document != null && !PlatformUI.getWorkbench().isClosing()) {
        document.editorClosed();
        if (!document.hasEditor() && CurrentSection.document().equals(document())) {
          CurrentSection.set(null);
        }
      }
    }
    super.dispose();
  }

  private Control createDrawingPage() {
    Composite page = new Composite(getContainer(), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    noSection = Widgets.button(page, "Add a Section", () -> SectionMenu.addSection(document));
    GridDataFactory.swtDefaults().indent(20, 20).applyTo(noSection);
    host = new SectionHost(page, getSite());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(host.control());
    return page;
  }

  /** Turns to the page that shows a part of the ship, and on the drawing selects it. */
  public void reveal(EObject part) {
    ContributedPages.showing(part).ifPresent(index -> setActivePage(index + 1));
    for (Section section : document.ship().getSections()) {
      if (EcoreUtil.isAncestor(section, part)) {
        showDrawing();
        CurrentSection.show(section).select(List.of(part));
      }
    }
  }

  /** Turns to the section or the page that an undo has changed, unless it is on show. */
  private void showUndone(List<EObject> parts) {
    List<Section> sections =
        document.ship().getSections().stream()
            .filter(section -> parts.stream().anyMatch(part -> EcoreUtil.isAncestor(section, part)))
            .toList();
    if (sections.isEmpty()) {
      parts.stream()
          .flatMapToInt(part -> ContributedPages.showing(part).stream())
          .findFirst()
          .ifPresent(index -> setActivePage(index + 1));
      return;
    }
    if (!showsDrawing()) {
      showDrawing();
    }
    if (host.session().filter(shown -> sections.contains(shown.section())).isEmpty()) {
      CurrentSection.set(SectionSession.of(sections.get(0)));
    }
  }

  private void documentChanged() {
    List<Section> sections = document.ship().getSections();
    Optional<SectionSession> shown = host.session();
    if (shown.isEmpty() || !sections.contains(shown.get().section())) {
      host.show(sections.isEmpty() ? null : SectionSession.of(sections.get(0)));
      if (CurrentSection.get().equals(shown)) {
        CurrentSection.set(host.session().orElse(null));
      }
    }
    Widgets.show(noSection, sections.isEmpty());
    showSectionName();
    if (!document.path().toUri().equals(((IURIEditorInput) getEditorInput()).getURI())
        && document.file().isPresent()) {
      setInputWithNotify(ShipInputs.of(document));
      setPartName(getEditorInput().getName());
      CurrentSection.renamed();
    }
    firePropertyChange(PROP_DIRTY);
  }

  private void followCurrentSection() {
    if (CurrentSection.document().equals(document())) {
      host.show(CurrentSection.get().orElseThrow());
      showSectionName();
    }
  }

  private void showSectionName() {
    String name = host.session().map(session -> ": " + Labels.name(session.section())).orElse("");
    setPageText(0, LegacyActionTools.escapeMnemonics("Section" + name));
  }
}
