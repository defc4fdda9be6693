/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Meshing Settings</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a section is divided into Smith elements.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getKnuckleAngleDeg <em>Knuckle Angle Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getHardCornerThicknesses <em>Hard Corner Thicknesses</em>}</li>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getHardCornerSpacingShare <em>Hard Corner Spacing Share</em>}</li>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getStripWidthM <em>Strip Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getJoinToleranceMm <em>Join Tolerance Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.MeshingSettings#getMixedSteelMethod <em>Mixed Steel Method</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings()
 * @model
 * @generated
 */
public interface MeshingSettings extends EObject {
	/**
	 * Returns the value of the '<em><b>Knuckle Angle Deg</b></em>' attribute.
	 * The default value is <code>"30"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A larger knuckle is a hard corner.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Knuckle Angle Deg</em>' attribute.
	 * @see #setKnuckleAngleDeg(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_KnuckleAngleDeg()
	 * @model default="30"
	 * @generated
	 */
	double getKnuckleAngleDeg();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getKnuckleAngleDeg <em>Knuckle Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Knuckle Angle Deg</em>' attribute.
	 * @see #getKnuckleAngleDeg()
	 * @generated
	 */
	void setKnuckleAngleDeg(double value);

	/**
	 * Returns the value of the '<em><b>Hard Corner Thicknesses</b></em>' attribute.
	 * The default value is <code>"20"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Reach of a hard corner into a transversely stiffened panel, in thicknesses.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hard Corner Thicknesses</em>' attribute.
	 * @see #setHardCornerThicknesses(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_HardCornerThicknesses()
	 * @model default="20"
	 * @generated
	 */
	double getHardCornerThicknesses();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getHardCornerThicknesses <em>Hard Corner Thicknesses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hard Corner Thicknesses</em>' attribute.
	 * @see #getHardCornerThicknesses()
	 * @generated
	 */
	void setHardCornerThicknesses(double value);

	/**
	 * Returns the value of the '<em><b>Hard Corner Spacing Share</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Reach of a hard corner into a longitudinally stiffened panel, in spacings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hard Corner Spacing Share</em>' attribute.
	 * @see #setHardCornerSpacingShare(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_HardCornerSpacingShare()
	 * @model default="0.5"
	 * @generated
	 */
	double getHardCornerSpacingShare();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getHardCornerSpacingShare <em>Hard Corner Spacing Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hard Corner Spacing Share</em>' attribute.
	 * @see #getHardCornerSpacingShare()
	 * @generated
	 */
	void setHardCornerSpacingShare(double value);

	/**
	 * Returns the value of the '<em><b>Strip Width M</b></em>' attribute.
	 * The default value is <code>"0.4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Widest strip of a hard corner or plate element.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strip Width M</em>' attribute.
	 * @see #setStripWidthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_StripWidthM()
	 * @model default="0.4"
	 * @generated
	 */
	double getStripWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getStripWidthM <em>Strip Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strip Width M</em>' attribute.
	 * @see #getStripWidthM()
	 * @generated
	 */
	void setStripWidthM(double value);

	/**
	 * Returns the value of the '<em><b>Join Tolerance Mm</b></em>' attribute.
	 * The default value is <code>"20"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Join Tolerance Mm</em>' attribute.
	 * @see #setJoinToleranceMm(double)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_JoinToleranceMm()
	 * @model default="20"
	 * @generated
	 */
	double getJoinToleranceMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getJoinToleranceMm <em>Join Tolerance Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Join Tolerance Mm</em>' attribute.
	 * @see #getJoinToleranceMm()
	 * @generated
	 */
	void setJoinToleranceMm(double value);

	/**
	 * Returns the value of the '<em><b>Mixed Steel Method</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.MixedSteelChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mixed Steel Method</em>' attribute.
	 * @see org.hogsag.model.ship.MixedSteelChoice
	 * @see #setMixedSteelMethod(MixedSteelChoice)
	 * @see org.hogsag.model.ship.ShipPackage#getMeshingSettings_MixedSteelMethod()
	 * @model
	 * @generated
	 */
	MixedSteelChoice getMixedSteelMethod();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.MeshingSettings#getMixedSteelMethod <em>Mixed Steel Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mixed Steel Method</em>' attribute.
	 * @see org.hogsag.model.ship.MixedSteelChoice
	 * @see #getMixedSteelMethod()
	 * @generated
	 */
	void setMixedSteelMethod(MixedSteelChoice value);

} // MeshingSettings
