/**
 */
package org.hogsag.model.ship;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Mixed Steel Choice</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage#getMixedSteelChoice()
 * @model
 * @generated
 */
public enum MixedSteelChoice implements Enumerator {
	/**
	 * The '<em><b>Equivalent Yield</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EQUIVALENT_YIELD_VALUE
	 * @generated
	 * @ordered
	 */
	EQUIVALENT_YIELD(0, "equivalentYield", "equivalentYield"),

	/**
	 * The '<em><b>Two Pass</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TWO_PASS_VALUE
	 * @generated
	 * @ordered
	 */
	TWO_PASS(1, "twoPass", "twoPass");

	/**
	 * The '<em><b>Equivalent Yield</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EQUIVALENT_YIELD
	 * @model name="equivalentYield"
	 * @generated
	 * @ordered
	 */
	public static final int EQUIVALENT_YIELD_VALUE = 0;

	/**
	 * The '<em><b>Two Pass</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TWO_PASS
	 * @model name="twoPass"
	 * @generated
	 * @ordered
	 */
	public static final int TWO_PASS_VALUE = 1;

	/**
	 * An array of all the '<em><b>Mixed Steel Choice</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final MixedSteelChoice[] VALUES_ARRAY =
		new MixedSteelChoice[] {
			EQUIVALENT_YIELD,
			TWO_PASS,
		};

	/**
	 * A public read-only list of all the '<em><b>Mixed Steel Choice</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<MixedSteelChoice> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Mixed Steel Choice</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MixedSteelChoice get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			MixedSteelChoice result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Mixed Steel Choice</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MixedSteelChoice getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			MixedSteelChoice result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Mixed Steel Choice</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MixedSteelChoice get(int value) {
		switch (value) {
			case EQUIVALENT_YIELD_VALUE: return EQUIVALENT_YIELD;
			case TWO_PASS_VALUE: return TWO_PASS;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private MixedSteelChoice(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //MixedSteelChoice
