/**
 */
package org.hogsag.model.ship.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hull Form</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.HullFormImpl#getBuoyancyCentreXM <em>Buoyancy Centre XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HullFormImpl#getStations <em>Stations</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HullFormImpl extends MinimalEObjectImpl.Container implements HullForm {
	/**
	 * The default value of the '{@link #getBuoyancyCentreXM() <em>Buoyancy Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBuoyancyCentreXM()
	 * @generated
	 * @ordered
	 */
	protected static final Double BUOYANCY_CENTRE_XM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBuoyancyCentreXM() <em>Buoyancy Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBuoyancyCentreXM()
	 * @generated
	 * @ordered
	 */
	protected Double buoyancyCentreXM = BUOYANCY_CENTRE_XM_EDEFAULT;

	/**
	 * The cached value of the '{@link #getStations() <em>Stations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStations()
	 * @generated
	 * @ordered
	 */
	protected EList<HullStation> stations;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HullFormImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.HULL_FORM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBuoyancyCentreXM() {
		return buoyancyCentreXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBuoyancyCentreXM(Double newBuoyancyCentreXM) {
		Double oldBuoyancyCentreXM = buoyancyCentreXM;
		buoyancyCentreXM = newBuoyancyCentreXM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HULL_FORM__BUOYANCY_CENTRE_XM, oldBuoyancyCentreXM, buoyancyCentreXM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<HullStation> getStations() {
		if (stations == null) {
			stations = new EObjectContainmentEList<HullStation>(HullStation.class, this, ShipPackage.HULL_FORM__STATIONS);
		}
		return stations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.HULL_FORM__STATIONS:
				return ((InternalEList<?>)getStations()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.HULL_FORM__BUOYANCY_CENTRE_XM:
				return getBuoyancyCentreXM();
			case ShipPackage.HULL_FORM__STATIONS:
				return getStations();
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
			case ShipPackage.HULL_FORM__BUOYANCY_CENTRE_XM:
				setBuoyancyCentreXM((Double)newValue);
				return;
			case ShipPackage.HULL_FORM__STATIONS:
				getStations().clear();
				getStations().addAll((Collection<? extends HullStation>)newValue);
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
			case ShipPackage.HULL_FORM__BUOYANCY_CENTRE_XM:
				setBuoyancyCentreXM(BUOYANCY_CENTRE_XM_EDEFAULT);
				return;
			case ShipPackage.HULL_FORM__STATIONS:
				getStations().clear();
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
			case ShipPackage.HULL_FORM__BUOYANCY_CENTRE_XM:
				return BUOYANCY_CENTRE_XM_EDEFAULT == null ? buoyancyCentreXM != null : !BUOYANCY_CENTRE_XM_EDEFAULT.equals(buoyancyCentreXM);
			case ShipPackage.HULL_FORM__STATIONS:
				return stations != null && !stations.isEmpty();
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
		result.append(" (buoyancyCentreXM: ");
		result.append(buoyancyCentreXM);
		result.append(')');
		return result.toString();
	}

} //HullFormImpl
