package org.hogsag.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs the EMF generator into an empty folder, then compares with the bundles or copies to them.
 */
public final class Regenerate {
  private static final String MODEL = "org.hogsag.model";
  private static final String GENERATED = MODEL + "/src-gen";

  private Regenerate() {}

  /** Arguments: "check" or "write", the bundles folder, a scratch folder. */
  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[1]);
    Path scratch = Path.of(args[2]);
    delete(scratch);
    generate(bundles.resolve(MODEL + "/model/hogsag.genmodel"), scratch);
    if ("write".equals(args[0])) {
      delete(bundles.resolve(GENERATED));
      for (Path file : files(scratch)) {
        Files.createDirectories(bundles.resolve(file).getParent());
        Files.writeString(bundles.resolve(file), text(scratch.resolve(file)));
      }
    }
    Set<Path> stale = files(scratch);
    stale.addAll(files(bundles));
    for (Path file : Set.copyOf(stale)) {
      if (text(scratch.resolve(file)).equals(text(bundles.resolve(file)))) {
        stale.remove(file);
      }
    }
    if (!stale.isEmpty()) {
      throw new IllegalStateException(
          "Run releng/regenerate; these differ from the model: " + stale);
    }
  }

  private static void generate(Path genmodel, Path scratch) {
    EcorePlugin.getPlatformResourceMap()
        .put(MODEL, URI.createFileURI(scratch.resolve(MODEL) + "/"));
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model =
        (GenModel)
            resources
                .getResource(URI.createFileURI(genmodel.toString()), true)
                .getContents()
                .get(0);
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    Generator generator = new Generator();
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }

  private static Set<Path> files(Path root) throws IOException {
    Set<Path> found = new TreeSet<>();
    tree(root.resolve(GENERATED)).stream()
        .filter(Files::isRegularFile)
        .map(root::relativize)
        .forEach(found::add);
    return found;
  }

  private static String text(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file).replace("\r\n", "\n") : "";
  }

  private static void delete(Path root) throws IOException {
    for (Path path : tree(root)) {
      Files.delete(path);
    }
  }

  /** Children before their folders. */
  private static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
