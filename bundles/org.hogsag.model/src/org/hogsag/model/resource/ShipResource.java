package org.hogsag.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;

/**
 * One ship, on the strict reader and the atomic writer. A part with a name of its own is referred
 * to by that name, as in {@code //@sections:midship}, so a reference survives reordering.
 */
@NonNullByDefault({})
final class ShipResource extends ResourceImpl {
  private static final char BEFORE_NAME = ':';

  private record Refusal(String message, String location) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return message;
    }

    @Override
    public String getLocation() {
      return location;
    }

    @Override
    public int getLine() {
      return 0;
    }

    @Override
    public int getColumn() {
      return 0;
    }
  }

  ShipResource(URI uri) {
    super(uri);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    String source = String.valueOf(uri);
    try {
      getContents().add(ShipFiles.load(in, source));
    } catch (InputException e) {
      getErrors().add(new Refusal(e.getMessage(), source));
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    URI target = getURIConverter().normalize(uri);
    try {
      if (target.isFile()) {
        ShipFiles.save(ship(), Path.of(target.toFileString()));
        setTimeStamp(Path.of(target.toFileString()).toFile().lastModified());
        setModified(false);
      } else {
        // EMF empties the target before it asks for the content, so a refusal must come first.
        ShipFiles.toBytes(ship());
        super.save(options);
      }
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    try {
      ShipFiles.save(ship(), out);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Ship ship() throws IOException {
    if (getContents().size() == 1 && getContents().get(0) instanceof Ship ship) {
      return ship;
    }
    throw new IOException(uri + ": a ship file holds one ship and nothing else");
  }

  @Override
  public String getURIFragment(EObject part) {
    EObject owner = part.eContainer();
    String byIndex = super.getURIFragment(part);
    if (owner == null || part.eResource() != this) {
      return byIndex;
    }
    String name = Labels.name(part);
    EReference list = part.eContainmentFeature();
    String segment =
        !name.isEmpty() && named(owner, list.getName(), name) == part
            ? "@" + list.getName() + BEFORE_NAME + URI.encodeSegment(name, false)
            : byIndex.substring(byIndex.lastIndexOf('/') + 1);
    return getURIFragment(owner) + "/" + segment;
  }

  @Override
  protected EObject getEObject(List<String> path) {
    int last = path.size() - 1;
    if (last < 1) {
      return super.getEObject(path);
    }
    EObject owner = getEObject(path.subList(0, last));
    String segment = path.get(last);
    int mark = segment.indexOf(BEFORE_NAME);
    if (owner == null) {
      return null;
    }
    return mark < 1
        ? ((InternalEObject) owner).eObjectForURIFragmentSegment(segment)
        : named(owner, segment.substring(1, mark), URI.decode(segment.substring(mark + 1)));
  }

  /** Null unless just one part has the name: a lost reference is better than a wrong one. */
  private static EObject named(EObject owner, String list, String name) {
    List<EObject> found =
        owner.eContents().stream()
            .filter(part -> part.eContainmentFeature().getName().equals(list))
            .filter(part -> Labels.name(part).equals(name))
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }
}
