/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Material</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Material#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Material#getYieldMpa <em>Yield Mpa</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getMaterial()
 * @model
 * @generated
 */
public interface Material extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getMaterial_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Material#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Yield Mpa</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Yield Mpa</em>' attribute.
	 * @see #isSetYieldMpa()
	 * @see #unsetYieldMpa()
	 * @see #setYieldMpa(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMaterial_YieldMpa()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getYieldMpa();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Material#getYieldMpa <em>Yield Mpa</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Yield Mpa</em>' attribute.
	 * @see #isSetYieldMpa()
	 * @see #unsetYieldMpa()
	 * @see #getYieldMpa()
	 * @generated
	 */
	void setYieldMpa(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Material#getYieldMpa <em>Yield Mpa</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetYieldMpa()
	 * @see #getYieldMpa()
	 * @see #setYieldMpa(double)
	 * @generated
	 */
	void unsetYieldMpa();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Material#getYieldMpa <em>Yield Mpa</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Yield Mpa</em>' attribute is set.
	 * @see #unsetYieldMpa()
	 * @see #getYieldMpa()
	 * @see #setYieldMpa(double)
	 * @generated
	 */
	boolean isSetYieldMpa();

} // Material
