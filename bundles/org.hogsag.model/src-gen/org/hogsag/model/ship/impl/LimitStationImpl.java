/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Limit Station</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.LimitStationImpl#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LimitStationImpl#getHoggingKNm <em>Hogging KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LimitStationImpl#getSaggingKNm <em>Sagging KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LimitStationImpl#getPositiveShearKN <em>Positive Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LimitStationImpl#getNegativeShearKN <em>Negative Shear KN</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LimitStationImpl extends MinimalEObjectImpl.Container implements LimitStation {
	/**
	 * The default value of the '{@link #getXM() <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getXM()
	 * @generated
	 * @ordered
	 */
	protected static final double XM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getXM() <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getXM()
	 * @generated
	 * @ordered
	 */
	protected double xM = XM_EDEFAULT;

	/**
	 * This is true if the XM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean xMESet;

	/**
	 * The default value of the '{@link #getHoggingKNm() <em>Hogging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoggingKNm()
	 * @generated
	 * @ordered
	 */
	protected static final Double HOGGING_KNM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHoggingKNm() <em>Hogging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoggingKNm()
	 * @generated
	 * @ordered
	 */
	protected Double hoggingKNm = HOGGING_KNM_EDEFAULT;

	/**
	 * The default value of the '{@link #getSaggingKNm() <em>Sagging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSaggingKNm()
	 * @generated
	 * @ordered
	 */
	protected static final Double SAGGING_KNM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSaggingKNm() <em>Sagging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSaggingKNm()
	 * @generated
	 * @ordered
	 */
	protected Double saggingKNm = SAGGING_KNM_EDEFAULT;

	/**
	 * The default value of the '{@link #getPositiveShearKN() <em>Positive Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositiveShearKN()
	 * @generated
	 * @ordered
	 */
	protected static final Double POSITIVE_SHEAR_KN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPositiveShearKN() <em>Positive Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositiveShearKN()
	 * @generated
	 * @ordered
	 */
	protected Double positiveShearKN = POSITIVE_SHEAR_KN_EDEFAULT;

	/**
	 * The default value of the '{@link #getNegativeShearKN() <em>Negative Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNegativeShearKN()
	 * @generated
	 * @ordered
	 */
	protected static final Double NEGATIVE_SHEAR_KN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNegativeShearKN() <em>Negative Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNegativeShearKN()
	 * @generated
	 * @ordered
	 */
	protected Double negativeShearKN = NEGATIVE_SHEAR_KN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LimitStationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.LIMIT_STATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getXM() {
		return xM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setXM(double newXM) {
		double oldXM = xM;
		xM = newXM;
		boolean oldXMESet = xMESet;
		xMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LIMIT_STATION__XM, oldXM, xM, !oldXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetXM() {
		double oldXM = xM;
		boolean oldXMESet = xMESet;
		xM = XM_EDEFAULT;
		xMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.LIMIT_STATION__XM, oldXM, XM_EDEFAULT, oldXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetXM() {
		return xMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHoggingKNm() {
		return hoggingKNm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHoggingKNm(Double newHoggingKNm) {
		Double oldHoggingKNm = hoggingKNm;
		hoggingKNm = newHoggingKNm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LIMIT_STATION__HOGGING_KNM, oldHoggingKNm, hoggingKNm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSaggingKNm() {
		return saggingKNm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSaggingKNm(Double newSaggingKNm) {
		Double oldSaggingKNm = saggingKNm;
		saggingKNm = newSaggingKNm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LIMIT_STATION__SAGGING_KNM, oldSaggingKNm, saggingKNm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPositiveShearKN() {
		return positiveShearKN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPositiveShearKN(Double newPositiveShearKN) {
		Double oldPositiveShearKN = positiveShearKN;
		positiveShearKN = newPositiveShearKN;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LIMIT_STATION__POSITIVE_SHEAR_KN, oldPositiveShearKN, positiveShearKN));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNegativeShearKN() {
		return negativeShearKN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNegativeShearKN(Double newNegativeShearKN) {
		Double oldNegativeShearKN = negativeShearKN;
		negativeShearKN = newNegativeShearKN;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LIMIT_STATION__NEGATIVE_SHEAR_KN, oldNegativeShearKN, negativeShearKN));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.LIMIT_STATION__XM:
				return getXM();
			case ShipPackage.LIMIT_STATION__HOGGING_KNM:
				return getHoggingKNm();
			case ShipPackage.LIMIT_STATION__SAGGING_KNM:
				return getSaggingKNm();
			case ShipPackage.LIMIT_STATION__POSITIVE_SHEAR_KN:
				return getPositiveShearKN();
			case ShipPackage.LIMIT_STATION__NEGATIVE_SHEAR_KN:
				return getNegativeShearKN();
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
			case ShipPackage.LIMIT_STATION__XM:
				setXM((Double)newValue);
				return;
			case ShipPackage.LIMIT_STATION__HOGGING_KNM:
				setHoggingKNm((Double)newValue);
				return;
			case ShipPackage.LIMIT_STATION__SAGGING_KNM:
				setSaggingKNm((Double)newValue);
				return;
			case ShipPackage.LIMIT_STATION__POSITIVE_SHEAR_KN:
				setPositiveShearKN((Double)newValue);
				return;
			case ShipPackage.LIMIT_STATION__NEGATIVE_SHEAR_KN:
				setNegativeShearKN((Double)newValue);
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
			case ShipPackage.LIMIT_STATION__XM:
				unsetXM();
				return;
			case ShipPackage.LIMIT_STATION__HOGGING_KNM:
				setHoggingKNm(HOGGING_KNM_EDEFAULT);
				return;
			case ShipPackage.LIMIT_STATION__SAGGING_KNM:
				setSaggingKNm(SAGGING_KNM_EDEFAULT);
				return;
			case ShipPackage.LIMIT_STATION__POSITIVE_SHEAR_KN:
				setPositiveShearKN(POSITIVE_SHEAR_KN_EDEFAULT);
				return;
			case ShipPackage.LIMIT_STATION__NEGATIVE_SHEAR_KN:
				setNegativeShearKN(NEGATIVE_SHEAR_KN_EDEFAULT);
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
			case ShipPackage.LIMIT_STATION__XM:
				return isSetXM();
			case ShipPackage.LIMIT_STATION__HOGGING_KNM:
				return HOGGING_KNM_EDEFAULT == null ? hoggingKNm != null : !HOGGING_KNM_EDEFAULT.equals(hoggingKNm);
			case ShipPackage.LIMIT_STATION__SAGGING_KNM:
				return SAGGING_KNM_EDEFAULT == null ? saggingKNm != null : !SAGGING_KNM_EDEFAULT.equals(saggingKNm);
			case ShipPackage.LIMIT_STATION__POSITIVE_SHEAR_KN:
				return POSITIVE_SHEAR_KN_EDEFAULT == null ? positiveShearKN != null : !POSITIVE_SHEAR_KN_EDEFAULT.equals(positiveShearKN);
			case ShipPackage.LIMIT_STATION__NEGATIVE_SHEAR_KN:
				return NEGATIVE_SHEAR_KN_EDEFAULT == null ? negativeShearKN != null : !NEGATIVE_SHEAR_KN_EDEFAULT.equals(negativeShearKN);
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
		result.append(" (xM: ");
		if (xMESet) result.append(xM); else result.append("<unset>");
		result.append(", hoggingKNm: ");
		result.append(hoggingKNm);
		result.append(", saggingKNm: ");
		result.append(saggingKNm);
		result.append(", positiveShearKN: ");
		result.append(positiveShearKN);
		result.append(", negativeShearKN: ");
		result.append(negativeShearKN);
		result.append(')');
		return result.toString();
	}

} //LimitStationImpl
