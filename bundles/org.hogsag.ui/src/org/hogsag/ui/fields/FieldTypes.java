package org.hogsag.ui.fields;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.io.AttributeValues;
import org.hogsag.model.notation.Positions;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.ui.edits.Plates;

/** Makes fields of the model's features. */
public final class FieldTypes {
  private static final List<String> GRADES = List.of("A", "AH32", "AH36", "AH40");

  private FieldTypes() {}

  public static Field of(String label, EAttribute attribute) {
    return of(label, attribute.getEContainingClass(), attribute);
  }

  public static Field of(String label, EClass owner, EAttribute attribute) {
    return new Field(
        label,
        owner,
        "",
        object -> format(object.eGet(attribute)),
        (object, text) -> write(object, attribute, text),
        object -> choices(attribute).stream().map(FieldTypes::format).toList());
  }

  /** A field of a section's meshing settings, which exist only once one is changed. */
  static Field meshing(String label, EAttribute attribute) {
    Field setting = of(label, attribute);
    Function<EObject, MeshingSettings> settings =
        section ->
            Objects.requireNonNullElseGet(
                ((Section) section).getMeshing(), ShipFactory.eINSTANCE::createMeshingSettings);
    return new Field(
        label,
        ShipPackage.Literals.SECTION,
        "",
        section -> setting.read().apply(settings.apply(section)),
        (section, text) -> {
          MeshingSettings changed = settings.apply(section);
          setting.write().accept(changed, text);
          ((Section) section).setMeshing(changed);
        },
        setting.choices());
  }

  /** Takes a material's name, a grade or a yield stress. */
  public static Field steel(EReference reference, boolean required) {
    return new Field(
        "Steel",
        reference.getEContainingClass(),
        "",
        object -> object.eGet(reference) instanceof Material steel ? Labels.name(steel) : "",
        (object, text) ->
            object.eSet(reference, text.isEmpty() && !required ? null : steel(ship(object), text)),
        object ->
            Stream.concat(ship(object).getMaterials().stream().map(Labels::name), GRADES.stream())
                .distinct()
                .toList());
  }

  private static Ship ship(EObject object) {
    return (Ship) EcoreUtil.getRootContainer(object);
  }

  private static Material steel(Ship ship, String text) {
    for (Material material : ship.getMaterials()) {
      if (text.equals(material.getName())) {
        return material;
      }
    }
    if (Grades.yieldMpa(text).isPresent()) {
      return Grades.material(ship, text);
    }
    if (text.matches("\\d{3}")) {
      return Grades.material(ship, Double.parseDouble(text));
    }
    throw new IllegalArgumentException(
        Labels.quoted(text)
            + " is not a steel of this ship, a grade such as AH36, or a yield stress");
  }

  public static String format(@Nullable Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(FieldTypes::format).collect(Collectors.joining(" "));
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Numbers.rounded(number) : "";
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value instanceof Enum<?>) {
      return Labels.words(value.toString());
    }
    return value == null ? "" : value.toString();
  }

  private static List<?> choices(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
    }
    return attribute.getEType().getInstanceClass() == boolean.class
        ? List.of(true, false)
        : List.of();
  }

  private static void write(EObject object, EAttribute attribute, String text) {
    if (!text.isEmpty()) {
      object.eSet(attribute, parse(attribute, text));
    } else if (attribute.isRequired()) {
      throw new IllegalArgumentException("a value is needed");
    } else {
      object.eUnset(attribute);
    }
  }

  private static Object parse(EAttribute attribute, String text) {
    List<?> choices = choices(attribute);
    for (Object choice : choices) {
      if (choice != null && format(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    if (!choices.isEmpty()) {
      throw new IllegalArgumentException(
          Labels.quoted(text)
              + " is not one of "
              + choices.stream().map(FieldTypes::format).collect(Collectors.joining(", ")));
    }
    if (attribute.isMany()) {
      return Positions.expand(List.of(Positions.joined(text).split("[\\s;]+")), Plates::number);
    }
    Class<?> type = attribute.getEType().getInstanceClass();
    return type == double.class || type == Double.class
        ? (Object) Plates.number(text)
        : AttributeValues.parse(attribute, text);
  }
}
