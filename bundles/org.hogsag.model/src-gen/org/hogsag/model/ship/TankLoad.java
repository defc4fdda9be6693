/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tank Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is in a tank, as a mass or a filling.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.TankLoad#getTank <em>Tank</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TankLoad#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TankLoad#getFillingPercent <em>Filling Percent</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getTankLoad()
 * @model
 * @generated
 */
public interface TankLoad extends EObject {
	/**
	 * Returns the value of the '<em><b>Tank</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tank</em>' reference.
	 * @see #setTank(Tank)
	 * @see org.hogsag.model.ship.ShipPackage#getTankLoad_Tank()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Tank getTank();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TankLoad#getTank <em>Tank</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tank</em>' reference.
	 * @see #getTank()
	 * @generated
	 */
	void setTank(Tank value);

	/**
	 * Returns the value of the '<em><b>Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mass T</em>' attribute.
	 * @see #setMassT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTankLoad_MassT()
	 * @model
	 * @generated
	 */
	Double getMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TankLoad#getMassT <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass T</em>' attribute.
	 * @see #getMassT()
	 * @generated
	 */
	void setMassT(Double value);

	/**
	 * Returns the value of the '<em><b>Filling Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Filling Percent</em>' attribute.
	 * @see #setFillingPercent(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTankLoad_FillingPercent()
	 * @model
	 * @generated
	 */
	Double getFillingPercent();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TankLoad#getFillingPercent <em>Filling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filling Percent</em>' attribute.
	 * @see #getFillingPercent()
	 * @generated
	 */
	void setFillingPercent(Double value);

} // TankLoad
