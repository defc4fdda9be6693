/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Edition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Settings that differ between editions of a rule set. An unset one takes the rule set's default.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Edition#getTorsionalForm <em>Torsional Form</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Edition#getHeadingFactor <em>Heading Factor</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getEdition()
 * @model
 * @generated
 */
public interface Edition extends EObject {
	/**
	 * Returns the value of the '<em><b>Torsional Form</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.TorsionalFormChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Torsional Form</em>' attribute.
	 * @see org.hogsag.model.ship.TorsionalFormChoice
	 * @see #setTorsionalForm(TorsionalFormChoice)
	 * @see org.hogsag.model.ship.ShipPackage#getEdition_TorsionalForm()
	 * @model
	 * @generated
	 */
	TorsionalFormChoice getTorsionalForm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Edition#getTorsionalForm <em>Torsional Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Torsional Form</em>' attribute.
	 * @see org.hogsag.model.ship.TorsionalFormChoice
	 * @see #getTorsionalForm()
	 * @generated
	 */
	void setTorsionalForm(TorsionalFormChoice value);

	/**
	 * Returns the value of the '<em><b>Heading Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * f_beta in the seagoing condition.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Heading Factor</em>' attribute.
	 * @see #setHeadingFactor(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getEdition_HeadingFactor()
	 * @model
	 * @generated
	 */
	Double getHeadingFactor();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Edition#getHeadingFactor <em>Heading Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heading Factor</em>' attribute.
	 * @see #getHeadingFactor()
	 * @generated
	 */
	void setHeadingFactor(Double value);

} // Edition
