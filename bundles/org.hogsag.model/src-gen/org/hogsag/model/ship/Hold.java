/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hold</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A cargo hold or cargo tank, between the mid-depths of its bulkheads.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Hold#getShip <em>Ship</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getVolumeM3 <em>Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getCoamingVolumeM3 <em>Coaming Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getHomogeneousMassT <em>Homogeneous Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getAlternateMassT <em>Alternate Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getBlockMassT <em>Block Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#isEmptyInAlternate <em>Empty In Alternate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#isBallastHold <em>Ballast Hold</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getCargoDensityTPerM3 <em>Cargo Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getReposeAngleDeg <em>Repose Angle Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getHatchLengthM <em>Hatch Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Hold#getCoamingHeightM <em>Coaming Height M</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getHold()
 * @model
 * @generated
 */
public interface Hold extends EObject {
	/**
	 * Returns the value of the '<em><b>Ship</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Ship#getHolds <em>Holds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ship</em>' container reference.
	 * @see #setShip(Ship)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_Ship()
	 * @see org.hogsag.model.ship.Ship#getHolds
	 * @model opposite="holds" resolveProxies="false"
	 * @generated
	 */
	Ship getShip();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getShip <em>Ship</em>}' container reference.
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
	 * @see org.hogsag.model.ship.ShipPackage#getHold_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Aft XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #setAftXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_AftXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getAftXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @generated
	 */
	void setAftXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Hold#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	void unsetAftXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Hold#getAftXM <em>Aft XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Aft XM</em>' attribute is set.
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	boolean isSetAftXM();

	/**
	 * Returns the value of the '<em><b>Fore XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #setForeXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_ForeXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getForeXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @generated
	 */
	void setForeXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Hold#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	void unsetForeXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Hold#getForeXM <em>Fore XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fore XM</em>' attribute is set.
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	boolean isSetForeXM();

	/**
	 * Returns the value of the '<em><b>Section</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: the section nearest to the middle of the hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Section</em>' reference.
	 * @see #setSection(Section)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_Section()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Section getSection();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getSection <em>Section</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Section</em>' reference.
	 * @see #getSection()
	 * @generated
	 */
	void setSection(Section value);

	/**
	 * Returns the value of the '<em><b>Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * V_H, without the hatch coaming.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Volume M3</em>' attribute.
	 * @see #setVolumeM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_VolumeM3()
	 * @model
	 * @generated
	 */
	Double getVolumeM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getVolumeM3 <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volume M3</em>' attribute.
	 * @see #getVolumeM3()
	 * @generated
	 */
	void setVolumeM3(Double value);

	/**
	 * Returns the value of the '<em><b>Coaming Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coaming Volume M3</em>' attribute.
	 * @see #setCoamingVolumeM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_CoamingVolumeM3()
	 * @model
	 * @generated
	 */
	Double getCoamingVolumeM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getCoamingVolumeM3 <em>Coaming Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coaming Volume M3</em>' attribute.
	 * @see #getCoamingVolumeM3()
	 * @generated
	 */
	void setCoamingVolumeM3(Double value);

	/**
	 * Returns the value of the '<em><b>Homogeneous Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * M_H.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Homogeneous Mass T</em>' attribute.
	 * @see #setHomogeneousMassT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_HomogeneousMassT()
	 * @model
	 * @generated
	 */
	Double getHomogeneousMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getHomogeneousMassT <em>Homogeneous Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Homogeneous Mass T</em>' attribute.
	 * @see #getHomogeneousMassT()
	 * @generated
	 */
	void setHomogeneousMassT(Double value);

	/**
	 * Returns the value of the '<em><b>Alternate Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * M_HD.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Alternate Mass T</em>' attribute.
	 * @see #setAlternateMassT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_AlternateMassT()
	 * @model
	 * @generated
	 */
	Double getAlternateMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getAlternateMassT <em>Alternate Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Alternate Mass T</em>' attribute.
	 * @see #getAlternateMassT()
	 * @generated
	 */
	void setAlternateMassT(Double value);

	/**
	 * Returns the value of the '<em><b>Block Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * M_BLK.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Block Mass T</em>' attribute.
	 * @see #setBlockMassT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_BlockMassT()
	 * @model
	 * @generated
	 */
	Double getBlockMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getBlockMassT <em>Block Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block Mass T</em>' attribute.
	 * @see #getBlockMassT()
	 * @generated
	 */
	void setBlockMassT(Double value);

	/**
	 * Returns the value of the '<em><b>Empty In Alternate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Empty In Alternate</em>' attribute.
	 * @see #setEmptyInAlternate(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_EmptyInAlternate()
	 * @model
	 * @generated
	 */
	boolean isEmptyInAlternate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#isEmptyInAlternate <em>Empty In Alternate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Empty In Alternate</em>' attribute.
	 * @see #isEmptyInAlternate()
	 * @generated
	 */
	void setEmptyInAlternate(boolean value);

	/**
	 * Returns the value of the '<em><b>Ballast Hold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ballast Hold</em>' attribute.
	 * @see #setBallastHold(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_BallastHold()
	 * @model
	 * @generated
	 */
	boolean isBallastHold();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#isBallastHold <em>Ballast Hold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ballast Hold</em>' attribute.
	 * @see #isBallastHold()
	 * @generated
	 */
	void setBallastHold(boolean value);

	/**
	 * Returns the value of the '<em><b>Cargo Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the heavy cargo.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cargo Density TPer M3</em>' attribute.
	 * @see #setCargoDensityTPerM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_CargoDensityTPerM3()
	 * @model
	 * @generated
	 */
	Double getCargoDensityTPerM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getCargoDensityTPerM3 <em>Cargo Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cargo Density TPer M3</em>' attribute.
	 * @see #getCargoDensityTPerM3()
	 * @generated
	 */
	void setCargoDensityTPerM3(Double value);

	/**
	 * Returns the value of the '<em><b>Repose Angle Deg</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repose Angle Deg</em>' attribute.
	 * @see #setReposeAngleDeg(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_ReposeAngleDeg()
	 * @model
	 * @generated
	 */
	Double getReposeAngleDeg();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getReposeAngleDeg <em>Repose Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repose Angle Deg</em>' attribute.
	 * @see #getReposeAngleDeg()
	 * @generated
	 */
	void setReposeAngleDeg(Double value);

	/**
	 * Returns the value of the '<em><b>Hatch Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hatch Length M</em>' attribute.
	 * @see #setHatchLengthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_HatchLengthM()
	 * @model
	 * @generated
	 */
	Double getHatchLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getHatchLengthM <em>Hatch Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hatch Length M</em>' attribute.
	 * @see #getHatchLengthM()
	 * @generated
	 */
	void setHatchLengthM(Double value);

	/**
	 * Returns the value of the '<em><b>Coaming Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coaming Height M</em>' attribute.
	 * @see #setCoamingHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHold_CoamingHeightM()
	 * @model
	 * @generated
	 */
	Double getCoamingHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Hold#getCoamingHeightM <em>Coaming Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coaming Height M</em>' attribute.
	 * @see #getCoamingHeightM()
	 * @generated
	 */
	void setCoamingHeightM(Double value);

} // Hold
