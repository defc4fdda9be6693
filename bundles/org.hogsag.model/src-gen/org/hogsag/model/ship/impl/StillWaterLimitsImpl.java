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

import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.StillWaterLimits;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Still Water Limits</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.StillWaterLimitsImpl#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StillWaterLimitsImpl#getStations <em>Stations</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StillWaterLimitsImpl#isInvented <em>Invented</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StillWaterLimitsImpl extends MinimalEObjectImpl.Container implements StillWaterLimits {
	/**
	 * The default value of the '{@link #getCondition() <em>Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCondition()
	 * @generated
	 * @ordered
	 */
	protected static final LimitCondition CONDITION_EDEFAULT = LimitCondition.SEAGOING;

	/**
	 * The cached value of the '{@link #getCondition() <em>Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCondition()
	 * @generated
	 * @ordered
	 */
	protected LimitCondition condition = CONDITION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getStations() <em>Stations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStations()
	 * @generated
	 * @ordered
	 */
	protected EList<LimitStation> stations;

	/**
	 * The default value of the '{@link #isInvented() <em>Invented</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInvented()
	 * @generated
	 * @ordered
	 */
	protected static final boolean INVENTED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isInvented() <em>Invented</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInvented()
	 * @generated
	 * @ordered
	 */
	protected boolean invented = INVENTED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StillWaterLimitsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.STILL_WATER_LIMITS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LimitCondition getCondition() {
		return condition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCondition(LimitCondition newCondition) {
		LimitCondition oldCondition = condition;
		condition = newCondition == null ? CONDITION_EDEFAULT : newCondition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STILL_WATER_LIMITS__CONDITION, oldCondition, condition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LimitStation> getStations() {
		if (stations == null) {
			stations = new EObjectContainmentEList<LimitStation>(LimitStation.class, this, ShipPackage.STILL_WATER_LIMITS__STATIONS);
		}
		return stations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isInvented() {
		return invented;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInvented(boolean newInvented) {
		boolean oldInvented = invented;
		invented = newInvented;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STILL_WATER_LIMITS__INVENTED, oldInvented, invented));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.STILL_WATER_LIMITS__STATIONS:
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
			case ShipPackage.STILL_WATER_LIMITS__CONDITION:
				return getCondition();
			case ShipPackage.STILL_WATER_LIMITS__STATIONS:
				return getStations();
			case ShipPackage.STILL_WATER_LIMITS__INVENTED:
				return isInvented();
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
			case ShipPackage.STILL_WATER_LIMITS__CONDITION:
				setCondition((LimitCondition)newValue);
				return;
			case ShipPackage.STILL_WATER_LIMITS__STATIONS:
				getStations().clear();
				getStations().addAll((Collection<? extends LimitStation>)newValue);
				return;
			case ShipPackage.STILL_WATER_LIMITS__INVENTED:
				setInvented((Boolean)newValue);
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
			case ShipPackage.STILL_WATER_LIMITS__CONDITION:
				setCondition(CONDITION_EDEFAULT);
				return;
			case ShipPackage.STILL_WATER_LIMITS__STATIONS:
				getStations().clear();
				return;
			case ShipPackage.STILL_WATER_LIMITS__INVENTED:
				setInvented(INVENTED_EDEFAULT);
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
			case ShipPackage.STILL_WATER_LIMITS__CONDITION:
				return condition != CONDITION_EDEFAULT;
			case ShipPackage.STILL_WATER_LIMITS__STATIONS:
				return stations != null && !stations.isEmpty();
			case ShipPackage.STILL_WATER_LIMITS__INVENTED:
				return invented != INVENTED_EDEFAULT;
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
		result.append(" (condition: ");
		result.append(condition);
		result.append(", invented: ");
		result.append(invented);
		result.append(')');
		return result.toString();
	}

} //StillWaterLimitsImpl
