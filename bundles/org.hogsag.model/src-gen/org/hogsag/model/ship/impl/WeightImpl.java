/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Weight;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Weight</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.WeightImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.WeightImpl#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.WeightImpl#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.WeightImpl#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.WeightImpl#getCentreXM <em>Centre XM</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WeightImpl extends MinimalEObjectImpl.Container implements Weight {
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
	 * The default value of the '{@link #getAftXM() <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftXM()
	 * @generated
	 * @ordered
	 */
	protected static final double AFT_XM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getAftXM() <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftXM()
	 * @generated
	 * @ordered
	 */
	protected double aftXM = AFT_XM_EDEFAULT;

	/**
	 * This is true if the Aft XM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean aftXMESet;

	/**
	 * The default value of the '{@link #getForeXM() <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeXM()
	 * @generated
	 * @ordered
	 */
	protected static final double FORE_XM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getForeXM() <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeXM()
	 * @generated
	 * @ordered
	 */
	protected double foreXM = FORE_XM_EDEFAULT;

	/**
	 * This is true if the Fore XM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean foreXMESet;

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
	 * The default value of the '{@link #getCentreXM() <em>Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreXM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CENTRE_XM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCentreXM() <em>Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreXM()
	 * @generated
	 * @ordered
	 */
	protected Double centreXM = CENTRE_XM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WeightImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.WEIGHT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.WEIGHT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAftXM() {
		return aftXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAftXM(double newAftXM) {
		double oldAftXM = aftXM;
		aftXM = newAftXM;
		boolean oldAftXMESet = aftXMESet;
		aftXMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.WEIGHT__AFT_XM, oldAftXM, aftXM, !oldAftXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAftXM() {
		double oldAftXM = aftXM;
		boolean oldAftXMESet = aftXMESet;
		aftXM = AFT_XM_EDEFAULT;
		aftXMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.WEIGHT__AFT_XM, oldAftXM, AFT_XM_EDEFAULT, oldAftXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAftXM() {
		return aftXMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getForeXM() {
		return foreXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForeXM(double newForeXM) {
		double oldForeXM = foreXM;
		foreXM = newForeXM;
		boolean oldForeXMESet = foreXMESet;
		foreXMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.WEIGHT__FORE_XM, oldForeXM, foreXM, !oldForeXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetForeXM() {
		double oldForeXM = foreXM;
		boolean oldForeXMESet = foreXMESet;
		foreXM = FORE_XM_EDEFAULT;
		foreXMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.WEIGHT__FORE_XM, oldForeXM, FORE_XM_EDEFAULT, oldForeXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetForeXM() {
		return foreXMESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.WEIGHT__MASS_T, oldMassT, massT, !oldMassTESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.WEIGHT__MASS_T, oldMassT, MASS_T_EDEFAULT, oldMassTESet));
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
	public Double getCentreXM() {
		return centreXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentreXM(Double newCentreXM) {
		Double oldCentreXM = centreXM;
		centreXM = newCentreXM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.WEIGHT__CENTRE_XM, oldCentreXM, centreXM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.WEIGHT__NAME:
				return getName();
			case ShipPackage.WEIGHT__AFT_XM:
				return getAftXM();
			case ShipPackage.WEIGHT__FORE_XM:
				return getForeXM();
			case ShipPackage.WEIGHT__MASS_T:
				return getMassT();
			case ShipPackage.WEIGHT__CENTRE_XM:
				return getCentreXM();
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
			case ShipPackage.WEIGHT__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.WEIGHT__AFT_XM:
				setAftXM((Double)newValue);
				return;
			case ShipPackage.WEIGHT__FORE_XM:
				setForeXM((Double)newValue);
				return;
			case ShipPackage.WEIGHT__MASS_T:
				setMassT((Double)newValue);
				return;
			case ShipPackage.WEIGHT__CENTRE_XM:
				setCentreXM((Double)newValue);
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
			case ShipPackage.WEIGHT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.WEIGHT__AFT_XM:
				unsetAftXM();
				return;
			case ShipPackage.WEIGHT__FORE_XM:
				unsetForeXM();
				return;
			case ShipPackage.WEIGHT__MASS_T:
				unsetMassT();
				return;
			case ShipPackage.WEIGHT__CENTRE_XM:
				setCentreXM(CENTRE_XM_EDEFAULT);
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
			case ShipPackage.WEIGHT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.WEIGHT__AFT_XM:
				return isSetAftXM();
			case ShipPackage.WEIGHT__FORE_XM:
				return isSetForeXM();
			case ShipPackage.WEIGHT__MASS_T:
				return isSetMassT();
			case ShipPackage.WEIGHT__CENTRE_XM:
				return CENTRE_XM_EDEFAULT == null ? centreXM != null : !CENTRE_XM_EDEFAULT.equals(centreXM);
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
		result.append(", aftXM: ");
		if (aftXMESet) result.append(aftXM); else result.append("<unset>");
		result.append(", foreXM: ");
		if (foreXMESet) result.append(foreXM); else result.append("<unset>");
		result.append(", massT: ");
		if (massTESet) result.append(massT); else result.append("<unset>");
		result.append(", centreXM: ");
		result.append(centreXM);
		result.append(')');
		return result.toString();
	}

} //WeightImpl
