/**
 */
package org.hogsag.model.ship;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Member</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Steel that takes part in the hull girder.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Member#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Member#getMeshingOverride <em>Meshing Override</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getMember()
 * @model abstract="true"
 * @generated
 */
public interface Member extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getMember_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Member#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Meshing Override</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.MeshingOverride}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Meshing Override</em>' attribute.
	 * @see org.hogsag.model.ship.MeshingOverride
	 * @see #setMeshingOverride(MeshingOverride)
	 * @see org.hogsag.model.ship.ShipPackage#getMember_MeshingOverride()
	 * @model
	 * @generated
	 */
	MeshingOverride getMeshingOverride();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Member#getMeshingOverride <em>Meshing Override</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Meshing Override</em>' attribute.
	 * @see org.hogsag.model.ship.MeshingOverride
	 * @see #getMeshingOverride()
	 * @generated
	 */
	void setMeshingOverride(MeshingOverride value);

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

} // Member
