/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Still Water Limits</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Permissible still-water loads, linear between the stations.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.StillWaterLimits#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StillWaterLimits#getStations <em>Stations</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StillWaterLimits#isInvented <em>Invented</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getStillWaterLimits()
 * @model
 * @generated
 */
public interface StillWaterLimits extends EObject {
	/**
	 * Returns the value of the '<em><b>Condition</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.LimitCondition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Condition</em>' attribute.
	 * @see org.hogsag.model.ship.LimitCondition
	 * @see #setCondition(LimitCondition)
	 * @see org.hogsag.model.ship.ShipPackage#getStillWaterLimits_Condition()
	 * @model
	 * @generated
	 */
	LimitCondition getCondition();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StillWaterLimits#getCondition <em>Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Condition</em>' attribute.
	 * @see org.hogsag.model.ship.LimitCondition
	 * @see #getCondition()
	 * @generated
	 */
	void setCondition(LimitCondition value);

	/**
	 * Returns the value of the '<em><b>Stations</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.LimitStation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stations</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getStillWaterLimits_Stations()
	 * @model containment="true"
	 * @generated
	 */
	EList<LimitStation> getStations();

	/**
	 * Returns the value of the '<em><b>Invented</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A template made them up, and the user has not replaced or accepted them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Invented</em>' attribute.
	 * @see #setInvented(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getStillWaterLimits_Invented()
	 * @model
	 * @generated
	 */
	boolean isInvented();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StillWaterLimits#isInvented <em>Invented</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Invented</em>' attribute.
	 * @see #isInvented()
	 * @generated
	 */
	void setInvented(boolean value);

} // StillWaterLimits
