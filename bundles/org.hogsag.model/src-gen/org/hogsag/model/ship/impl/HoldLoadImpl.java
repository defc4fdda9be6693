/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hold Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getHold <em>Hold</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getDoubleBottomMassT <em>Double Bottom Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getFloodWaterT <em>Flood Water T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getDraughtM <em>Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getAftShearKN <em>Aft Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getForeShearKN <em>Fore Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getFillingPercent <em>Filling Percent</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldLoadImpl#getPermeability <em>Permeability</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HoldLoadImpl extends MinimalEObjectImpl.Container implements HoldLoad {
	/**
	 * The cached value of the '{@link #getHold() <em>Hold</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHold()
	 * @generated
	 * @ordered
	 */
	protected Hold hold;

	/**
	 * The default value of the '{@link #getMassT() <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassT()
	 * @generated
	 * @ordered
	 */
	protected static final double MASS_T_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getMassT() <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassT()
	 * @generated
	 * @ordered
	 */
	protected double massT = MASS_T_EDEFAULT;

	/**
	 * This is true if the Mass T attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean massTESet;

	/**
	 * The default value of the '{@link #getDensityTPerM3() <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double DENSITY_TPER_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensityTPerM3() <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected Double densityTPerM3 = DENSITY_TPER_M3_EDEFAULT;

	/**
	 * The default value of the '{@link #getDoubleBottomMassT() <em>Double Bottom Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubleBottomMassT()
	 * @generated
	 * @ordered
	 */
	protected static final Double DOUBLE_BOTTOM_MASS_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDoubleBottomMassT() <em>Double Bottom Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubleBottomMassT()
	 * @generated
	 * @ordered
	 */
	protected Double doubleBottomMassT = DOUBLE_BOTTOM_MASS_T_EDEFAULT;

	/**
	 * The default value of the '{@link #getFloodWaterT() <em>Flood Water T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloodWaterT()
	 * @generated
	 * @ordered
	 */
	protected static final Double FLOOD_WATER_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFloodWaterT() <em>Flood Water T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloodWaterT()
	 * @generated
	 * @ordered
	 */
	protected Double floodWaterT = FLOOD_WATER_T_EDEFAULT;

	/**
	 * The default value of the '{@link #getDraughtM() <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final Double DRAUGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDraughtM() <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraughtM()
	 * @generated
	 * @ordered
	 */
	protected Double draughtM = DRAUGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getAftShearKN() <em>Aft Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftShearKN()
	 * @generated
	 * @ordered
	 */
	protected static final Double AFT_SHEAR_KN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAftShearKN() <em>Aft Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftShearKN()
	 * @generated
	 * @ordered
	 */
	protected Double aftShearKN = AFT_SHEAR_KN_EDEFAULT;

	/**
	 * The default value of the '{@link #getForeShearKN() <em>Fore Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeShearKN()
	 * @generated
	 * @ordered
	 */
	protected static final Double FORE_SHEAR_KN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getForeShearKN() <em>Fore Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeShearKN()
	 * @generated
	 * @ordered
	 */
	protected Double foreShearKN = FORE_SHEAR_KN_EDEFAULT;

	/**
	 * The default value of the '{@link #getFillingPercent() <em>Filling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFillingPercent()
	 * @generated
	 * @ordered
	 */
	protected static final Double FILLING_PERCENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFillingPercent() <em>Filling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFillingPercent()
	 * @generated
	 * @ordered
	 */
	protected Double fillingPercent = FILLING_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPermeability() <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPermeability()
	 * @generated
	 * @ordered
	 */
	protected static final Double PERMEABILITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPermeability() <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPermeability()
	 * @generated
	 * @ordered
	 */
	protected Double permeability = PERMEABILITY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HoldLoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.HOLD_LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Hold getHold() {
		return hold;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHold(Hold newHold) {
		Hold oldHold = hold;
		hold = newHold;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__HOLD, oldHold, hold));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMassT() {
		return massT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMassT(double newMassT) {
		double oldMassT = massT;
		massT = newMassT;
		boolean oldMassTESet = massTESet;
		massTESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__MASS_T, oldMassT, massT, !oldMassTESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMassT() {
		double oldMassT = massT;
		boolean oldMassTESet = massTESet;
		massT = MASS_T_EDEFAULT;
		massTESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.HOLD_LOAD__MASS_T, oldMassT, MASS_T_EDEFAULT, oldMassTESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMassT() {
		return massTESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDensityTPerM3() {
		return densityTPerM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensityTPerM3(Double newDensityTPerM3) {
		Double oldDensityTPerM3 = densityTPerM3;
		densityTPerM3 = newDensityTPerM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__DENSITY_TPER_M3, oldDensityTPerM3, densityTPerM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDoubleBottomMassT() {
		return doubleBottomMassT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoubleBottomMassT(Double newDoubleBottomMassT) {
		Double oldDoubleBottomMassT = doubleBottomMassT;
		doubleBottomMassT = newDoubleBottomMassT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T, oldDoubleBottomMassT, doubleBottomMassT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFloodWaterT() {
		return floodWaterT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFloodWaterT(Double newFloodWaterT) {
		Double oldFloodWaterT = floodWaterT;
		floodWaterT = newFloodWaterT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__FLOOD_WATER_T, oldFloodWaterT, floodWaterT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDraughtM() {
		return draughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDraughtM(Double newDraughtM) {
		Double oldDraughtM = draughtM;
		draughtM = newDraughtM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__DRAUGHT_M, oldDraughtM, draughtM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getAftShearKN() {
		return aftShearKN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAftShearKN(Double newAftShearKN) {
		Double oldAftShearKN = aftShearKN;
		aftShearKN = newAftShearKN;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__AFT_SHEAR_KN, oldAftShearKN, aftShearKN));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getForeShearKN() {
		return foreShearKN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForeShearKN(Double newForeShearKN) {
		Double oldForeShearKN = foreShearKN;
		foreShearKN = newForeShearKN;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__FORE_SHEAR_KN, oldForeShearKN, foreShearKN));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFillingPercent() {
		return fillingPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFillingPercent(Double newFillingPercent) {
		Double oldFillingPercent = fillingPercent;
		fillingPercent = newFillingPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__FILLING_PERCENT, oldFillingPercent, fillingPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPermeability() {
		return permeability;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPermeability(Double newPermeability) {
		Double oldPermeability = permeability;
		permeability = newPermeability;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD_LOAD__PERMEABILITY, oldPermeability, permeability));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.HOLD_LOAD__HOLD:
				return getHold();
			case ShipPackage.HOLD_LOAD__MASS_T:
				return getMassT();
			case ShipPackage.HOLD_LOAD__DENSITY_TPER_M3:
				return getDensityTPerM3();
			case ShipPackage.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T:
				return getDoubleBottomMassT();
			case ShipPackage.HOLD_LOAD__FLOOD_WATER_T:
				return getFloodWaterT();
			case ShipPackage.HOLD_LOAD__DRAUGHT_M:
				return getDraughtM();
			case ShipPackage.HOLD_LOAD__AFT_SHEAR_KN:
				return getAftShearKN();
			case ShipPackage.HOLD_LOAD__FORE_SHEAR_KN:
				return getForeShearKN();
			case ShipPackage.HOLD_LOAD__FILLING_PERCENT:
				return getFillingPercent();
			case ShipPackage.HOLD_LOAD__PERMEABILITY:
				return getPermeability();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ShipPackage.HOLD_LOAD__HOLD:
				setHold((Hold)newValue);
				return;
			case ShipPackage.HOLD_LOAD__MASS_T:
				setMassT((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__DENSITY_TPER_M3:
				setDensityTPerM3((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T:
				setDoubleBottomMassT((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__FLOOD_WATER_T:
				setFloodWaterT((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__DRAUGHT_M:
				setDraughtM((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__AFT_SHEAR_KN:
				setAftShearKN((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__FORE_SHEAR_KN:
				setForeShearKN((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__FILLING_PERCENT:
				setFillingPercent((Double)newValue);
				return;
			case ShipPackage.HOLD_LOAD__PERMEABILITY:
				setPermeability((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ShipPackage.HOLD_LOAD__HOLD:
				setHold((Hold)null);
				return;
			case ShipPackage.HOLD_LOAD__MASS_T:
				unsetMassT();
				return;
			case ShipPackage.HOLD_LOAD__DENSITY_TPER_M3:
				setDensityTPerM3(DENSITY_TPER_M3_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T:
				setDoubleBottomMassT(DOUBLE_BOTTOM_MASS_T_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__FLOOD_WATER_T:
				setFloodWaterT(FLOOD_WATER_T_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__DRAUGHT_M:
				setDraughtM(DRAUGHT_M_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__AFT_SHEAR_KN:
				setAftShearKN(AFT_SHEAR_KN_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__FORE_SHEAR_KN:
				setForeShearKN(FORE_SHEAR_KN_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__FILLING_PERCENT:
				setFillingPercent(FILLING_PERCENT_EDEFAULT);
				return;
			case ShipPackage.HOLD_LOAD__PERMEABILITY:
				setPermeability(PERMEABILITY_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ShipPackage.HOLD_LOAD__HOLD:
				return hold != null;
			case ShipPackage.HOLD_LOAD__MASS_T:
				return isSetMassT();
			case ShipPackage.HOLD_LOAD__DENSITY_TPER_M3:
				return DENSITY_TPER_M3_EDEFAULT == null ? densityTPerM3 != null : !DENSITY_TPER_M3_EDEFAULT.equals(densityTPerM3);
			case ShipPackage.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T:
				return DOUBLE_BOTTOM_MASS_T_EDEFAULT == null ? doubleBottomMassT != null : !DOUBLE_BOTTOM_MASS_T_EDEFAULT.equals(doubleBottomMassT);
			case ShipPackage.HOLD_LOAD__FLOOD_WATER_T:
				return FLOOD_WATER_T_EDEFAULT == null ? floodWaterT != null : !FLOOD_WATER_T_EDEFAULT.equals(floodWaterT);
			case ShipPackage.HOLD_LOAD__DRAUGHT_M:
				return DRAUGHT_M_EDEFAULT == null ? draughtM != null : !DRAUGHT_M_EDEFAULT.equals(draughtM);
			case ShipPackage.HOLD_LOAD__AFT_SHEAR_KN:
				return AFT_SHEAR_KN_EDEFAULT == null ? aftShearKN != null : !AFT_SHEAR_KN_EDEFAULT.equals(aftShearKN);
			case ShipPackage.HOLD_LOAD__FORE_SHEAR_KN:
				return FORE_SHEAR_KN_EDEFAULT == null ? foreShearKN != null : !FORE_SHEAR_KN_EDEFAULT.equals(foreShearKN);
			case ShipPackage.HOLD_LOAD__FILLING_PERCENT:
				return FILLING_PERCENT_EDEFAULT == null ? fillingPercent != null : !FILLING_PERCENT_EDEFAULT.equals(fillingPercent);
			case ShipPackage.HOLD_LOAD__PERMEABILITY:
				return PERMEABILITY_EDEFAULT == null ? permeability != null : !PERMEABILITY_EDEFAULT.equals(permeability);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (massT: ");
		if (massTESet) result.append(massT); else result.append("<unset>");
		result.append(", densityTPerM3: ");
		result.append(densityTPerM3);
		result.append(", doubleBottomMassT: ");
		result.append(doubleBottomMassT);
		result.append(", floodWaterT: ");
		result.append(floodWaterT);
		result.append(", draughtM: ");
		result.append(draughtM);
		result.append(", aftShearKN: ");
		result.append(aftShearKN);
		result.append(", foreShearKN: ");
		result.append(foreShearKN);
		result.append(", fillingPercent: ");
		result.append(fillingPercent);
		result.append(", permeability: ");
		result.append(permeability);
		result.append(')');
		return result.toString();
	}

} //HoldLoadImpl
