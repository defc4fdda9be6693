/**
 */
package org.hogsag.model.ship;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Limit Condition</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage#getLimitCondition()
 * @model
 * @generated
 */
public enum LimitCondition implements Enumerator {
	/**
	 * The '<em><b>Seagoing</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEAGOING_VALUE
	 * @generated
	 * @ordered
	 */
	SEAGOING(0, "seagoing", "seagoing"),

	/**
	 * The '<em><b>Harbour</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HARBOUR_VALUE
	 * @generated
	 * @ordered
	 */
	HARBOUR(1, "harbour", "harbour"),

	/**
	 * The '<em><b>Flooded</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLOODED_VALUE
	 * @generated
	 * @ordered
	 */
	FLOODED(2, "flooded", "flooded"),

	/**
	 * The '<em><b>Homogeneous Full Load</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOMOGENEOUS_FULL_LOAD_VALUE
	 * @generated
	 * @ordered
	 */
	HOMOGENEOUS_FULL_LOAD(3, "homogeneousFullLoad", "homogeneousFullLoad");

	/**
	 * The '<em><b>Seagoing</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEAGOING
	 * @model name="seagoing"
	 * @generated
	 * @ordered
	 */
	public static final int SEAGOING_VALUE = 0;

	/**
	 * The '<em><b>Harbour</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HARBOUR
	 * @model name="harbour"
	 * @generated
	 * @ordered
	 */
	public static final int HARBOUR_VALUE = 1;

	/**
	 * The '<em><b>Flooded</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLOODED
	 * @model name="flooded"
	 * @generated
	 * @ordered
	 */
	public static final int FLOODED_VALUE = 2;

	/**
	 * The '<em><b>Homogeneous Full Load</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOMOGENEOUS_FULL_LOAD
	 * @model name="homogeneousFullLoad"
	 * @generated
	 * @ordered
	 */
	public static final int HOMOGENEOUS_FULL_LOAD_VALUE = 3;

	/**
	 * An array of all the '<em><b>Limit Condition</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final LimitCondition[] VALUES_ARRAY =
		new LimitCondition[] {
			SEAGOING,
			HARBOUR,
			FLOODED,
			HOMOGENEOUS_FULL_LOAD,
		};

	/**
	 * A public read-only list of all the '<em><b>Limit Condition</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<LimitCondition> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Limit Condition</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LimitCondition get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LimitCondition result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Limit Condition</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LimitCondition getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LimitCondition result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Limit Condition</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LimitCondition get(int value) {
		switch (value) {
			case SEAGOING_VALUE: return SEAGOING;
			case HARBOUR_VALUE: return HARBOUR;
			case FLOODED_VALUE: return FLOODED;
			case HOMOGENEOUS_FULL_LOAD_VALUE: return HOMOGENEOUS_FULL_LOAD;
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
	private LimitCondition(int value, String name, String literal) {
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
	
} //LimitCondition
