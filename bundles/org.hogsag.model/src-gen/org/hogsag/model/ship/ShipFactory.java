/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage
 * @generated
 */
public interface ShipFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ShipFactory eINSTANCE = org.hogsag.model.ship.impl.ShipFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Ship</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Ship</em>'.
	 * @generated
	 */
	Ship createShip();

	/**
	 * Returns a new object of class '<em>Edition</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Edition</em>'.
	 * @generated
	 */
	Edition createEdition();

	/**
	 * Returns a new object of class '<em>Particulars</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Particulars</em>'.
	 * @generated
	 */
	Particulars createParticulars();

	/**
	 * Returns a new object of class '<em>Material</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Material</em>'.
	 * @generated
	 */
	Material createMaterial();

	/**
	 * Returns a new object of class '<em>Section</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Section</em>'.
	 * @generated
	 */
	Section createSection();

	/**
	 * Returns a new object of class '<em>Plate</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Plate</em>'.
	 * @generated
	 */
	Plate createPlate();

	/**
	 * Returns a new object of class '<em>Strake</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Strake</em>'.
	 * @generated
	 */
	Strake createStrake();

	/**
	 * Returns a new object of class '<em>Stiffener Row</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Stiffener Row</em>'.
	 * @generated
	 */
	StiffenerRow createStiffenerRow();

	/**
	 * Returns a new object of class '<em>Opening</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Opening</em>'.
	 * @generated
	 */
	Opening createOpening();

	/**
	 * Returns a new object of class '<em>Meshing Settings</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Meshing Settings</em>'.
	 * @generated
	 */
	MeshingSettings createMeshingSettings();

	/**
	 * Returns a new object of class '<em>Compartment</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Compartment</em>'.
	 * @generated
	 */
	Compartment createCompartment();

	/**
	 * Returns a new object of class '<em>Damage</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Damage</em>'.
	 * @generated
	 */
	Damage createDamage();

	/**
	 * Returns a new object of class '<em>Vertex</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Vertex</em>'.
	 * @generated
	 */
	Vertex createVertex();

	/**
	 * Returns a new object of class '<em>Hold</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Hold</em>'.
	 * @generated
	 */
	Hold createHold();

	/**
	 * Returns a new object of class '<em>Transverse Structure</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Transverse Structure</em>'.
	 * @generated
	 */
	TransverseStructure createTransverseStructure();

	/**
	 * Returns a new object of class '<em>Reinforcement</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Reinforcement</em>'.
	 * @generated
	 */
	Reinforcement createReinforcement();

	/**
	 * Returns a new object of class '<em>Still Water Limits</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Still Water Limits</em>'.
	 * @generated
	 */
	StillWaterLimits createStillWaterLimits();

	/**
	 * Returns a new object of class '<em>Limit Station</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Limit Station</em>'.
	 * @generated
	 */
	LimitStation createLimitStation();

	/**
	 * Returns a new object of class '<em>Loading Condition</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Loading Condition</em>'.
	 * @generated
	 */
	LoadingCondition createLoadingCondition();

	/**
	 * Returns a new object of class '<em>Hold Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Hold Load</em>'.
	 * @generated
	 */
	HoldLoad createHoldLoad();

	/**
	 * Returns a new object of class '<em>Hull Form</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Hull Form</em>'.
	 * @generated
	 */
	HullForm createHullForm();

	/**
	 * Returns a new object of class '<em>Hull Station</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Hull Station</em>'.
	 * @generated
	 */
	HullStation createHullStation();

	/**
	 * Returns a new object of class '<em>Weight</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Weight</em>'.
	 * @generated
	 */
	Weight createWeight();

	/**
	 * Returns a new object of class '<em>Tank</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Tank</em>'.
	 * @generated
	 */
	Tank createTank();

	/**
	 * Returns a new object of class '<em>Tank Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Tank Load</em>'.
	 * @generated
	 */
	TankLoad createTankLoad();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	ShipPackage getShipPackage();

} //ShipFactory
