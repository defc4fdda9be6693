/**
 */
package org.hogsag.model.ship.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hull Station</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.HullStationImpl#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HullStationImpl#getHeightsM <em>Heights M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HullStationImpl#getHalfBreadthsM <em>Half Breadths M</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HullStationImpl extends MinimalEObjectImpl.Container implements HullStation {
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
	 * The cached value of the '{@link #getHeightsM() <em>Heights M</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeightsM()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> heightsM;

	/**
	 * The cached value of the '{@link #getHalfBreadthsM() <em>Half Breadths M</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHalfBreadthsM()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> halfBreadthsM;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HullStationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.HULL_STATION;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HULL_STATION__XM, oldXM, xM, !oldXMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.HULL_STATION__XM, oldXM, XM_EDEFAULT, oldXMESet));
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
	public EList<Double> getHeightsM() {
		if (heightsM == null) {
			heightsM = new EDataTypeEList<Double>(Double.class, this, ShipPackage.HULL_STATION__HEIGHTS_M);
		}
		return heightsM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getHalfBreadthsM() {
		if (halfBreadthsM == null) {
			halfBreadthsM = new EDataTypeEList<Double>(Double.class, this, ShipPackage.HULL_STATION__HALF_BREADTHS_M);
		}
		return halfBreadthsM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.HULL_STATION__XM:
				return getXM();
			case ShipPackage.HULL_STATION__HEIGHTS_M:
				return getHeightsM();
			case ShipPackage.HULL_STATION__HALF_BREADTHS_M:
				return getHalfBreadthsM();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ShipPackage.HULL_STATION__XM:
				setXM((Double)newValue);
				return;
			case ShipPackage.HULL_STATION__HEIGHTS_M:
				getHeightsM().clear();
				getHeightsM().addAll((Collection<? extends Double>)newValue);
				return;
			case ShipPackage.HULL_STATION__HALF_BREADTHS_M:
				getHalfBreadthsM().clear();
				getHalfBreadthsM().addAll((Collection<? extends Double>)newValue);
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
			case ShipPackage.HULL_STATION__XM:
				unsetXM();
				return;
			case ShipPackage.HULL_STATION__HEIGHTS_M:
				getHeightsM().clear();
				return;
			case ShipPackage.HULL_STATION__HALF_BREADTHS_M:
				getHalfBreadthsM().clear();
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
			case ShipPackage.HULL_STATION__XM:
				return isSetXM();
			case ShipPackage.HULL_STATION__HEIGHTS_M:
				return heightsM != null && !heightsM.isEmpty();
			case ShipPackage.HULL_STATION__HALF_BREADTHS_M:
				return halfBreadthsM != null && !halfBreadthsM.isEmpty();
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
		result.append(", heightsM: ");
		result.append(heightsM);
		result.append(", halfBreadthsM: ");
		result.append(halfBreadthsM);
		result.append(')');
		return result.toString();
	}

} //HullStationImpl
