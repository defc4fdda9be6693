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

import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.TankLoad;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Loading Condition</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getDraughtM <em>Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getMetacentricHeightM <em>Metacentric Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getRollRadiusM <em>Roll Radius M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getStillWaterMomentKNm <em>Still Water Moment KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getHoldLoads <em>Hold Loads</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.LoadingConditionImpl#getTankLoads <em>Tank Loads</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadingConditionImpl extends MinimalEObjectImpl.Container implements LoadingCondition {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final LoadingKind KIND_EDEFAULT = LoadingKind.OTHER;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected LoadingKind kind = KIND_EDEFAULT;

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
	 * The default value of the '{@link #getDraughtM() <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final double DRAUGHT_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getDraughtM() <em>Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraughtM()
	 * @generated
	 * @ordered
	 */
	protected double draughtM = DRAUGHT_M_EDEFAULT;

	/**
	 * This is true if the Draught M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean draughtMESet;

	/**
	 * The default value of the '{@link #getMetacentricHeightM() <em>Metacentric Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetacentricHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double METACENTRIC_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMetacentricHeightM() <em>Metacentric Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetacentricHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double metacentricHeightM = METACENTRIC_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getRollRadiusM() <em>Roll Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRollRadiusM()
	 * @generated
	 * @ordered
	 */
	protected static final Double ROLL_RADIUS_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRollRadiusM() <em>Roll Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRollRadiusM()
	 * @generated
	 * @ordered
	 */
	protected Double rollRadiusM = ROLL_RADIUS_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getStillWaterMomentKNm() <em>Still Water Moment KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStillWaterMomentKNm()
	 * @generated
	 * @ordered
	 */
	protected static final Double STILL_WATER_MOMENT_KNM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStillWaterMomentKNm() <em>Still Water Moment KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStillWaterMomentKNm()
	 * @generated
	 * @ordered
	 */
	protected Double stillWaterMomentKNm = STILL_WATER_MOMENT_KNM_EDEFAULT;

	/**
	 * The cached value of the '{@link #getHoldLoads() <em>Hold Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<HoldLoad> holdLoads;

	/**
	 * The cached value of the '{@link #getTankLoads() <em>Tank Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTankLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<TankLoad> tankLoads;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadingConditionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.LOADING_CONDITION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadingKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(LoadingKind newKind) {
		LoadingKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__KIND, oldKind, kind));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__CONDITION, oldCondition, condition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDraughtM() {
		return draughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDraughtM(double newDraughtM) {
		double oldDraughtM = draughtM;
		draughtM = newDraughtM;
		boolean oldDraughtMESet = draughtMESet;
		draughtMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__DRAUGHT_M, oldDraughtM, draughtM, !oldDraughtMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDraughtM() {
		double oldDraughtM = draughtM;
		boolean oldDraughtMESet = draughtMESet;
		draughtM = DRAUGHT_M_EDEFAULT;
		draughtMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.LOADING_CONDITION__DRAUGHT_M, oldDraughtM, DRAUGHT_M_EDEFAULT, oldDraughtMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDraughtM() {
		return draughtMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMetacentricHeightM() {
		return metacentricHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMetacentricHeightM(Double newMetacentricHeightM) {
		Double oldMetacentricHeightM = metacentricHeightM;
		metacentricHeightM = newMetacentricHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__METACENTRIC_HEIGHT_M, oldMetacentricHeightM, metacentricHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRollRadiusM() {
		return rollRadiusM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRollRadiusM(Double newRollRadiusM) {
		Double oldRollRadiusM = rollRadiusM;
		rollRadiusM = newRollRadiusM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__ROLL_RADIUS_M, oldRollRadiusM, rollRadiusM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStillWaterMomentKNm() {
		return stillWaterMomentKNm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStillWaterMomentKNm(Double newStillWaterMomentKNm) {
		Double oldStillWaterMomentKNm = stillWaterMomentKNm;
		stillWaterMomentKNm = newStillWaterMomentKNm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.LOADING_CONDITION__STILL_WATER_MOMENT_KNM, oldStillWaterMomentKNm, stillWaterMomentKNm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<HoldLoad> getHoldLoads() {
		if (holdLoads == null) {
			holdLoads = new EObjectContainmentEList<HoldLoad>(HoldLoad.class, this, ShipPackage.LOADING_CONDITION__HOLD_LOADS);
		}
		return holdLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TankLoad> getTankLoads() {
		if (tankLoads == null) {
			tankLoads = new EObjectContainmentEList<TankLoad>(TankLoad.class, this, ShipPackage.LOADING_CONDITION__TANK_LOADS);
		}
		return tankLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.LOADING_CONDITION__HOLD_LOADS:
				return ((InternalEList<?>)getHoldLoads()).basicRemove(otherEnd, msgs);
			case ShipPackage.LOADING_CONDITION__TANK_LOADS:
				return ((InternalEList<?>)getTankLoads()).basicRemove(otherEnd, msgs);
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
			case ShipPackage.LOADING_CONDITION__NAME:
				return getName();
			case ShipPackage.LOADING_CONDITION__KIND:
				return getKind();
			case ShipPackage.LOADING_CONDITION__CONDITION:
				return getCondition();
			case ShipPackage.LOADING_CONDITION__DRAUGHT_M:
				return getDraughtM();
			case ShipPackage.LOADING_CONDITION__METACENTRIC_HEIGHT_M:
				return getMetacentricHeightM();
			case ShipPackage.LOADING_CONDITION__ROLL_RADIUS_M:
				return getRollRadiusM();
			case ShipPackage.LOADING_CONDITION__STILL_WATER_MOMENT_KNM:
				return getStillWaterMomentKNm();
			case ShipPackage.LOADING_CONDITION__HOLD_LOADS:
				return getHoldLoads();
			case ShipPackage.LOADING_CONDITION__TANK_LOADS:
				return getTankLoads();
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
			case ShipPackage.LOADING_CONDITION__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__KIND:
				setKind((LoadingKind)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__CONDITION:
				setCondition((LimitCondition)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__DRAUGHT_M:
				setDraughtM((Double)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__METACENTRIC_HEIGHT_M:
				setMetacentricHeightM((Double)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__ROLL_RADIUS_M:
				setRollRadiusM((Double)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__STILL_WATER_MOMENT_KNM:
				setStillWaterMomentKNm((Double)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__HOLD_LOADS:
				getHoldLoads().clear();
				getHoldLoads().addAll((Collection<? extends HoldLoad>)newValue);
				return;
			case ShipPackage.LOADING_CONDITION__TANK_LOADS:
				getTankLoads().clear();
				getTankLoads().addAll((Collection<? extends TankLoad>)newValue);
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
			case ShipPackage.LOADING_CONDITION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__CONDITION:
				setCondition(CONDITION_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__DRAUGHT_M:
				unsetDraughtM();
				return;
			case ShipPackage.LOADING_CONDITION__METACENTRIC_HEIGHT_M:
				setMetacentricHeightM(METACENTRIC_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__ROLL_RADIUS_M:
				setRollRadiusM(ROLL_RADIUS_M_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__STILL_WATER_MOMENT_KNM:
				setStillWaterMomentKNm(STILL_WATER_MOMENT_KNM_EDEFAULT);
				return;
			case ShipPackage.LOADING_CONDITION__HOLD_LOADS:
				getHoldLoads().clear();
				return;
			case ShipPackage.LOADING_CONDITION__TANK_LOADS:
				getTankLoads().clear();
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
			case ShipPackage.LOADING_CONDITION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.LOADING_CONDITION__KIND:
				return kind != KIND_EDEFAULT;
			case ShipPackage.LOADING_CONDITION__CONDITION:
				return condition != CONDITION_EDEFAULT;
			case ShipPackage.LOADING_CONDITION__DRAUGHT_M:
				return isSetDraughtM();
			case ShipPackage.LOADING_CONDITION__METACENTRIC_HEIGHT_M:
				return METACENTRIC_HEIGHT_M_EDEFAULT == null ? metacentricHeightM != null : !METACENTRIC_HEIGHT_M_EDEFAULT.equals(metacentricHeightM);
			case ShipPackage.LOADING_CONDITION__ROLL_RADIUS_M:
				return ROLL_RADIUS_M_EDEFAULT == null ? rollRadiusM != null : !ROLL_RADIUS_M_EDEFAULT.equals(rollRadiusM);
			case ShipPackage.LOADING_CONDITION__STILL_WATER_MOMENT_KNM:
				return STILL_WATER_MOMENT_KNM_EDEFAULT == null ? stillWaterMomentKNm != null : !STILL_WATER_MOMENT_KNM_EDEFAULT.equals(stillWaterMomentKNm);
			case ShipPackage.LOADING_CONDITION__HOLD_LOADS:
				return holdLoads != null && !holdLoads.isEmpty();
			case ShipPackage.LOADING_CONDITION__TANK_LOADS:
				return tankLoads != null && !tankLoads.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", kind: ");
		result.append(kind);
		result.append(", condition: ");
		result.append(condition);
		result.append(", draughtM: ");
		if (draughtMESet) result.append(draughtM); else result.append("<unset>");
		result.append(", metacentricHeightM: ");
		result.append(metacentricHeightM);
		result.append(", rollRadiusM: ");
		result.append(rollRadiusM);
		result.append(", stillWaterMomentKNm: ");
		result.append(stillWaterMomentKNm);
		result.append(')');
		return result.toString();
	}

} //LoadingConditionImpl
