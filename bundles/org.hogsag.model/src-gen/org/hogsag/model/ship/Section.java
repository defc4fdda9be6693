/**
 */
package org.hogsag.model.ship;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Section</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A transverse section as it is drawn. y is to port, z up from the baseline.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Section#getShip <em>Ship</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#isSymmetric <em>Symmetric</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getPlates <em>Plates</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getCompartments <em>Compartments</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getDamages <em>Damages</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Section#getMeshing <em>Meshing</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getSection()
 * @model
 * @generated
 */
public interface Section extends EObject {
	/**
	 * Returns the value of the '<em><b>Ship</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Ship#getSections <em>Sections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ship</em>' container reference.
	 * @see #setShip(Ship)
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Ship()
	 * @see org.hogsag.model.ship.Ship#getSections
	 * @model opposite="sections" resolveProxies="false"
	 * @generated
	 */
	Ship getShip();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Section#getShip <em>Ship</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ship</em>' container reference.
	 * @see #getShip()
	 * @generated
	 */
	void setShip(Ship value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Section#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Forward of the aft end of the rule length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>XM</em>' attribute.
	 * @see #setXM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getSection_XM()
	 * @model
	 * @generated
	 */
	Double getXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Section#getXM <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>XM</em>' attribute.
	 * @see #getXM()
	 * @generated
	 */
	void setXM(Double value);

	/**
	 * Returns the value of the '<em><b>Symmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The plates are one half, mirrored about y = 0. A plate on the centreline is not doubled.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Symmetric</em>' attribute.
	 * @see #setSymmetric(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Symmetric()
	 * @model
	 * @generated
	 */
	boolean isSymmetric();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Section#isSymmetric <em>Symmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Symmetric</em>' attribute.
	 * @see #isSymmetric()
	 * @generated
	 */
	void setSymmetric(boolean value);

	/**
	 * Returns the value of the '<em><b>Plates</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Plate}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Plate#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plates</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Plates()
	 * @see org.hogsag.model.ship.Plate#getSection
	 * @model opposite="section" containment="true"
	 * @generated
	 */
	EList<Plate> getPlates();

	/**
	 * Returns the value of the '<em><b>Compartments</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Compartment}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Compartment#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Compartments</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Compartments()
	 * @see org.hogsag.model.ship.Compartment#getSection
	 * @model opposite="section" containment="true"
	 * @generated
	 */
	EList<Compartment> getCompartments();

	/**
	 * Returns the value of the '<em><b>Damages</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Damage}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Damage#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Damages</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Damages()
	 * @see org.hogsag.model.ship.Damage#getSection
	 * @model opposite="section" containment="true"
	 * @generated
	 */
	EList<Damage> getDamages();

	/**
	 * Returns the value of the '<em><b>Meshing</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: the rule's settings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Meshing</em>' containment reference.
	 * @see #setMeshing(MeshingSettings)
	 * @see org.hogsag.model.ship.ShipPackage#getSection_Meshing()
	 * @model containment="true"
	 * @generated
	 */
	MeshingSettings getMeshing();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Section#getMeshing <em>Meshing</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Meshing</em>' containment reference.
	 * @see #getMeshing()
	 * @generated
	 */
	void setMeshing(MeshingSettings value);

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The invariant through which EMF's Diagnostician reports this part's problems.
	 * <!-- end-model-doc -->
	 * @model
	 * @generated
	 */
	boolean validate(DiagnosticChain diagnostics, Map<Object, Object> context);

} // Section
