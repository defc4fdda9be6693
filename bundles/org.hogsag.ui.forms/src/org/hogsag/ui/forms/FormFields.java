package org.hogsag.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldTypes;

/** The kinds of field that the forms need beyond those of the section's members. */
final class FormFields {
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)\\p{Zs}(?=\\d{3}(?!\\d))");

  private FormFields() {}

  /** Text, a profile, or yes and no. */
  static Field plain(String label, EAttribute attribute) {
    return FieldTypes.of(label, attribute);
  }

  /** Masses and moments run to thousands, so "20,270" is refused and "20 270" is taken. */
  static Field number(String label, EAttribute attribute, String whenEmpty) {
    Field field = FieldTypes.of(label, attribute);
    BiConsumer<EObject, String> write =
        (part, text) -> {
          if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
            throw new IllegalArgumentException(
                Labels.quoted(text)
                    + " could be "
                    + text.replace(',', '.')
                    + " or "
                    + text.replace(",", "")
                    + "; type one of those");
          } else if (text.isEmpty()) {
            part.eUnset(attribute);
          } else {
            field.write().accept(part, GROUPING_SPACE.matcher(text).replaceAll(""));
          }
        };
    return new Field(
        label,
        field.owner(),
        whenEmpty,
        field.read().andThen(FormFields::grouped),
        write,
        field.choices());
  }

  /** A number that takes the place of another, as a filling does that of a mass. */
  static Field insteadOf(String label, EAttribute attribute, EAttribute other) {
    Field field = number(label, attribute);
    return new Field(
        label,
        field.owner(),
        "",
        field.read(),
        field
            .write()
            .andThen(
                (part, text) -> {
                  if (!text.isEmpty()) {
                    part.eUnset(other);
                  }
                }),
        field.choices());
  }

  private static String grouped(String number) {
    return number.matches("-?\\d{5,}") ? number.replaceAll("\\B(?<!^)(?=(\\d{3})+$)", " ") : number;
  }

  static Field number(String label, EAttribute attribute) {
    return number(label, attribute, "");
  }

  /** One of an enumeration, with notations such as BC-A spelt as the rules spell them. */
  static Field choice(String label, EAttribute attribute) {
    List<EEnumLiteral> literals = ((EEnum) attribute.getEType()).getELiterals();
    return choice(
        label,
        attribute,
        literals.stream().map(literal -> word(literal.getLiteral())).toArray(String[]::new));
  }

  /** The same with words of its own, in the enumeration's order. */
  static Field choice(String label, EAttribute attribute, String... shown) {
    List<EEnumLiteral> literals = ((EEnum) attribute.getEType()).getELiterals();
    List<String> words = List.of(shown);
    return oneOf(
        label,
        attribute.getEContainingClass(),
        part -> words,
        part -> words.get(((Enumerator) part.eGet(attribute)).getValue()),
        (part, text) -> part.eSet(attribute, literals.get(words.indexOf(text)).getInstance()));
  }

  static Field oneOf(
      String label,
      EClass owner,
      Function<EObject, List<String>> choices,
      Function<EObject, String> read,
      BiConsumer<EObject, String> write) {
    BiConsumer<EObject, String> checked =
        (part, text) ->
            write.accept(
                part,
                choices.apply(part).stream()
                    .filter(text::equals)
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                Labels.quoted(text)
                                    + " is not one of "
                                    + String.join(", ", choices.apply(part)))));
    return new Field(label, owner, "", read, checked, choices);
  }

  /** A name by which the file refers to the part, so that no other of its kind may have it. */
  static Field name(EAttribute attribute) {
    Field field = FieldTypes.of("Name", attribute);
    BiConsumer<EObject, String> write =
        (part, text) -> {
          if (text.isEmpty()
              || ofType(part, attribute.getEContainingClass()).stream()
                  .map(Labels::name)
                  .anyMatch(text::equals)) {
            throw new IllegalArgumentException(
                "each " + Labels.words(part.eClass().getName()) + " needs a name of its own");
          }
          part.eSet(attribute, text);
        };
    return new Field(field.label(), field.owner(), "", field.read(), write, field.choices());
  }

  /** Another part of the ship, by its name; {@code none} is offered for no part, unless empty. */
  static Field reference(String label, EReference reference, String none) {
    Function<EObject, List<EObject>> targets = part -> ofType(part, reference.getEReferenceType());
    return oneOf(
        label,
        reference.getEContainingClass(),
        part -> {
          List<String> names = new ArrayList<>(none.isEmpty() ? List.of() : List.of(none));
          targets.apply(part).forEach(target -> names.add(Labels.name(target)));
          return names;
        },
        part -> part.eGet(reference) instanceof EObject target ? Labels.name(target) : none,
        (part, text) ->
            part.eSet(
                reference,
                targets.apply(part).stream()
                    .filter(target -> Labels.name(target).equals(text))
                    .findFirst()
                    .orElse(null)));
  }

  /** A field of a part that the ship has only while one of that part's values is set. */
  static Field within(EReference holder, Field field) {
    Function<EObject, EObject> part =
        ship ->
            ship.eGet(holder) instanceof EObject held
                ? held
                : EcoreUtil.create(holder.getEReferenceType());
    BiConsumer<EObject, String> write =
        (ship, text) -> {
          EObject held = part.apply(ship);
          ship.eSet(holder, held);
          field.write().accept(held, text);
          if (held.eClass().getEAllStructuralFeatures().stream().noneMatch(held::eIsSet)) {
            ship.eUnset(holder);
          }
        };
    return new Field(
        field.label(),
        ShipPackage.Literals.SHIP,
        field.whenEmpty(),
        ship -> field.read().apply(part.apply(ship)),
        write,
        // A part that does not exist yet cannot reach the ship's other parts.
        ship -> field.choices().apply(ship.eIsSet(holder) ? part.apply(ship) : ship));
  }

  private static List<EObject> ofType(EObject anyPart, EClass type) {
    return EcoreUtil.getRootContainer(anyPart).eContents().stream()
        .filter(type::isInstance)
        .toList();
  }

  private static String word(String literal) {
    return Character.isUpperCase(literal.charAt(0)) ? literal : Labels.words(literal);
  }
}
