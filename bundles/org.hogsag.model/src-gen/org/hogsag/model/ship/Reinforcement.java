/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reinforcement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Plating that is thicker near every transverse bulkhead.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Reinforcement#getMember <em>Member</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Reinforcement#getLengthM <em>Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Reinforcement#getAddedThicknessMm <em>Added Thickness Mm</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getReinforcement()
 * @model
 * @generated
 */
public interface Reinforcement extends EObject {
	/**
	 * Returns the value of the '<em><b>Member</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of a strake, or floors; * stands for any text.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Member</em>' attribute.
	 * @see #setMember(String)
	 * @see org.hogsag.model.ship.ShipPackage#getReinforcement_Member()
	 * @model
	 * @generated
	 */
	String getMember();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Reinforcement#getMember <em>Member</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Member</em>' attribute.
	 * @see #getMember()
	 * @generated
	 */
	void setMember(String value);

	/**
	 * Returns the value of the '<em><b>Length M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * On either side of the bulkhead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length M</em>' attribute.
	 * @see #isSetLengthM()
	 * @see #unsetLengthM()
	 * @see #setLengthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getReinforcement_LengthM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Reinforcement#getLengthM <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length M</em>' attribute.
	 * @see #isSetLengthM()
	 * @see #unsetLengthM()
	 * @see #getLengthM()
	 * @generated
	 */
	void setLengthM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Reinforcement#getLengthM <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLengthM()
	 * @see #getLengthM()
	 * @see #setLengthM(double)
	 * @generated
	 */
	void unsetLengthM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Reinforcement#getLengthM <em>Length M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Length M</em>' attribute is set.
	 * @see #unsetLengthM()
	 * @see #getLengthM()
	 * @see #setLengthM(double)
	 * @generated
	 */
	boolean isSetLengthM();

	/**
	 * Returns the value of the '<em><b>Added Thickness Mm</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Added Thickness Mm</em>' attribute.
	 * @see #isSetAddedThicknessMm()
	 * @see #unsetAddedThicknessMm()
	 * @see #setAddedThicknessMm(double)
	 * @see org.hogsag.model.ship.ShipPackage#getReinforcement_AddedThicknessMm()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getAddedThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Reinforcement#getAddedThicknessMm <em>Added Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Added Thickness Mm</em>' attribute.
	 * @see #isSetAddedThicknessMm()
	 * @see #unsetAddedThicknessMm()
	 * @see #getAddedThicknessMm()
	 * @generated
	 */
	void setAddedThicknessMm(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Reinforcement#getAddedThicknessMm <em>Added Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAddedThicknessMm()
	 * @see #getAddedThicknessMm()
	 * @see #setAddedThicknessMm(double)
	 * @generated
	 */
	void unsetAddedThicknessMm();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Reinforcement#getAddedThicknessMm <em>Added Thickness Mm</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Added Thickness Mm</em>' attribute is set.
	 * @see #unsetAddedThicknessMm()
	 * @see #getAddedThicknessMm()
	 * @see #setAddedThicknessMm(double)
	 * @generated
	 */
	boolean isSetAddedThicknessMm();

} // Reinforcement
