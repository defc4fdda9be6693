package org.hogsag.ui.editor;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** The drawing of the current section outside an editor, for sections that a host supplies. */
public final class SectionView extends SessionView implements Exportable {
  private SectionHost host;

  @Override
  protected Topic helpTopic() {
    return Topic.DRAWING;
  }

  @Override
  protected Control createContent(Composite parent) {
    host = new SectionHost(parent, getSite());
    getSite().setSelectionProvider(host);
    return host.control();
  }

  @Override
  protected void show(SectionSession session) {
    host.show(session);
  }

  @Override
  public void exportPicture(Path file) {
    host.pane().orElseThrow(Exportable::nothingToExport).viewer().export(file);
  }
}
