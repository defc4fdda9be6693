/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tank</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getVolumeM3 <em>Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getCentreXM <em>Centre XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TankImpl#getDoubleBottomVolumeM3 <em>Double Bottom Volume M3</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TankImpl extends MinimalEObjectImpl.Container implements Tank {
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
	protected static final TankKind KIND_EDEFAULT = TankKind.BALLAST;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected TankKind kind = KIND_EDEFAULT;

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
	 * The default value of the '{@link #getVolumeM3() <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected static final double VOLUME_M3_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getVolumeM3() <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected double volumeM3 = VOLUME_M3_EDEFAULT;

	/**
	 * This is true if the Volume M3 attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean volumeM3ESet;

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
	 * The default value of the '{@link #getDoubleBottomVolumeM3() <em>Double Bottom Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubleBottomVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double DOUBLE_BOTTOM_VOLUME_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDoubleBottomVolumeM3() <em>Double Bottom Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubleBottomVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected Double doubleBottomVolumeM3 = DOUBLE_BOTTOM_VOLUME_M3_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TankImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.TANK;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TankKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(TankKind newKind) {
		TankKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__KIND, oldKind, kind));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__AFT_XM, oldAftXM, aftXM, !oldAftXMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.TANK__AFT_XM, oldAftXM, AFT_XM_EDEFAULT, oldAftXMESet));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__FORE_XM, oldForeXM, foreXM, !oldForeXMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.TANK__FORE_XM, oldForeXM, FORE_XM_EDEFAULT, oldForeXMESet));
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
	public double getVolumeM3() {
		return volumeM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVolumeM3(double newVolumeM3) {
		double oldVolumeM3 = volumeM3;
		volumeM3 = newVolumeM3;
		boolean oldVolumeM3ESet = volumeM3ESet;
		volumeM3ESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__VOLUME_M3, oldVolumeM3, volumeM3, !oldVolumeM3ESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetVolumeM3() {
		double oldVolumeM3 = volumeM3;
		boolean oldVolumeM3ESet = volumeM3ESet;
		volumeM3 = VOLUME_M3_EDEFAULT;
		volumeM3ESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.TANK__VOLUME_M3, oldVolumeM3, VOLUME_M3_EDEFAULT, oldVolumeM3ESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetVolumeM3() {
		return volumeM3ESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__DENSITY_TPER_M3, oldDensityTPerM3, densityTPerM3));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__CENTRE_XM, oldCentreXM, centreXM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDoubleBottomVolumeM3() {
		return doubleBottomVolumeM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoubleBottomVolumeM3(Double newDoubleBottomVolumeM3) {
		Double oldDoubleBottomVolumeM3 = doubleBottomVolumeM3;
		doubleBottomVolumeM3 = newDoubleBottomVolumeM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TANK__DOUBLE_BOTTOM_VOLUME_M3, oldDoubleBottomVolumeM3, doubleBottomVolumeM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.TANK__NAME:
				return getName();
			case ShipPackage.TANK__KIND:
				return getKind();
			case ShipPackage.TANK__AFT_XM:
				return getAftXM();
			case ShipPackage.TANK__FORE_XM:
				return getForeXM();
			case ShipPackage.TANK__VOLUME_M3:
				return getVolumeM3();
			case ShipPackage.TANK__DENSITY_TPER_M3:
				return getDensityTPerM3();
			case ShipPackage.TANK__CENTRE_XM:
				return getCentreXM();
			case ShipPackage.TANK__DOUBLE_BOTTOM_VOLUME_M3:
				return getDoubleBottomVolumeM3();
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
			case ShipPackage.TANK__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.TANK__KIND:
				setKind((TankKind)newValue);
				return;
			case ShipPackage.TANK__AFT_XM:
				setAftXM((Double)newValue);
				return;
			case ShipPackage.TANK__FORE_XM:
				setForeXM((Double)newValue);
				return;
			case ShipPackage.TANK__VOLUME_M3:
				setVolumeM3((Double)newValue);
				return;
			case ShipPackage.TANK__DENSITY_TPER_M3:
				setDensityTPerM3((Double)newValue);
				return;
			case ShipPackage.TANK__CENTRE_XM:
				setCentreXM((Double)newValue);
				return;
			case ShipPackage.TANK__DOUBLE_BOTTOM_VOLUME_M3:
				setDoubleBottomVolumeM3((Double)newValue);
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
			case ShipPackage.TANK__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.TANK__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ShipPackage.TANK__AFT_XM:
				unsetAftXM();
				return;
			case ShipPackage.TANK__FORE_XM:
				unsetForeXM();
				return;
			case ShipPackage.TANK__VOLUME_M3:
				unsetVolumeM3();
				return;
			case ShipPackage.TANK__DENSITY_TPER_M3:
				setDensityTPerM3(DENSITY_TPER_M3_EDEFAULT);
				return;
			case ShipPackage.TANK__CENTRE_XM:
				setCentreXM(CENTRE_XM_EDEFAULT);
				return;
			case ShipPackage.TANK__DOUBLE_BOTTOM_VOLUME_M3:
				setDoubleBottomVolumeM3(DOUBLE_BOTTOM_VOLUME_M3_EDEFAULT);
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
			case ShipPackage.TANK__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.TANK__KIND:
				return kind != KIND_EDEFAULT;
			case ShipPackage.TANK__AFT_XM:
				return isSetAftXM();
			case ShipPackage.TANK__FORE_XM:
				return isSetForeXM();
			case ShipPackage.TANK__VOLUME_M3:
				return isSetVolumeM3();
			case ShipPackage.TANK__DENSITY_TPER_M3:
				return DENSITY_TPER_M3_EDEFAULT == null ? densityTPerM3 != null : !DENSITY_TPER_M3_EDEFAULT.equals(densityTPerM3);
			case ShipPackage.TANK__CENTRE_XM:
				return CENTRE_XM_EDEFAULT == null ? centreXM != null : !CENTRE_XM_EDEFAULT.equals(centreXM);
			case ShipPackage.TANK__DOUBLE_BOTTOM_VOLUME_M3:
				return DOUBLE_BOTTOM_VOLUME_M3_EDEFAULT == null ? doubleBottomVolumeM3 != null : !DOUBLE_BOTTOM_VOLUME_M3_EDEFAULT.equals(doubleBottomVolumeM3);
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
		result.append(", aftXM: ");
		if (aftXMESet) result.append(aftXM); else result.append("<unset>");
		result.append(", foreXM: ");
		if (foreXMESet) result.append(foreXM); else result.append("<unset>");
		result.append(", volumeM3: ");
		if (volumeM3ESet) result.append(volumeM3); else result.append("<unset>");
		result.append(", densityTPerM3: ");
		result.append(densityTPerM3);
		result.append(", centreXM: ");
		result.append(centreXM);
		result.append(", doubleBottomVolumeM3: ");
		result.append(doubleBottomVolumeM3);
		result.append(')');
		return result.toString();
	}

} //TankImpl
