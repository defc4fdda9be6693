/**
 */
package org.hogsag.model.ship;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Fe Loads</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage#getFeLoads()
 * @model
 * @generated
 */
public enum FeLoads implements Enumerator {
	/**
	 * The '<em><b>Rule Default</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RULE_DEFAULT_VALUE
	 * @generated
	 * @ordered
	 */
	RULE_DEFAULT(0, "ruleDefault", "ruleDefault"),

	/**
	 * The '<em><b>CSR BC</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CSR_BC_VALUE
	 * @generated
	 * @ordered
	 */
	CSR_BC(1, "CSR_BC", "CSR-BC"),

	/**
	 * The '<em><b>CSR H</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CSR_H_VALUE
	 * @generated
	 * @ordered
	 */
	CSR_H(2, "CSR_H", "CSR-H");

	/**
	 * The '<em><b>Rule Default</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RULE_DEFAULT
	 * @model name="ruleDefault"
	 * @generated
	 * @ordered
	 */
	public static final int RULE_DEFAULT_VALUE = 0;

	/**
	 * The '<em><b>CSR BC</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CSR_BC
	 * @model literal="CSR-BC"
	 * @generated
	 * @ordered
	 */
	public static final int CSR_BC_VALUE = 1;

	/**
	 * The '<em><b>CSR H</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CSR_H
	 * @model literal="CSR-H"
	 * @generated
	 * @ordered
	 */
	public static final int CSR_H_VALUE = 2;

	/**
	 * An array of all the '<em><b>Fe Loads</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final FeLoads[] VALUES_ARRAY =
		new FeLoads[] {
			RULE_DEFAULT,
			CSR_BC,
			CSR_H,
		};

	/**
	 * A public read-only list of all the '<em><b>Fe Loads</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<FeLoads> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Fe Loads</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FeLoads get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FeLoads result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Fe Loads</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FeLoads getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FeLoads result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Fe Loads</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FeLoads get(int value) {
		switch (value) {
			case RULE_DEFAULT_VALUE: return RULE_DEFAULT;
			case CSR_BC_VALUE: return CSR_BC;
			case CSR_H_VALUE: return CSR_H;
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
	private FeLoads(int value, String name, String literal) {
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
	
} //FeLoads
