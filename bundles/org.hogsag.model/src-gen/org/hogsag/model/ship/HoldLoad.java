/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hold Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getHold <em>Hold</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getDoubleBottomMassT <em>Double Bottom Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getFloodWaterT <em>Flood Water T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getDraughtM <em>Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getAftShearKN <em>Aft Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getForeShearKN <em>Fore Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getFillingPercent <em>Filling Percent</em>}</li>
 *   <li>{@link org.hogsag.model.ship.HoldLoad#getPermeability <em>Permeability</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad()
 * @model
 * @generated
 */
public interface HoldLoad extends EObject {
	/**
	 * Returns the value of the '<em><b>Hold</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hold</em>' reference.
	 * @see #setHold(Hold)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_Hold()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Hold getHold();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getHold <em>Hold</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hold</em>' reference.
	 * @see #getHold()
	 * @generated
	 */
	void setHold(Hold value);

	/**
	 * Returns the value of the '<em><b>Mass T</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mass T</em>' attribute.
	 * @see #isSetMassT()
	 * @see #unsetMassT()
	 * @see #setMassT(double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_MassT()
	 * @model default="NaN" unsettable="true"
	 * @generated
	 */
	double getMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getMassT <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass T</em>' attribute.
	 * @see #isSetMassT()
	 * @see #unsetMassT()
	 * @see #getMassT()
	 * @generated
	 */
	void setMassT(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.HoldLoad#getMassT <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMassT()
	 * @see #getMassT()
	 * @see #setMassT(double)
	 * @generated
	 */
	void unsetMassT();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.HoldLoad#getMassT <em>Mass T</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Mass T</em>' attribute is set.
	 * @see #unsetMassT()
	 * @see #getMassT()
	 * @see #setMassT(double)
	 * @generated
	 */
	boolean isSetMassT();

	/**
	 * Returns the value of the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density TPer M3</em>' attribute.
	 * @see #setDensityTPerM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_DensityTPerM3()
	 * @model
	 * @generated
	 */
	Double getDensityTPerM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getDensityTPerM3 <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density TPer M3</em>' attribute.
	 * @see #getDensityTPerM3()
	 * @generated
	 */
	void setDensityTPerM3(Double value);

	/**
	 * Returns the value of the '<em><b>Double Bottom Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Ballast and fuel under the hold, between the hopper side girders.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Double Bottom Mass T</em>' attribute.
	 * @see #setDoubleBottomMassT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_DoubleBottomMassT()
	 * @model
	 * @generated
	 */
	Double getDoubleBottomMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getDoubleBottomMassT <em>Double Bottom Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Double Bottom Mass T</em>' attribute.
	 * @see #getDoubleBottomMassT()
	 * @generated
	 */
	void setDoubleBottomMassT(Double value);

	/**
	 * Returns the value of the '<em><b>Flood Water T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flood Water T</em>' attribute.
	 * @see #setFloodWaterT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_FloodWaterT()
	 * @model
	 * @generated
	 */
	Double getFloodWaterT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getFloodWaterT <em>Flood Water T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flood Water T</em>' attribute.
	 * @see #getFloodWaterT()
	 * @generated
	 */
	void setFloodWaterT(Double value);

	/**
	 * Returns the value of the '<em><b>Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At mid-hold; absent: that of the condition.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Draught M</em>' attribute.
	 * @see #setDraughtM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_DraughtM()
	 * @model
	 * @generated
	 */
	Double getDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getDraughtM <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Draught M</em>' attribute.
	 * @see #getDraughtM()
	 * @generated
	 */
	void setDraughtM(Double value);

	/**
	 * Returns the value of the '<em><b>Aft Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Uncorrected still-water shear force at the aft bulkhead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Aft Shear KN</em>' attribute.
	 * @see #setAftShearKN(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_AftShearKN()
	 * @model
	 * @generated
	 */
	Double getAftShearKN();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getAftShearKN <em>Aft Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aft Shear KN</em>' attribute.
	 * @see #getAftShearKN()
	 * @generated
	 */
	void setAftShearKN(Double value);

	/**
	 * Returns the value of the '<em><b>Fore Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Uncorrected still-water shear force at the fore bulkhead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fore Shear KN</em>' attribute.
	 * @see #setForeShearKN(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_ForeShearKN()
	 * @model
	 * @generated
	 */
	Double getForeShearKN();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getForeShearKN <em>Fore Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fore Shear KN</em>' attribute.
	 * @see #getForeShearKN()
	 * @generated
	 */
	void setForeShearKN(Double value);

	/**
	 * Returns the value of the '<em><b>Filling Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the hold with its coaming, in place of the mass; it needs the density.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Filling Percent</em>' attribute.
	 * @see #setFillingPercent(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_FillingPercent()
	 * @model
	 * @generated
	 */
	Double getFillingPercent();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getFillingPercent <em>Filling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filling Percent</em>' attribute.
	 * @see #getFillingPercent()
	 * @generated
	 */
	void setFillingPercent(Double value);

	/**
	 * Returns the value of the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the cargo when the hold is flooded; absent: 0.3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Permeability</em>' attribute.
	 * @see #setPermeability(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getHoldLoad_Permeability()
	 * @model
	 * @generated
	 */
	Double getPermeability();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.HoldLoad#getPermeability <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Permeability</em>' attribute.
	 * @see #getPermeability()
	 * @generated
	 */
	void setPermeability(Double value);

} // HoldLoad
