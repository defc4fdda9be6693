/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hull Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The half-breadths at one x. The highest point is the deck.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.HullStation#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HullStation#getHeightsM <em>Heights M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HullStation#getHalfBreadthsM <em>Half Breadths M</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getHullStation()
 * @model
 * @generated
 */
public interface HullStation extends EObject {
	/**
	 * Returns the value of the '<em><b>XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>XM</em>' attribute.
	 * @see #isSetXM()
	 * @see #unsetXM()
	 * @see #setXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getHullStation_XM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HullStation#getXM <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>XM</em>' attribute.
	 * @see #isSetXM()
	 * @see #unsetXM()
	 * @see #getXM()
	 * @generated
	 */
	void setXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.HullStation#getXM <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetXM()
	 * @see #getXM()
	 * @see #setXM(double)
	 * @generated
	 */
	void unsetXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.HullStation#getXM <em>XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>XM</em>' attribute is set.
	 * @see #unsetXM()
	 * @see #getXM()
	 * @see #setXM(double)
	 * @generated
	 */
	boolean isSetXM();

	/**
	 * Returns the value of the '<em><b>Heights M</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heights M</em>' attribute list.
	 * @see org.hogsag.model.ship.ShipPackage#getHullStation_HeightsM()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getHeightsM();

	/**
	 * Returns the value of the '<em><b>Half Breadths M</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Half Breadths M</em>' attribute list.
	 * @see org.hogsag.model.ship.ShipPackage#getHullStation_HalfBreadthsM()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getHalfBreadthsM();

} // HullStation
