/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vertex</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Vertex#getYM <em>YM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Vertex#getZM <em>ZM</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getVertex()
 * @model
 * @generated
 */
public interface Vertex extends EObject {
	/**
	 * Returns the value of the '<em><b>YM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>YM</em>' attribute.
	 * @see #isSetYM()
	 * @see #unsetYM()
	 * @see #setYM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getVertex_YM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getYM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Vertex#getYM <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>YM</em>' attribute.
	 * @see #isSetYM()
	 * @see #unsetYM()
	 * @see #getYM()
	 * @generated
	 */
	void setYM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Vertex#getYM <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetYM()
	 * @see #getYM()
	 * @see #setYM(double)
	 * @generated
	 */
	void unsetYM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Vertex#getYM <em>YM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>YM</em>' attribute is set.
	 * @see #unsetYM()
	 * @see #getYM()
	 * @see #setYM(double)
	 * @generated
	 */
	boolean isSetYM();

	/**
	 * Returns the value of the '<em><b>ZM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>ZM</em>' attribute.
	 * @see #isSetZM()
	 * @see #unsetZM()
	 * @see #setZM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getVertex_ZM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getZM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Vertex#getZM <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>ZM</em>' attribute.
	 * @see #isSetZM()
	 * @see #unsetZM()
	 * @see #getZM()
	 * @generated
	 */
	void setZM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Vertex#getZM <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZM()
	 * @see #getZM()
	 * @see #setZM(double)
	 * @generated
	 */
	void unsetZM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Vertex#getZM <em>ZM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>ZM</em>' attribute is set.
	 * @see #unsetZM()
	 * @see #getZM()
	 * @see #setZM(double)
	 * @generated
	 */
	boolean isSetZM();

} // Vertex
