/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Damage</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Steel inside the outline is lost. It is never mirrored.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Damage#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Damage#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Damage#getHeelDeg <em>Heel Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Damage#getOutline <em>Outline</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getDamage()
 * @model
 * @generated
 */
public interface Damage extends EObject {
	/**
	 * Returns the value of the '<em><b>Section</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Section#getDamages <em>Damages</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Section</em>' container reference.
	 * @see #setSection(Section)
	 * @see org.hogsag.model.ship.ShipPackage#getDamage_Section()
	 * @see org.hogsag.model.ship.Section#getDamages
	 * @model opposite="damages" resolveProxies="false"
	 * @generated
	 */
	Section getSection();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Damage#getSection <em>Section</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Section</em>' container reference.
	 * @see #getSection()
	 * @generated
	 */
	void setSection(Section value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getDamage_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Damage#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Heel Deg</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Positive with starboard down.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Heel Deg</em>' attribute.
	 * @see #setHeelDeg(double)
	 * @see org.hogsag.model.ship.ShipPackage#getDamage_HeelDeg()
	 * @model default="0"
	 * @generated
	 */
	double getHeelDeg();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Damage#getHeelDeg <em>Heel Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heel Deg</em>' attribute.
	 * @see #getHeelDeg()
	 * @generated
	 */
	void setHeelDeg(double value);

	/**
	 * Returns the value of the '<em><b>Outline</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Vertex}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Outline</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getDamage_Outline()
	 * @model containment="true"
	 * @generated
	 */
	EList<Vertex> getOutline();

} // Damage
