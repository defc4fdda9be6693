/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hull Form</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A table of offsets or, without stations, what a generated form needs.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.HullForm#getBuoyancyCentreXM <em>Buoyancy Centre XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HullForm#getStations <em>Stations</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getHullForm()
 * @model
 * @generated
 */
public interface HullForm extends EObject {
	/**
	 * Returns the value of the '<em><b>Buoyancy Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a generated form at the scantling draught.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Buoyancy Centre XM</em>' attribute.
	 * @see #setBuoyancyCentreXM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHullForm_BuoyancyCentreXM()
	 * @model
	 * @generated
	 */
	Double getBuoyancyCentreXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HullForm#getBuoyancyCentreXM <em>Buoyancy Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Buoyancy Centre XM</em>' attribute.
	 * @see #getBuoyancyCentreXM()
	 * @generated
	 */
	void setBuoyancyCentreXM(Double value);

	/**
	 * Returns the value of the '<em><b>Stations</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.HullStation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stations</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getHullForm_Stations()
	 * @model containment="true"
	 * @generated
	 */
	EList<HullStation> getStations();

} // HullForm
