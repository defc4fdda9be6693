/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankLoad;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tank Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.TankLoadImpl#getTank <em>Tank</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankLoadImpl#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankLoadImpl#getFillingPercent <em>Filling Percent</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TankLoadImpl extends MinimalEObjectImpl.Container implements TankLoad {
	/**
	 * The cached value of the '{@link #getTank() <em>Tank</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTank()
	 * @generated
	 * @ordered
	 */
	protected Tank tank;

	/**
	 * The default value of the '{@link #getMassT() <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassT()
	 * @generated
	 * @ordered
	 */
	protected static final Double MASS_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMassT() <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassT()
	 * @generated
	 * @ordered
	 */
	protected Double massT = MASS_T_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TankLoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.TANK_LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Tank getTank() {
		return tank;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTank(Tank newTank) {
		Tank oldTank = tank;
		tank = newTank;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK_LOAD__TANK, oldTank, tank));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMassT() {
		return massT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMassT(Double newMassT) {
		Double oldMassT = massT;
		massT = newMassT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK_LOAD__MASS_T, oldMassT, massT));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK_LOAD__FILLING_PERCENT, oldFillingPercent, fillingPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.TANK_LOAD__TANK:
				return getTank();
			case ShipPackage.TANK_LOAD__MASS_T:
				return getMassT();
			case ShipPackage.TANK_LOAD__FILLING_PERCENT:
				return getFillingPercent();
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
			case ShipPackage.TANK_LOAD__TANK:
				setTank((Tank)newValue);
				return;
			case ShipPackage.TANK_LOAD__MASS_T:
				setMassT((Double)newValue);
				return;
			case ShipPackage.TANK_LOAD__FILLING_PERCENT:
				setFillingPercent((Double)newValue);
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
			case ShipPackage.TANK_LOAD__TANK:
				setTank((Tank)null);
				return;
			case ShipPackage.TANK_LOAD__MASS_T:
				setMassT(MASS_T_EDEFAULT);
				return;
			case ShipPackage.TANK_LOAD__FILLING_PERCENT:
				setFillingPercent(FILLING_PERCENT_EDEFAULT);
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
			case ShipPackage.TANK_LOAD__TANK:
				return tank != null;
			case ShipPackage.TANK_LOAD__MASS_T:
				return MASS_T_EDEFAULT == null ? massT != null : !MASS_T_EDEFAULT.equals(massT);
			case ShipPackage.TANK_LOAD__FILLING_PERCENT:
				return FILLING_PERCENT_EDEFAULT == null ? fillingPercent != null : !FILLING_PERCENT_EDEFAULT.equals(fillingPercent);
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
		result.append(massT);
		result.append(", fillingPercent: ");
		result.append(fillingPercent);
		result.append(')');
		return result.toString();
	}

} //TankLoadImpl
