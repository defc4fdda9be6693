package org.hogsag.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.ShipPackage;

/** Lets a resource set load and save .hogsag files. In Eclipse it is registered already. */
public final class ShipResourceFactory implements Resource.Factory {
  /** Registers the package, its validator and this factory, for a program without OSGi. */
  public static void register(ResourceSet resources) {
    resources.getPackageRegistry().put(ShipPackage.eNS_URI, ShipPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(ShipFiles.EXTENSION, new ShipResourceFactory());
  }

  @Override
  @NonNullByDefault({})
  public Resource createResource(URI uri) {
    return new ShipResource(uri);
  }
}
