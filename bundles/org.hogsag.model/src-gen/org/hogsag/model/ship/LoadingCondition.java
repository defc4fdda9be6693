/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Loading Condition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A condition of the loading manual.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getDraughtM <em>Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getMetacentricHeightM <em>Metacentric Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getRollRadiusM <em>Roll Radius M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getStillWaterMomentKNm <em>Still Water Moment KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getHoldLoads <em>Hold Loads</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LoadingCondition#getTankLoads <em>Tank Loads</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition()
 * @model
 * @generated
 */
public interface LoadingCondition extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.LoadingKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.LoadingKind
	 * @see #setKind(LoadingKind)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_Kind()
	 * @model
	 * @generated
	 */
	LoadingKind getKind();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.LoadingKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(LoadingKind value);

	/**
	 * Returns the value of the '<em><b>Condition</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.LimitCondition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Condition</em>' attribute.
	 * @see org.hogsag.model.ship.LimitCondition
	 * @see #setCondition(LimitCondition)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_Condition()
	 * @model
	 * @generated
	 */
	LimitCondition getCondition();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getCondition <em>Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Condition</em>' attribute.
	 * @see org.hogsag.model.ship.LimitCondition
	 * @see #getCondition()
	 * @generated
	 */
	void setCondition(LimitCondition value);

	/**
	 * Returns the value of the '<em><b>Draught M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Draught M</em>' attribute.
	 * @see #isSetDraughtM()
	 * @see #unsetDraughtM()
	 * @see #setDraughtM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_DraughtM()
	 * @model default="NaN" unsettable="true"
	 * @generated
	 */
	double getDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getDraughtM <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Draught M</em>' attribute.
	 * @see #isSetDraughtM()
	 * @see #unsetDraughtM()
	 * @see #getDraughtM()
	 * @generated
	 */
	void setDraughtM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getDraughtM <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDraughtM()
	 * @see #getDraughtM()
	 * @see #setDraughtM(double)
	 * @generated
	 */
	void unsetDraughtM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.LoadingCondition#getDraughtM <em>Draught M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Draught M</em>' attribute is set.
	 * @see #unsetDraughtM()
	 * @see #getDraughtM()
	 * @see #setDraughtM(double)
	 * @generated
	 */
	boolean isSetDraughtM();

	/**
	 * Returns the value of the '<em><b>Metacentric Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Metacentric Height M</em>' attribute.
	 * @see #setMetacentricHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_MetacentricHeightM()
	 * @model
	 * @generated
	 */
	Double getMetacentricHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getMetacentricHeightM <em>Metacentric Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Metacentric Height M</em>' attribute.
	 * @see #getMetacentricHeightM()
	 * @generated
	 */
	void setMetacentricHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Roll Radius M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Roll Radius M</em>' attribute.
	 * @see #setRollRadiusM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_RollRadiusM()
	 * @model
	 * @generated
	 */
	Double getRollRadiusM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getRollRadiusM <em>Roll Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roll Radius M</em>' attribute.
	 * @see #getRollRadiusM()
	 * @generated
	 */
	void setRollRadiusM(Double value);

	/**
	 * Returns the value of the '<em><b>Still Water Moment KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Amidships; hogging is positive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Still Water Moment KNm</em>' attribute.
	 * @see #setStillWaterMomentKNm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_StillWaterMomentKNm()
	 * @model
	 * @generated
	 */
	Double getStillWaterMomentKNm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LoadingCondition#getStillWaterMomentKNm <em>Still Water Moment KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Still Water Moment KNm</em>' attribute.
	 * @see #getStillWaterMomentKNm()
	 * @generated
	 */
	void setStillWaterMomentKNm(Double value);

	/**
	 * Returns the value of the '<em><b>Hold Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.HoldLoad}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hold Loads</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_HoldLoads()
	 * @model containment="true"
	 * @generated
	 */
	EList<HoldLoad> getHoldLoads();

	/**
	 * Returns the value of the '<em><b>Tank Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.TankLoad}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tank Loads</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getLoadingCondition_TankLoads()
	 * @model containment="true"
	 * @generated
	 */
	EList<TankLoad> getTankLoads();

} // LoadingCondition
