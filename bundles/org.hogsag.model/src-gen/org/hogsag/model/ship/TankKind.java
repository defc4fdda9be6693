/**
 */
package org.hogsag.model.ship;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Tank Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage#getTankKind()
 * @model
 * @generated
 */
public enum TankKind implements Enumerator {
	/**
	 * The '<em><b>Ballast</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BALLAST_VALUE
	 * @generated
	 * @ordered
	 */
	BALLAST(0, "ballast", "ballast"),

	/**
	 * The '<em><b>Fuel</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FUEL_VALUE
	 * @generated
	 * @ordered
	 */
	FUEL(1, "fuel", "fuel"),

	/**
	 * The '<em><b>Fresh Water</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FRESH_WATER_VALUE
	 * @generated
	 * @ordered
	 */
	FRESH_WATER(2, "freshWater", "freshWater"),

	/**
	 * The '<em><b>Stores</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STORES_VALUE
	 * @generated
	 * @ordered
	 */
	STORES(3, "stores", "stores");

	/**
	 * The '<em><b>Ballast</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BALLAST
	 * @model name="ballast"
	 * @generated
	 * @ordered
	 */
	public static final int BALLAST_VALUE = 0;

	/**
	 * The '<em><b>Fuel</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FUEL
	 * @model name="fuel"
	 * @generated
	 * @ordered
	 */
	public static final int FUEL_VALUE = 1;

	/**
	 * The '<em><b>Fresh Water</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FRESH_WATER
	 * @model name="freshWater"
	 * @generated
	 * @ordered
	 */
	public static final int FRESH_WATER_VALUE = 2;

	/**
	 * The '<em><b>Stores</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STORES
	 * @model name="stores"
	 * @generated
	 * @ordered
	 */
	public static final int STORES_VALUE = 3;

	/**
	 * An array of all the '<em><b>Tank Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final TankKind[] VALUES_ARRAY =
		new TankKind[] {
			BALLAST,
			FUEL,
			FRESH_WATER,
			STORES,
		};

	/**
	 * A public read-only list of all the '<em><b>Tank Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<TankKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Tank Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static TankKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			TankKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Tank Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static TankKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			TankKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Tank Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static TankKind get(int value) {
		switch (value) {
			case BALLAST_VALUE: return BALLAST;
			case FUEL_VALUE: return FUEL;
			case FRESH_WATER_VALUE: return FRESH_WATER;
			case STORES_VALUE: return STORES;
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
	private TankKind(int value, String name, String literal) {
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
	
} //TankKind
